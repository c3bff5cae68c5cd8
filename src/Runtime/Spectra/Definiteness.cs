using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Elimination;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Spectra;

/// <summary>
/// Decides whether the symmetric part of a matrix is positive definite, once its diagonal is scaled to near 1. docs/proofs/sparse.md has
/// the proof.
/// </summary>
internal static class Definiteness
{
    /// <summary>Factors the matrix less a guard times its diagonal, and tells whether every pivot was positive.</summary>
    private delegate bool Test(bool isExtended, int guardSign, WorkMonitor monitor);

    public static bool? Of(SymmetricPart a, int lanes, WorkMonitor monitor) =>
        Scales(a.Diagonal) is { } scales
            ? Decide((isExtended, sign, part) => LaneWidth.Dispatch<DenseJob, bool>(lanes, new(a, scales, isExtended, sign, part)), monitor)
            : false;

    public static bool? Of(SparseLines rows, SparseLines columns, bool isSingle, SpectrumOptions options, WorkMonitor monitor)
    {
        const double AnalysisShare = 0.3;
        double[] diagonal = SymmetricForm.DiagonalOf(rows);
        bool isExact = ReferenceEquals(rows, columns);
        SparseLines whole = isExact ? rows : rows.WithPlacesOf(columns);
        if (!isExact)
        {
            var symmetry = new Symmetry(diagonal, isSingle, i =>
                whole.Line(i).ToArray().Select(j => (j, (rows.ValueAt(i, j) / 2) + (columns.ValueAt(i, j) / 2))));
            whole.ForEach((i, j, value) => symmetry.Require(i, j, value, columns.ValueAt(i, j)));
        }

        if (Scales(diagonal) is not { } scales)
        {
            return false;
        }

        SparseLines scaled = whole.Select((i, j, value) =>
            SymmetricPart.Mean(value, isExact ? value : columns.ValueAt(i, j), scales[Math.Max(i, j)], scales[Math.Min(i, j)]));
        var form = SymmetricForm.Of(scaled, entryShare: 0, options.MaxFactorBytes, monitor.Part(0, AnalysisShare));
        bool Succeeds(bool isExtended, int sign, WorkMonitor part)
        {
            using Factoriser factoriser = Factoriser.Create(form, isExtended, options.Lanes);
            return factoriser.Succeeds(new(Sign: 1, Shift: 0, sign * factoriser.SureGuard), part);
        }

        return Decide(Succeeds, monitor.Part(AnalysisShare, 1));
    }

    /// <summary>The powers of two that put the diagonal between 1 and 4, or null if it is not positive.</summary>
    private static double[]? Scales(double[] diagonal) => Array.TrueForAll(diagonal, entry => entry > 0)
        ? Array.ConvertAll(diagonal, entry => Binary.PowerOfTwo(-(Math.ILogB(entry) >> 1)))
        : null;

    /// <summary>Success with the guard taken away proves definiteness, and failure with the guard added disproves it.</summary>
    private static bool? Decide(Test succeeds, WorkMonitor monitor) =>
        succeeds(isExtended: false, guardSign: 1, monitor.Part(0, 0.6)) ? true
        : !succeeds(isExtended: false, guardSign: -1, monitor.Part(0.6, 0.7)) ? false
        : succeeds(isExtended: true, guardSign: 1, monitor.Part(0.7, 0.85)) ? true
        : !succeeds(isExtended: true, guardSign: -1, monitor.Part(0.85, 1)) ? false
        : null;

    /// <summary>A dense matrix is one front.</summary>
    private readonly struct DenseJob(SymmetricPart a, double[] scales, bool isExtended, int guardSign, WorkMonitor monitor) : ILaneJob<bool>
    {
        public bool Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> =>
            isExtended ? Succeeds<Doubled<TLanes>, Extended>() : Succeeds<Plain<TLanes>, Plain<Lanes1>>();

        private bool Succeeds<TReals, T>()
            where TReals : unmanaged, IReals<TReals, T>
            where T : unmanaged, IReals<T, T>
        {
            int size = scales.Length, negativesLeft = 0;
            double guard = guardSign * FrontKernel.SureGuard<T>(Enumerable.Repeat(FrontKernel.Additions(size), size), entries: 0);
            using WorkMatrix<T> front = new(size, size);
            using FrontKernel<TReals, T> kernel = new(size);
            a.CopyLower(front.Block, scales);
            for (int j = 0; j < size; j++)
            {
                Extended entry = Reals.Widen(front.Block[j, j]);
                front.Block[j, j] = FrontKernel.Shifted<T>(entry, shift: 0, guard * entry.High.Value);
            }

            return kernel.Eliminate(front.Block, size, ref negativesLeft, monitor);
        }
    }
}
