using System.Numerics;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Oracles;

/// <summary>The promised widths of tight enclosures, as assertions.</summary>
internal static class Widths
{
    /// <summary>What outward rounding may add where an end is subnormal.</summary>
    private const double Underflow = 2 * double.Epsilon;

    public static void AssertAtMost(Dyadic allowed, Enclosure value, string what)
    {
        // An end is infinite only for a value so close to the end of the range that the width reaches past it.
        Dyadic lower = Math.Max(value.Lower, double.MinValue), upper = Math.Min(value.Upper, double.MaxValue);
        Assert.True(value.Lower <= value.Upper && upper - lower <= allowed + Underflow, $"{what}: {value} is wider than {allowed}.");
    }

    public static void AssertBidiagonal(int size, Enclosure largest, Enclosure value, string what)
    {
        AssertAtMost((Dyadic)value.Lower * (32.0 * (size + 4) * Contract.U), value, what);
        if (largest.Lower < double.MaxValue)
        {
            AssertAtMost((Dyadic)largest.Lower * (64 * Contract.U), value, what);
        }
    }

    /// <summary>The absolute part of the width for a dense matrix. The norm is rounded down, so this errs on the strict side.</summary>
    public static Dyadic Dense(Complex[,] a, Precision precision)
    {
        double[] parts = [.. a.Cast<Complex>().SelectMany(entry => new[] { Math.Abs(entry.Real), Math.Abs(entry.Imaginary) })];
        int exponent = Math.ILogB(Math.Max(double.Epsilon, parts.Max()));
        double norm = Math.Sqrt(parts.Sum(part => Math.Pow(Math.ScaleB(part, -exponent), 2))) * (1 - 1e-6);
        double roundoff = precision != Precision.Extended ? 2048 * Contract.U : 65536 * Contract.U * Contract.U;
        return ((Dyadic)(norm * roundoff * Math.Min(a.GetLength(0), a.GetLength(1)))).ScaleB(exponent);
    }

    public static void AssertDense(Dyadic absolute, int count, Enclosure value, string what) =>
        AssertAtMost(absolute + ((Dyadic)value.Lower * (64.0 * (count + 4) * Contract.U)), value, what);

    /// <summary>64·u·‖T‖_∞.</summary>
    public static Dyadic Tridiagonal(TestMatrix t)
    {
        Dyadic Beside(int i) => Math.Abs(t.OffDiagonal.ElementAtOrDefault(i));
        IEnumerable<Dyadic> sums = t.Diagonal.Select((d, i) => Math.Abs(d) + Beside(i - 1) + Beside(i));
        return sums.Aggregate((left, right) => left >= right ? left : right) * (64 * Contract.U);
    }
}
