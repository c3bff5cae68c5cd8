using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction.Elimination;

/// <summary>The products of some sparse lines with a vector, in extended precision, each with a first-order bound on its error.</summary>
internal sealed class BoundedProduct
{
    /// <summary>All that a norm can lose to underflow is below 2 to the negative of this.</summary>
    private const int UnderflowBits = 490;

    public BoundedProduct(SparseLines lines, double[] x)
        : this(lines, Array.ConvertAll(x, Extended.From))
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BoundedProduct(SparseLines lines, Extended[] x)
    {
        (Values, Errors) = (new Extended[lines.Count], new double[lines.Count]);
        for (int i = 0; i < lines.Count; i++)
        {
            (Extended sum, double magnitudes) = (default, 0);
            for (int at = lines.Starts[i]; at < lines.Starts[i + 1]; at++)
            {
                Extended entry = x[lines.Indices[at]];
                sum = Extended.MultiplyAdd(lines[at], entry, sum);
                magnitudes += Math.Abs(lines.Values[at] * entry.High.Value);
            }

            (Values[i], Errors[i]) = (sum, Share(lines.Line(i).Length) * magnitudes);
        }
    }

    public Extended[] Values { get; }

    public double[] Errors { get; }

    /// <summary>A sum of so many products errs by at most this share of their magnitudes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Share(int terms) => (Extended.ProductRoundings + (double)terms) * Extended.Roundoff;

    /// <summary>To first order, at least the distance from the exact products to factor·y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Distance(double factor, double[] y)
    {
        double squares = 0;
        for (int i = 0; i < y.Length; i++)
        {
            double entry = Extended.MultiplyAdd(Extended.From(-factor), Extended.From(y[i]), Values[i]).High.Value;
            double bound = Math.Abs(entry) + Errors[i] + (Share(2) * Math.Abs(factor * y[i]));
            squares += bound * bound;
        }

        return Math.Sqrt(squares) + Binary.PowerOfTwo(-UnderflowBits);
    }
}
