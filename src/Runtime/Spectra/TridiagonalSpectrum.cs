using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>The values of a symmetric tridiagonal matrix: those of its rows that are not zero, and an exact 0 for each other.</summary>
internal sealed class TridiagonalSpectrum(Spectrum rest, int zeros) : Spectrum
{
    public override int Count => rest.Count + zeros;

    public static Spectrum OfMagnitudes(SymmetricTridiagonal t, int lanes) => Of(t.IsLedByNegative ? t.Negated() : t, signed: false, lanes);

    /// <summary>The eigenvalues. A negative definite matrix is served better as its negative.</summary>
    public static Spectrum OfValues(SymmetricTridiagonal t, int lanes) => Of(t, signed: true, lanes);

    /// <summary>With z zeros among them, value k is 0 if that lies between the values k − z and k, and otherwise the nearer.</summary>
    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        int[] wanted = ranks.ToArray();
        int[] needed =
            [.. wanted.Concat(wanted.Select(rank => rank - zeros)).Where(rank => rank >= 0 && rank < rest.Count).Distinct().Order()];
        Interval[] values = needed.Length == 0 ? [] : rest.Enclose(needed, monitor);
        Interval? Value(int rank) => Array.BinarySearch(needed, rank) is >= 0 and int index ? values[index] : null;
        static Unbounded Between(Unbounded? low, Unbounded? high) =>
            low is { IsPositive: true } ? low.Value : high is { IsNegative: true } ? high.Value : Unbounded.Zero;

        return Array.ConvertAll(wanted, rank => new Interval(
            Between(Value(rank - zeros)?.Lower, Value(rank)?.Lower), Between(Value(rank - zeros)?.Upper, Value(rank)?.Upper)));
    }

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor) => rest.CountAbove(threshold, monitor);

    private static Spectrum Of(SymmetricTridiagonal t, bool signed, int lanes)
    {
        SymmetricTridiagonal rest = t.WithoutZeroRows();
        ReducedMatrix reduced = TridiagonalReduction.Of(rest);
        Spectrum spectrum = signed ? OfValues(reduced, lanes) : OfMagnitudes(reduced, lanes);
        if (!reduced.Map.Offset.IsZero)
        {
            spectrum = new GradedSpectrum(spectrum, rest, signed, lanes);
        }

        return rest.Size == t.Size ? spectrum : new TridiagonalSpectrum(spectrum, t.Size - rest.Size);
    }
}
