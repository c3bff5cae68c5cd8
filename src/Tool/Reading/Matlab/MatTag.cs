namespace TraceBounds.Tool.Reading.Matlab;

/// <summary>What an element of a MAT-file holds, by the numbers of the format.</summary>
internal enum MatType : uint
{
    Int8 = 1,
    UInt8 = 2,
    Int16 = 3,
    UInt16 = 4,
    Int32 = 5,
    UInt32 = 6,
    Single = 7,
    Double = 9,
    Int64 = 12,
    UInt64 = 13,
    Array = 14,
    Compressed = 15,
}

/// <summary>The start of an element.</summary>
/// <param name="Type">What it holds.</param>
/// <param name="Length">The bytes of its data.</param>
/// <param name="End">Where the next element starts, after any padding.</param>
internal readonly record struct MatTag(MatType Type, long Length, long End)
{
    /// <summary>The size of a tag. Every element is padded to a multiple of it.</summary>
    public const int Bytes = 8;

    /// <summary>The code of its numbers; null if it holds something else.</summary>
    public string? Code => Type switch
    {
        MatType.Int8 => "i1",
        MatType.UInt8 => "u1",
        MatType.Int16 => "i2",
        MatType.UInt16 => "u2",
        MatType.Int32 => "i4",
        MatType.UInt32 => "u4",
        MatType.Single => "f4",
        MatType.Double => "f8",
        MatType.Int64 => "i8",
        MatType.UInt64 => "u8",
        _ => null,
    };
}
