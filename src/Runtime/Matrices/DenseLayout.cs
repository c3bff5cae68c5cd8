using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>The type of a dense matrix's entries.</summary>
internal enum EntryType : byte
{
    Double,
    Single,
    Complex,
}

/// <summary>How a dense matrix lies in the caller's memory: as lines, each of which is contiguous.</summary>
/// <param name="Lines">The number of lines.</param>
/// <param name="Length">The entries of each.</param>
/// <param name="Stride">The entries from the start of one line to that of the next.</param>
/// <param name="ByRows">Whether the lines are the rows.</param>
/// <param name="Type">The type of the entries.</param>
internal readonly record struct DenseLayout(int Lines, int Length, int Stride, bool ByRows, EntryType Type)
{
    public int Rows => ByRows ? Lines : Length;

    public int Columns => ByRows ? Length : Lines;

    /// <summary>The layout of a span of <paramref name="available"/> entries, once the sizes are known to agree.</summary>
    public static DenseLayout Of(int rows, int columns, int available, int? stride, bool byRows, EntryType type)
    {
        Sizes.RequireSides(rows, columns);
        (int lines, int length) = byRows ? (rows, columns) : (columns, rows);
        if (stride < length)
        {
            string line = byRows ? "row" : "column";
            throw new ArgumentOutOfRangeException(
                nameof(stride), stride, Invariant($"Expected at least the {length} entries of a {line}."));
        }

        long needed = ((lines - 1L) * (stride ?? length)) + length;
        if (stride is null ? available != needed : available < needed)
        {
            string expected =
                stride is null ? Invariant($"expected {needed}") : Invariant($"with a stride of {stride}, expected at least {needed}");
            throw Sizes.WrongLength("values", available, Invariant($"for {rows} rows and {columns} columns, {expected}"));
        }

        return new(lines, length, stride ?? length, byRows, type);
    }
}
