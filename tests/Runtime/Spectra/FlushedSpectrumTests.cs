using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Spectra;

/// <summary>On a thread that flushes subnormal numbers, a spectrum is right or refused.</summary>
public class FlushedSpectrumTests
{
    // Not constants, which the JIT would flush as it compiles them on such a thread.
    private static readonly double[] Tiny = [4e-310, 1e-310, 1e-310, 1e-310, 4e-310, 1e-310, 1e-310, 1e-310, 4e-310];
    private static readonly float[] TinyFloats = [1, 1e-39f, 1, 0];

    private static readonly Func<SingularSpectrum>[] Fragile =
    [
        () => SingularSpectrum.Of(Dense.FromRows(3, 3, Tiny)),
        () => SingularSpectrum.Of(new[,] { { 1e300, 1e300, 0 }, { 1e-10, 0, 1e-10 } }),
        () => SingularSpectrum.Of(Bidiagonal.FromEntries(Tiny.AsSpan(..2), [1])),
        () => SingularSpectrum.Of(Tridiagonal.FromEntries(Tiny.AsSpan(..2), [0])),
        () => SingularSpectrum.Of(Banded.FromTridiagonal(Tiny.AsSpan(..1), [1, 0], [1])),
    ];

    private static readonly Func<object>[] Floats =
    [
        () => SingularSpectrum.Of(Dense.FromRows(2, 2, TinyFloats)),
        () => SingularSpectrum.Of(Bidiagonal.FromEntries(TinyFloats.AsSpan(..2), [1f])),
        () => SingularSpectrum.Of(Banded.FromDiagonals(2, 2, 1, 0, TinyFloats)),
        () => Eigenvalues.Enclose(Tridiagonal.FromEntries(TinyFloats.AsSpan(..2), [0f])),
    ];

    [FlushingFact]
    public void AMatrixThatNeedsSubnormalsIsRefused()
    {
        Assert.All(Fragile.Concat(Floats), AssertRefused);
        Assert.All(Fragile.Select(make => make()), made => AssertRefused(() => made.Smallest()));
    }

    [FlushingFact]
    public void AnOrdinaryMatrixGetsTheSameBits()
    {
        Func<SingularSpectrum>[] ordinary =
        [
            () => SingularSpectrum.Of(new double[,] { { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 } }),
            () => SingularSpectrum.Of(new[,] { { 1, 1e-40 }, { 1, -1e-40 } }),
            () => SingularSpectrum.Of(new[,] { { 1f, 0, 2 }, { 3, 0, 4 }, { 5, 0, 7 } }, new() { NormalizeColumns = true }),
            () => SingularSpectrum.Of(Bidiagonal.FromEntries([1, 1e-100], [1])),
            () => SingularSpectrum.Of(Tridiagonal.FromEntries([1e30, 2, -2], [-1, -1])),
            () => SingularSpectrum.Of(Tridiagonal.FromEntries([0, 0, 0], [1, 1])),
            () => SingularSpectrum.Of(Banded.FromTridiagonal([1, 2], [4, 4, 4], [2, 1])),
        ];
        Assert.All(FlushingThread.Modes, mode =>
            Assert.All(ordinary, make => Assert.Equal(make().Values(), FlushingThread.Run(mode, () => make().Values()))));
    }

    private static void AssertRefused(Func<object> call) => Assert.All(FlushingThread.Modes, mode =>
        Assert.Matches("flush", Assert.Throws<InvalidOperationException>(() => FlushingThread.Run(mode, call)).Message));
}
