using System.Text;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.Matlab;

/// <summary>MATLAB's classes, by the numbers of the format. The ten numeric ones lie from <see cref="Double"/> on.</summary>
internal enum MatClass : byte
{
    Cell = 1,
    Struct = 2,
    Object = 3,
    Text = 4,
    Sparse = 5,
    Double = 6,
    Single = 7,
    UInt64 = 15,
    Function = 16,

    /// <summary>Strings, tables and other classes whose content is not documented.</summary>
    Opaque = 17,
}

/// <summary>The head of an array: its flags, its dimensions and its name.</summary>
/// <param name="Flags">The class in the lowest byte, and single bits above it.</param>
/// <param name="Shape">Without the dimensions of length 1 that follow the second.</param>
/// <param name="Name">Empty for a field.</param>
/// <param name="Start">The offset of its content within the variable.</param>
/// <param name="End">The offset at which it ends.</param>
internal sealed record MatArray(uint Flags, long[] Shape, string Name, long Start, long End)
{
    private const uint ComplexBit = 0x800;
    private const uint LogicalBit = 0x200;

    public MatClass Class => (MatClass)(byte)Flags;

    public bool IsComplex => (Flags & ComplexBit) != 0;

    public bool IsLogical => (Flags & LogicalBit) != 0;

    /// <summary>Reads the head of an array that must end by <paramref name="limit"/>.</summary>
    public static MatArray Read(MatCursor cursor, long limit)
    {
        long end = cursor.ReadArrayEnd(limit);
        if (end == cursor.Offset)
        {
            // An empty field may have no head at all.
            return new((uint)MatClass.Double, [0, 0], "", end, end);
        }

        MatTag tag = cursor.ReadTag(end);
        uint flags = tag is { Type: MatType.UInt32, Length: 2 * sizeof(uint) } ? cursor.ReadWord() : throw MatCursor.WrongSize();
        cursor.MoveTo(tag.End);
        long[] shape = (MatClass)(byte)flags == MatClass.Opaque ? [1, 1] : ReadShape(cursor, end);
        tag = cursor.ReadTag(end);
        string name = ReadName(cursor, tag.Length);
        cursor.MoveTo(tag.End);
        return new(flags, shape, name, tag.End, end);
    }

    /// <summary>Reads a name that may be padded with zeros.</summary>
    public static string ReadName(MatCursor cursor, long length)
    {
        BinaryLimits.RequireName(length);
        return Encoding.UTF8.GetString(cursor.ReadBytes((int)length)).Split('\0', 2)[0];
    }

    private static long[] ReadShape(MatCursor cursor, long end)
    {
        MatTag tag = cursor.ReadTag(end);
        NumberReader sides = cursor.Numbers(tag);
        BinaryLimits.RequireDimensions(sides.Count);
        long[] shape = [.. Enumerable.Range(0, (int)sides.Count).Select(_ => sides.NextWhole(0, uint.MaxValue, "the side of an array"))];
        cursor.MoveTo(tag.End);
        return shape.Length >= 2
            ? shape[..Math.Max(2, shape.AsSpan().LastIndexOfAnyExcept(1) + 1)]
            : throw MatFile.Damaged("an array has fewer than two dimensions");
    }
}
