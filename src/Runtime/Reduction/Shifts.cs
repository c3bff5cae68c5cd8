namespace TraceBounds.Reduction;

/// <summary>The bits by which each row and each column is shifted down. Null stands for zeros.</summary>
internal sealed record Shifts(int[]? Rows, int[]? Columns)
{
    public static Shifts None { get; } = new(null, null);

    /// <summary>No entry is shifted further.</summary>
    public int Largest => (Rows?.Max() ?? 0) + (Columns?.Max() ?? 0);

    public int Of(int row, int column) => (Rows?[row] ?? 0) + (Columns?[column] ?? 0);

    public Shifts Plus(Shifts other) => new(Sum(Rows, other.Rows), Sum(Columns, other.Columns));

    public bool Repeats(Shifts other) => Rows.AsSpan().SequenceEqual(other.Rows) && Columns.AsSpan().SequenceEqual(other.Columns);

    private static int[]? Sum(int[]? left, int[]? right) =>
        left is null || right is null ? left ?? right : [.. left.Zip(right, (x, y) => x + y)];
}
