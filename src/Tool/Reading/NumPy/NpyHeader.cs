using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>The start of a .npy file: a signature, a version, and a Python dictionary, which is matched and never run.</summary>
/// <param name="Type">Such as <c>&lt;f8</c>; null for records.</param>
/// <param name="ByColumns">Whether the first index runs fastest.</param>
/// <param name="Shape">The length of each dimension.</param>
internal sealed partial record NpyHeader(string? Type, bool ByColumns, long[] Shape)
{
    // All that version 1 allows. Only a structured type needs more than a hundred bytes.
    private const int MaxLength = ushort.MaxValue;

    private static ReadOnlySpan<byte> Signature => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    [GeneratedRegex("""['"]descr['"]\s*:\s*(?:['"]([^'"]*)['"]|[\[(])""")]
    private static partial Regex TypeItem { get; }

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*(True|False)\b""")]
    private static partial Regex OrderItem { get; }

    // Python 2 wrote an L after a long integer.
    [GeneratedRegex("""['"]shape['"]\s*:\s*\(\s*(?:([0-9]{1,18})L?\s*(?:,\s*|(?=\))))*\)""")]
    private static partial Regex ShapeItem { get; }

    /// <summary>The type without its byte order.</summary>
    public string? Code => Type is ['<' or '>' or '|' or '=', .. var rest] ? rest : Type;

    public bool HoldsNumbers => Code is ['b' or 'i' or 'u' or 'f' or 'c', ..];

    /// <summary>The number of entries. It is a double, since a product of declared sides may overflow.</summary>
    public double Count => Shape.Contains(0) ? 0 : Shape.Aggregate(1.0, (product, side) => product * side);

    public static bool Starts(ReadOnlySpan<byte> head) => head.StartsWith(Signature);

    public static NpyHeader Read(Stream stream)
    {
        string dictionary = ReadDictionary(stream);
        (Match type, Match order, Match shape) = (TypeItem.Match(dictionary), OrderItem.Match(dictionary), ShapeItem.Match(dictionary));
        if (!type.Success || !order.Success || !shape.Success)
        {
            throw Damaged($"{Quote.Of(dictionary.Trim())} does not give a type, an order and a shape");
        }

        BinaryLimits.RequireDimensions(shape.Groups[1].Captures.Count);
        long[] sides = [.. shape.Groups[1].Captures.Select(side => long.Parse(side.Value, CultureInfo.InvariantCulture))];
        return new(type.Groups[1].Success ? type.Groups[1].Value : null, order.Groups[1].Value == "True", sides);
    }

    private static string ReadDictionary(Stream stream)
    {
        byte[] start = Next(stream, Signature.Length + 2);
        long length = (start[^2], start[^1]) switch
        {
            (1, 0) => BinaryPrimitives.ReadUInt16LittleEndian(Next(stream, sizeof(ushort))),
            (2 or 3, 0) => BinaryPrimitives.ReadUInt32LittleEndian(Next(stream, sizeof(uint))),
            var (major, minor) => throw new RefusalException(
                null, $"the .npy file has version {major}.{minor}, and only 1.0 to 3.0 are known; write it with numpy.savetxt"),
        };
        return length <= MaxLength
            ? Encoding.UTF8.GetString(Next(stream, (int)length))
            : throw Damaged($"its {length:N0} bytes are too many for a matrix of numbers");
    }

    private static byte[] Next(Stream stream, int count)
    {
        byte[] bytes = new byte[count];
        return stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count
            ? bytes
            : throw new RefusalException(null, "the file is cut short: it ends in the .npy header; save or copy it again");
    }

    private static RefusalException Damaged(string fault) =>
        new(null, $"the .npy header is damaged: {fault}; save the matrix again with numpy.save");
}
