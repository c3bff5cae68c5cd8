using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Counts the singular values |λ| of a matrix that was shifted to make it definite. Those below x are the eigenvalues of the
/// qd array between Offset − x and Offset + x.
/// </summary>
internal sealed class MagnitudeCounter : Counter
{
    private readonly QdCounter signed;
    private readonly Unbounded offset;

    public MagnitudeCounter(ReducedMatrix matrix, int lanes)
    {
        signed = new QdCounter(matrix, Factorisation.Nearest, lanes);
        offset = matrix.Map.Offset;

        // Twice the larger of the two reaches past both ends of the spectrum, whatever rounding does.
        Unbounded ceiling = Unbounded.Max(offset, signed.Grid.Point(signed.Top)).ScaleB(1);
        Grid = Grid.Within(matrix.Map.Radius, ceiling.Log2, maxWideningBits: 0, root: 1);
        Top = Grid.Above(ceiling);
    }

    public override Grid Grid { get; }

    public override long Top { get; }

    public override int BatchSize => signed.BatchSize / 2;

    public override void Count(ReadOnlySpan<Unbounded> points, Span<Tally> tallies, CancellationToken cancellation)
    {
        using Rented<Unbounded> shifts = new(2 * points.Length);
        using Rented<Tally> counts = new(2 * points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            shifts.Span[2 * i] = offset - points[i];
            shifts.Span[(2 * i) + 1] = offset + points[i];
        }

        signed.Count(shifts.Span, counts.Span, cancellation);
        for (int i = 0; i < points.Length; i++)
        {
            (Tally left, Tally right) = (counts.Span[2 * i], counts.Span[(2 * i) + 1]);
            tallies[i] = new(Math.Max(0, right.Below - left.Below), left.DeterminantBits + right.DeterminantBits);
        }
    }

    public override Unbounded Lower(Unbounded point) =>
        Unbounded.Max(Unbounded.Zero, Unbounded.Min(signed.Lower(offset + point), -signed.Upper(offset - point)));

    public override Unbounded Upper(Unbounded point) => Unbounded.Max(signed.Upper(offset + point), -signed.Lower(offset - point));
}
