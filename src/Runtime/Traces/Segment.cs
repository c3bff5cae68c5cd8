namespace TraceBounds.Traces;

/// <summary>
/// Consecutive rows, and what they do to the first-order term w. A w that enters them leaves as A + B·w, and adds C·w to their own
/// share J of J_1.
/// </summary>
/// <param name="Start">The first row.</param>
/// <param name="Rows">The number of rows.</param>
internal readonly record struct Segment(int Start, int Rows)
{
    /// <summary>Whether the four numbers are known. If not, the rows have to be read one by one.</summary>
    public bool IsSummarised { get; init; }

    public Unbounded A { get; init; }

    public Unbounded B { get; init; }

    public Unbounded C { get; init; }

    public Unbounded J { get; init; }
}
