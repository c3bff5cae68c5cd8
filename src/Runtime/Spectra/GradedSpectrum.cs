using TraceBounds.Reduction;
using TraceBounds.Spectra.Counts;

namespace TraceBounds.Spectra;

/// <summary>
/// The values of a tridiagonal T that had to be shifted. That loses the small ones, so those are searched again by counts on T itself.
/// </summary>
/// <param name="shifted">The spectrum from the shifted matrix.</param>
/// <param name="t">The matrix.</param>
/// <param name="signed">Whether the values are the eigenvalues, or their magnitudes.</param>
/// <param name="lanes">The vector width.</param>
internal sealed class GradedSpectrum(Spectrum shifted, SymmetricTridiagonal t, bool signed, int lanes) : Spectrum
{
    /// <summary>The share of the time that goes to the shifted matrix.</summary>
    private const double ShiftedShare = 0.9;

    public override int Count => t.Size;

    /// <summary>A value that is as narrow as this, relatively, has about all the digits that a definite T would give it.</summary>
    private double GoodWidth => 32 * (Count + 1.0) * Outward.UnitRoundoff;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        Interval[] values = shifted.Enclose(ranks, monitor.Part(0, ShiftedShare));
        List<int> places = [];
        for (int i = 0; i < values.Length; i++)
        {
            if (!values[i].IsWithin(GoodWidth) && !values[i].Negated().IsWithin(GoodWidth))
            {
                places.Add(i);
            }
        }

        if (places.Count > 0)
        {
            Narrow(ranks.ToArray(), values, places, monitor.Part(ShiftedShare, 1));
        }

        return values;
    }

    /// <summary>Of the magnitudes.</summary>
    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor) =>
        shifted.CountAbove(threshold, monitor) is var bounds && bounds.IsDecided
            ? bounds
            : bounds.Intersect(Counted(Part.Magnitude, known: []).CountAbove(threshold, monitor));

    protected override Interval[] FindBothEnds(WorkMonitor monitor) => Enclose([0, Count - 1], monitor);

    /// <summary>An eigenvalue is its positive part less its negative part, and the search takes only what is not negative.</summary>
    private void Narrow(int[] ranks, Interval[] values, List<int> places, WorkMonitor monitor)
    {
        int[] open = [.. places.Select(place => ranks[place])];
        Interval[] known = [.. places.Select(place => values[place])];
        Interval[] positive = Search(signed ? Part.Positive : Part.Magnitude, open, known, monitor.Part(0, 0.5));
        Interval[] negative = Search(
            Part.Negative,
            [.. Enumerable.Reverse(open).Select(rank => Count - 1 - rank)],
            [.. Enumerable.Reverse(known).Select(value => value.Negated())],
            monitor.Part(0.5, 1));
        for (int i = 0; i < open.Length; i++)
        {
            (Interval plus, Interval minus) = (positive[i], negative[^(i + 1)]);
            Interval difference = new(Directed.SumDown(plus.Lower, -minus.Upper), Directed.SumUp(plus.Upper, -minus.Lower));
            values[places[i]] = known[i].Intersect(difference);
        }
    }

    /// <summary>Encloses max(0, value) for some ascending ranks.</summary>
    private Interval[] Search(Part part, int[] ranks, Interval[] known, WorkMonitor monitor)
    {
        int zeros = known.TakeWhile(value => !value.Upper.IsPositive).Count();
        Interval[] found = zeros == ranks.Length ? [] : Counted(part, known[zeros..]).Enclose(ranks.AsSpan(zeros), monitor);
        return [.. Enumerable.Repeat(new Interval(Unbounded.Zero, Unbounded.Zero), zeros), .. found];
    }

    private CountedSpectrum Counted(Part part, Interval[] known)
    {
        PivotCounts counts = new(t, lanes);
        PivotCounter On(Factorisation side) => new(counts, part, side, known);
        return new(Count, On(Factorisation.Below), On(Factorisation.Above));
    }
}
