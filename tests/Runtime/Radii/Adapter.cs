using System.Numerics;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Householder;
using TraceBounds.Spectra;
using TraceBounds.Spectra.Counts;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Radii;

/// <summary>The one place where these tests call the reductions and spectra, and read their results.</summary>
internal static class Adapter
{
    public static Reduced Reduce(Complex[,] a, Precision precision, ReductionOptions options) =>
        Reduce(Dense.Over(a, EntryType.Complex), precision, options);

    public static Reduced Reduce(Band a, ReductionOptions options) => Read(BandReduction.Of(Copy(a), Precision.Double, options, default));

    public static Reduced Reduce(TestMatrix a) => Read(
        a.IsTridiagonal ? TridiagonalReduction.Of(SymmetricTridiagonal.Copy(a.Tridiagonal.Bands)) : ReducedMatrix.Copy(a.Bidiagonal.Bands));

    /// <summary>By the reflectors on lanes, however small the matrix is.</summary>
    public static SingularSpectrum Spectrum(Complex[,] a, Precision precision) =>
        SingularSpectrum.Of(a, new() { Precision = precision, Tuning = new(1) { SmallUpTo = 0 } });

    public static BandCholesky Cholesky(Band a, Precision precision, int lanes) => BandCholesky.Create(Copy(a), precision, lanes);

    public static List<(int Below, Interval Around)> Inertia(Band a, double shift, int lanes) =>
        new BandInertia(Copy(a), lanes).Count([.. Enumerable.Repeat(shift, lanes)], default);

    /// <summary>What a test at one shift proves, for an eigenvalue of AᵀA that is known to lie between 0 and a ceiling.</summary>
    public static (double Lower, double Upper) EndsAround(double shift, double ceiling, Band a, Precision precision, bool isLowest)
    {
        var counter = new EndCounter(Copy(a), Cholesky(a, precision, lanes: 1), isLowest, new(0, ceiling));
        return (counter.Lower(shift).ToDouble(), counter.Upper(shift).ToDouble());
    }

    public static (Interval Smallest, Interval Largest) FromEntries(TestMatrix a)
    {
        var bounds = EntryBounds.Of(a.IsTridiagonal ? a.Tridiagonal.Bands : a.Bidiagonal.Bands);
        return (bounds.Smallest, bounds.Largest);
    }

    private static unsafe Reduced Reduce(in Dense a, Precision precision, ReductionOptions options)
    {
        fixed (byte* first = &a.Start)
        {
            var matrix = new RealMatrix(new DenseLines(first, a.Layout), default);
            return Read(BidiagonalPart.Find(matrix.Input(), unitColumns: false) ?? DenseReduction.Of(matrix, precision, options, default));
        }
    }

    private static BandMatrix Copy(Band a) => new(a.View, default);

    private static Reduced Read(ReducedMatrix matrix) => new(
        new("reduced", matrix.Diagonal, matrix.OffDiagonal, IsSquares: matrix.Qd.Degree == 1),
        matrix.Map.Radius.ToDouble(),
        matrix.Map.Offset.ToDouble(),
        matrix.Map.Scale.Lower.Log2,
        matrix.EntryRoundings,
        lanes => new SturmCounts(matrix, Factorisation.Nearest, lanes));
}
