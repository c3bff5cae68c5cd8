using System.Runtime.CompilerServices;
using TraceBounds.Reduction.Householder;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Verification;

/// <summary>
/// Bounds the error of any approximate solution x of a least-squares problem, with any approximation r of its residual. It does not know
/// how they were found. docs/proofs/solutions.md has the proof and the symbols.
/// </summary>
/// <param name="a">The matrix, in a <see cref="WorkMatrix{T}"/>. No column is much longer than 1.</param>
/// <param name="b">The right-hand side, whose largest entry is near 1.</param>
/// <param name="lanes">The vector width.</param>
internal sealed unsafe class SolutionCheck(Block<double> a, double[] b, int lanes)
{
    /// <summary>A lower bound on σ_min counts only above 2 to the negative of this, so that no underflow matters.</summary>
    private const int LeastValueBits = 200;

    private readonly double[] lengths =
        [.. Enumerable.Range(0, a.Columns).Select(j => Math.Sqrt(VectorProduct<Lanes2>.Dot(a.At(0, j), a.At(0, j), a.Rows)))];

    private readonly double lengthOfB = Math.Sqrt(b.Sum(entry => entry * entry));

    /// <summary>f = b − r − Ax, as last computed.</summary>
    public Extended[] F { get; } = Array.ConvertAll(b, Extended.From);

    /// <summary>g = −Aᵀr, likewise.</summary>
    public Extended[] G { get; } = new Extended[a.Columns];

    /// <summary>Finds f and g, and from them a bound on the distance from x to the exact solution.</summary>
    /// <param name="x">The approximate solution.</param>
    /// <param name="r">The approximate residual, or null for 0.</param>
    /// <param name="sigma">At most σ_min.</param>
    public SolutionError Bound(Extended[] x, Extended[]? r, double sigma)
    {
        LaneWidth.Dispatch<ResidualJob, bool>(lanes, new(a, b, x, r, F, G));
        double lengthOfR = r is null ? 0 : Length(r), terms = lengthOfB + lengthOfR, norm = 0;
        for (int j = 0; j < x.Length; j++)
        {
            terms += lengths[j] * Math.Abs(x[j].High.Value);
            norm += lengths[j] * lengths[j];
        }

        int rowDepth = a.Columns + 1, columnDepth = Summation.Vectors(a.Rows, lanes) + int.Log2(lanes);
        double roundingOfF = (Extended.ProductRoundings + rowDepth) * Extended.Roundoff * terms;
        double roundingOfG = (Extended.ProductRoundings + columnDepth) * Extended.Roundoff * Math.Sqrt(norm) * lengthOfR;
        double Distance(double f, double g) =>
            sigma > Binary.PowerOfTwo(-LeastValueBits) ? (f + (g / sigma)) / sigma * Outward.Slack : double.PositiveInfinity;
        return new(Distance(Length(F), Length(G)), Distance(roundingOfF, roundingOfG));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Length(Extended[] vector)
    {
        double squares = 0;
        foreach (Extended entry in vector)
        {
            squares += entry.High.Value * entry.High.Value;
        }

        return Math.Sqrt(squares);
    }

    /// <summary>One pass over the matrix. The high and the low parts of f and −r lie in columns of their own.</summary>
    private readonly struct ResidualJob(Block<double> a, double[] b, Extended[] x, Extended[]? r, Extended[] f, Extended[] g)
        : ILaneJob<bool>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes>
        {
            using WorkMatrix<double> room = new(a.Rows, 4);
            Block<double> parts = room.Block;
            for (int i = 0; i < a.Rows; i++)
            {
                Extended minusR = r is null ? default : -r[i], start = Extended.From(b[i]) + minusR;
                (parts[i, 0], parts[i, 1]) = (start.High.Value, start.Low.Value);
                (parts[i, 2], parts[i, 3]) = (minusR.High.Value, minusR.Low.Value);
            }

            for (int j = 0; j < a.Columns; j++)
            {
                AddMultiple(parts.At(0, 0), parts.At(0, 1), a.At(0, j), Doubled<TLanes>.Broadcast(-x[j]));
                g[j] = r is null ? default : Dot<TLanes>(parts.At(0, 2), parts.At(0, 3), a.At(0, j));
            }

            for (int i = 0; i < a.Rows; i++)
            {
                f[i] = new(new(parts[i, 0]), new(parts[i, 1]));
            }

            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private void AddMultiple<TLanes>(double* high, double* low, double* column, Doubled<TLanes> factor)
            where TLanes : unmanaged, ILanes<TLanes>
        {
            for (nint i = 0, rows = a.Rows; i < rows; i += TLanes.Count)
            {
                Doubled<TLanes> sum = new(TLanes.Load(high + i), TLanes.Load(low + i));
                sum = Doubled<TLanes>.MultiplyAdd(Doubled<TLanes>.From(column + i), factor, sum);
                Unsafe.WriteUnaligned(high + i, sum.High);
                Unsafe.WriteUnaligned(low + i, sum.Low);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private Extended Dot<TLanes>(double* high, double* low, double* column)
            where TLanes : unmanaged, ILanes<TLanes>
        {
            Doubled<TLanes> sum = default;
            for (nint i = 0, rows = a.Rows; i < rows; i += TLanes.Count)
            {
                sum = Doubled<TLanes>.MultiplyAdd(Doubled<TLanes>.From(column + i), new(TLanes.Load(high + i), TLanes.Load(low + i)), sum);
            }

            return Doubled<TLanes>.First(Summation.Across<Doubled<TLanes>, Extended>(sum));
        }
    }
}

/// <summary>The two parts of a bound on the error of a solution. It is NaN or +∞ where nothing is proved.</summary>
/// <param name="Seen">The part from the computed residuals, which a better approximation shrinks.</param>
/// <param name="Rounding">The part from the rounding of those residuals.</param>
internal readonly record struct SolutionError(double Seen, double Rounding)
{
    public double Radius => Seen + Rounding;
}
