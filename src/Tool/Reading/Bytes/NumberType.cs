using System.Globalization;
using System.Numerics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>How a file stores a number. The codes are NumPy's, such as <c>f8</c>: a kind, and a size in bytes.</summary>
internal sealed class NumberType(string code, bool isBigEndian, NumberType.Decoder decode)
{
    private readonly bool isComplex = code[0] == 'c';

    /// <summary>Gives the double nearest to a little-endian number.</summary>
    internal delegate double Decoder(ReadOnlySpan<byte> bytes);

    public int Size { get; } = int.Parse(code[1..], CultureInfo.InvariantCulture);

    public bool IsComplex => isComplex;

    public bool IsBoolean => code[0] == 'b';

    /// <summary>Null unless the code is that of a type which all processors store alike.</summary>
    public static NumberType? Of(string code, bool isBigEndian) => DecoderOf(code) is { } decode ? new(code, isBigEndian, decode) : null;

    /// <summary>Reads one entry, and may reorder its bytes.</summary>
    public Complex Read(Span<byte> entry) =>
        isComplex ? new Complex(Part(entry[..(Size / 2)]), Part(entry[(Size / 2)..])) : Part(entry);

    private double Part(Span<byte> bytes)
    {
        if (isBigEndian)
        {
            bytes.Reverse();
        }

        return decode(bytes);
    }

    private static Decoder? DecoderOf(string code) => code switch
    {
        "b1" => bytes => bytes[0] == 0 ? 0 : 1,
        "i1" => bytes => (sbyte)bytes[0],
        "i2" => bytes => ReadInt16LittleEndian(bytes),
        "i4" => bytes => ReadInt32LittleEndian(bytes),
        "i8" => bytes => ReadInt64LittleEndian(bytes),
        "u1" => bytes => bytes[0],
        "u2" => bytes => ReadUInt16LittleEndian(bytes),
        "u4" => bytes => ReadUInt32LittleEndian(bytes),
        "u8" => bytes => ReadUInt64LittleEndian(bytes),
        "f2" => bytes => (double)ReadHalfLittleEndian(bytes),
        "f4" or "c8" => bytes => ReadSingleLittleEndian(bytes),
        "f8" or "c16" => bytes => ReadDoubleLittleEndian(bytes),
        _ => null,
    };
}
