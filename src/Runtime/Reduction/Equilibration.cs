namespace TraceBounds.Reduction;

/// <summary>
/// Proposes ways to shrink the long rows and columns of a graded matrix, so that a reduction resolves its smallest value. Any choice
/// gives true bounds, so nothing here needs a proof.
/// </summary>
internal sealed class Equilibration
{
    private readonly CancellationToken cancellation;

    public Equilibration(ScaledMatrix matrix, CancellationToken cancellation)
    {
        (Matrix, this.cancellation) = (matrix, cancellation);
        Lengths = matrix.Lengths(Shifts.None, cancellation);
        Rank = Math.Min(Lengths.Rows.Count(square => square.IsPositive), Lengths.Columns.Count(square => square.IsPositive));
    }

    public ScaledMatrix Matrix { get; }

    public LineLengths Lengths { get; }

    /// <summary>The most values that are not 0, as far as the lines of zeros tell.</summary>
    public int Rank { get; }

    /// <summary>The different proposals, for a matrix that is not zero. One that is not graded has none.</summary>
    public IEnumerable<Shifts> Proposals(Precision precision)
    {
        // A long line stays this many bits longer than the shortest that matters, a third of what the precision resolves. That is as good
        // as infinitely long to the smallest value, which therefore hardly moves.
        int spread = precision == Precision.Extended ? 32 : 16;
        List<Shifts> made = [Shifts.None];
        foreach (Func<int, Shifts> propose in new[] { ColumnsThenRows, RowsThenColumns, ByTheDiagonal })
        {
            if (propose(spread) is var shifts && !made.Exists(shifts.Repeats))
            {
                made.Add(shifts);
                yield return shifts;
            }
        }
    }

    private Shifts ColumnsThenRows(int spread)
    {
        int[]? columns = Shrink(Lengths.Columns, spread);
        return new(Shrink(After(new(Rows: null, columns)).Rows, spread), columns);
    }

    private Shifts RowsThenColumns(int spread)
    {
        int[]? rows = Shrink(Lengths.Rows, spread);
        return new(rows, Shrink(After(new(rows, Columns: null)).Columns, spread));
    }

    /// <summary>For D·A·D, whose lines may have the lengths of their neighbours.</summary>
    private Shifts ByTheDiagonal(int spread)
    {
        int size = Lengths.Rows.Length;
        int[]? whole = size != Lengths.Columns.Length || Shrink(Lengths.Rows, spread) is null ? null
            : Shrink([.. Enumerable.Range(0, size).Select(i => Matrix.Square(i, i, Matrix.Entries.At(i, i)))], spread);
        int[]? half = whole is null ? null : Array.ConvertAll(whole, bits => bits / 2);
        return new(half, half);
    }

    private LineLengths After(Shifts shifts) => shifts == Shifts.None ? Lengths : Matrix.Lengths(shifts, cancellation);

    /// <summary>The shifts for lines of these squared lengths, or null if none is too long.</summary>
    private int[]? Shrink(Unbounded[] squares, int spread)
    {
        long[] ascending = [.. squares.Where(square => square.IsPositive).Select(square => square.Log2 >> 1)];
        Array.Sort(ascending);
        long longest = ascending.Length < Rank ? long.MaxValue : ascending[^Rank] + spread;
        int Excess(Unbounded square) => (int)Math.Max(0, (square.Log2 >> 1) - longest);
        return ascending.Any(bits => bits > longest) ? Array.ConvertAll(squares, Excess) : null;
    }
}
