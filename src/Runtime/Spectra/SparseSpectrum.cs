using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Spectra.Ends;
using static System.FormattableString;

namespace TraceBounds.Spectra;

/// <summary>
/// The singular values of a sparse matrix. The two ends come from its factorisations. The others need a dense copy, which is made when one
/// of them is first asked for, if the matrix is small enough.
/// </summary>
internal sealed class SparseSpectrum : Spectrum
{
    /// <summary>A σ_min that is known to three digits needs no look at the dense copy.</summary>
    private const double GoodWidth = 1e-3;

    private const double EndsShare = 0.5;

    private readonly SparseLines rows;
    private readonly SpectrumOptions options;

    // Two threads may both make it, and then get the same.
    private volatile Spectrum? dense;

    public SparseSpectrum(SparseLines rows, SparseLines columns, SpectrumOptions options)
    {
        (this.rows, this.options) = (rows, options);
        SparseMatrix a = options.NormalizeColumns ? SparseMatrix.WithUnitColumns(columns) : SparseMatrix.Scaled(rows, columns);
        Search = new(a, options.Lanes, options.MaxFactorBytes);
    }

    public SparseEnds Search { get; }

    public override int Count => Search.Matrix.Count;

    public override Precision Precision => dense?.Precision ?? Precision.Double;

    public bool FitsDense => (long)rows.Count * rows.Length <= options.Tuning.SparseAsDenseUpTo;

    /// <summary>Whether a dense reduction takes seconds at most.</summary>
    public bool IsQuickAsDense => FitsDense && Count <= Refinement.MaxQuickSize;

    /// <summary>Pins a dense copy for one call.</summary>
    public unsafe T WithDense<T>(Func<DenseLines, T> call)
    {
        double[] entries = new double[rows.Count * rows.Length];
        rows.ForEach((row, column, value) => entries[(row * rows.Length) + column] = value);
        fixed (double* first = entries)
        {
            return call(new((byte*)first, new(rows.Count, rows.Length, rows.Length, ByRows: true, EntryType.Double)));
        }
    }

    public InvalidOperationException TooLargeForDense() => new(
        Invariant($"A sparse matrix of {rows.Count}×{rows.Length} is too large to hold dense, which its inner singular values need. ")
        + "It can answer Smallest, Largest, ConditionNumber and Rank, and SingularVectors.Of(matrix, ^1..).");

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        if (FitsDense)
        {
            Interval[] values = Dense(monitor.Part(0, EndsShare)).Enclose(ranks, monitor.Part(EndsShare, 1));
            return ranks[0] == 0 ? AtLeast(Lowest(monitor.Part(1, 1)), ranks, values) : values;
        }

        return ranks is [var rank] && (rank == 0 || rank == Count - 1)
            ? [rank == 0 ? Lowest(monitor) : Highest(monitor)]
            : throw TooLargeForDense();
    }

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor)
    {
        RankBounds known = CountFromEnds(threshold, monitor.Part(0, EndsShare)).Intersect(new(0, Search.Matrix.MaxRank));
        WorkMonitor rest = monitor.Part(EndsShare, 1);
        if (known.IsDecided || FitsDense)
        {
            return known.IsDecided ? known : known.Intersect(Dense(rest.Part(0, 0.9)).CountAbove(threshold, rest.Part(0.9, 1)));
        }

        double scaled = Directed.QuotientUp(threshold.Upper, Search.Matrix.Map.Scale.Lower).RoundUp();
        return known.Intersect(new(double.IsFinite(scaled) ? Search.CountAbove(scaled, known.AtMost, rest) : 0, Count));
    }

    protected override Interval FindEnd(bool isLowest, WorkMonitor monitor)
    {
        Interval end = Search.End(isLowest, monitor.Part(0, FitsDense ? EndsShare : 1));
        bool isWanted = options.Precision == Precision.Extended ? FitsDense : isLowest && IsQuickAsDense && !end.IsWithin(GoodWidth);
        Spectrum? copy = isWanted ? Dense(monitor.Part(EndsShare, 1)) : null;
        return copy is null ? end : end.Intersect(isLowest ? copy.Lowest(monitor.Part(1, 1)) : copy.Highest(monitor.Part(1, 1)));
    }

    private Spectrum Dense(WorkMonitor monitor) =>
        dense ??= WithDense(lines => Routes.Dense(new(lines, monitor.Cancellation), options, monitor));
}
