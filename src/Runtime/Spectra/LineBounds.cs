using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>
/// Upper bounds from the lengths of the lines alone. Taking away k rows, or k columns, is a change of rank k, so the value after the k
/// largest is at most the Frobenius norm of what is left. Lines of zeros thus give exact zeros.
/// </summary>
internal sealed class LineBounds : Spectrum
{
    // In ascending order.
    private readonly Unbounded[] ceilings;

    public LineBounds(LineLengths lengths, ValueMap map)
    {
        int count = Math.Min(lengths.Rows.Length, lengths.Columns.Length);

        // A square goes through one sum along its line and one across the lines. The root halves those roundings, so counting them whole
        // leaves room for the terms of second order.
        double roundings = (double)LineLengths.SquareRoundings + lengths.Rows.Length + lengths.Columns.Length;
        IEnumerable<Unbounded> squares = Rests(lengths.Rows, count).Zip(Rests(lengths.Columns, count), Unbounded.Min);
        ceilings = [.. squares.Select(square => map.Upper(square.Sqrt().Above(roundings)))];
    }

    public override int Count => ceilings.Length;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor) =>
        Array.ConvertAll(ranks.ToArray(), rank => new Interval(Unbounded.Zero, ceilings[rank]));

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor) =>
        new(0, ceilings.Count(ceiling => ceiling > threshold.Lower));

    /// <summary>The last <paramref name="count"/> partial sums of the squares, taken in ascending order.</summary>
    private static Unbounded[] Rests(Unbounded[] squares, int count)
    {
        // Any order gives true bounds, so the logarithms will do.
        Unbounded[] sums = [.. squares];
        Array.Sort(Array.ConvertAll(squares, square => square.Bits), sums);
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] += sums[i - 1];
        }

        return sums[^count..];
    }
}
