using System.Runtime.CompilerServices;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Solvers.Vectors;

/// <summary>
/// A few singular vectors of an upper bidiagonal matrix, each in linear time. The left and the right vector are made orthogonal to the
/// earlier ones separately, which also serves values near 0.
/// </summary>
internal static unsafe class InverseIteration<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    // These three are in roundings of ‖B‖_F. A shift lies beside its value, so that the vectors of a multiple value all grow alike.
    private const double ShiftOffset = 2;
    private const double GoodResidual = 8;
    private const double FairResidual = 64;

    private const int MinSteps = 2;
    private const int MaxSteps = 6;

    /// <summary>Finds the vectors of some values.</summary>
    /// <param name="system">B.</param>
    /// <param name="rounding">u·‖B‖_F.</param>
    /// <param name="values">The values, to about that.</param>
    /// <param name="u">Receives the left vectors of B.</param>
    /// <param name="v">Receives the right ones.</param>
    /// <param name="monitor">Is told of each pair.</param>
    /// <returns>False if a pair has not converged, which can happen in a long run of close values.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryFind(
        GolubKahanSystem system, double rounding, ReadOnlySpan<double> values, Block<double> u, Block<double> v, WorkMonitor monitor)
    {
        var random = new Random(1);
        double[] z = new double[2 * v.Rows], overlaps = new double[values.Length];
        for (int j = 0; j < values.Length; j++)
        {
            monitor.Report((double)j / values.Length);
            system.Factor(values[j] + (ShiftOffset * rounding), leastPivot: rounding / ShiftOffset);
            for (int i = 0; i < z.Length; i++)
            {
                z[i] = random.NextDouble() - 0.5;
            }

            double residual = double.NaN;
            for (int step = 0; step < MinSteps || (step < MaxSteps && residual > GoodResidual * rounding); step++)
            {
                system.Solve(z);
                Orthonormalise(z, v, j, overlaps, sign: 1);
                Orthonormalise(z.AsSpan(1), u, j, overlaps, sign: system.Quotient(z) < 0 ? -1 : 1);
                residual = system.Residual(z, values[j]);
            }

            if (!(residual <= FairResidual * rounding))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Turns every other entry of z into column j of an orthonormal set, and writes that back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Orthonormalise(Span<double> z, Block<double> vectors, int j, Span<double> overlaps, double sign)
    {
        double* x = vectors.At(0, j);
        for (int i = 0; i < vectors.Rows; i++)
        {
            x[i] = sign * z[2 * i];
        }

        // A pass that leaves at least half of the length leaves the vector orthogonal to working accuracy.
        Normalise(x, vectors.Rows);
        for (double left = 0; j > 0 && left < 0.5; left = Normalise(x, vectors.Rows))
        {
            for (int k = 0; k < j; k++)
            {
                overlaps[k] = -VectorProduct<TLanes>.Dot(vectors.At(0, k), x, vectors.Rows);
            }

            fixed (double* factors = overlaps)
            {
                VectorProduct<TLanes>.Add(x, vectors.Slice(0, 0, vectors.Rows, j), factors);
            }
        }

        for (int i = 0; i < vectors.Rows; i++)
        {
            z[2 * i] = x[i];
        }
    }

    /// <summary>Returns the length that x had. A length of 0 or ∞ leaves NaN, which the residual then shows.</summary>
    private static double Normalise(double* x, int rows)
    {
        double length = Math.Sqrt(VectorProduct<TLanes>.Dot(x, x, rows));
        VectorProduct<TLanes>.Scale(x, x, double.IsNormal(length) ? 1 / length : double.NaN, rows);
        return length;
    }
}
