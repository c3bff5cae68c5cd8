using System.IO.Compression;
using System.Text;

namespace TraceBounds.Tool.Tests.Reading;

/// <summary>Writes the MAT-files that SciPy and Octave do not: big-endian ones, ones with MATLAB's own habits, and faulty ones.</summary>
internal sealed class MatWriter(bool isBigEndian)
{
    public const int Sparse = 5;
    public const int Double = 6;
    public const int Logical = 0x200;
    public const int Complex = 0x800;

    public static MatWriter Little { get; } = new(isBigEndian: false);

    public static MatWriter Big { get; } = new(isBigEndian: true);

    public byte[] File(params IEnumerable<byte[]> variables) =>
    [
        .. Encoding.ASCII.GetBytes("MATLAB 5.0 MAT-file".PadRight(124)), .. Ordered([0, 1]), .. Ordered([.. "IM"u8]),
        .. variables.SelectMany(bytes => bytes),
    ];

    public byte[] Compressed(byte[] variable, int bytesLeftOut = 0)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(variable);
        }

        byte[] data = packed.ToArray()[..^bytesLeftOut];
        return [.. Tag(15, data.Length), .. data];
    }

    public byte[] Array(string name, int flags, int[] shape, params byte[][] parts) => Element(
        14, [.. Flags(flags), .. Integers(shape), .. Text(name), .. parts.SelectMany(bytes => bytes)]);

    public byte[] Matrix(string name, int rows, params double[] byColumns) =>
        Array(name, Double, [rows, byColumns.Length / rows], Doubles(byColumns));

    public byte[] Struct(string name, string field, byte[] value) =>
        Array(name, 2, [1, 1], Integers(32), Text(field.PadRight(32, '\0')), value);

    public byte[] Flags(int flags) => Element(6, [.. Word(flags), .. Word(0)]);

    public byte[] Text(string text) => Element(1, Encoding.ASCII.GetBytes(text));

    public byte[] Integers(params int[] values) => Element(5, [.. values.SelectMany(value => Word(value))]);

    public byte[] Doubles(params IEnumerable<double> values) => Element(9, [.. values.SelectMany(x => Ordered(BitConverter.GetBytes(x)))]);

    public byte[] Element(int type, byte[] data) => data.Length is >= 1 and <= 4
        ? [.. Word((data.Length << 16) | type), .. data, .. new byte[4 - data.Length]]
        : [.. Tag(type, data.Length), .. data, .. new byte[-data.Length & 7]];

    public byte[] Tag(int type, long length) => [.. Word(type), .. Word(length)];

    /// <summary>Puts the bytes of a little-endian number into the file's order.</summary>
    public byte[] Ordered(byte[] number) => isBigEndian ? [.. Enumerable.Reverse(number)] : number;

    private byte[] Word(long value) => Ordered(BitConverter.GetBytes((uint)value));
}
