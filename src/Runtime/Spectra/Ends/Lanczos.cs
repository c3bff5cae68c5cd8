using TraceBounds.Reduction.Householder;
using TraceBounds.Solvers.Vectors;

namespace TraceBounds.Spectra.Ends;

/// <summary>y ← the product of a symmetric operator with x.</summary>
internal delegate void Operator(ReadOnlySpan<double> x, Span<double> y);

/// <summary>Estimates of the two highest eigenvalues of an operator.</summary>
/// <param name="First">The highest.</param>
/// <param name="Second">The next, or −∞ if there is no estimate yet.</param>
/// <param name="Residual">The length of the residual of the first.</param>
internal readonly record struct Ritz(double First, double Second, double Residual);

/// <summary>
/// Lanczos steps toward the highest eigenvalue of an operator. They end before the basis loses its orthogonality, which happens only as a
/// value converges. The results only steer, and need no proof.
/// </summary>
internal static unsafe class Lanczos
{
    /// <summary>After so many steps, a new factorisation at a nearer shift gains more than further steps would.</summary>
    private const int MaxSteps = 24;

    /// <summary>A residual this far below its value is as small as doubles make it.</summary>
    private const double Converged = 8 * Outward.UnitRoundoff;

    /// <summary>Improves a vector, which is not 0, until <paramref name="isEnough"/> or the steps run out.</summary>
    /// <returns>The estimates, or null if something has overflowed.</returns>
    public static Ritz? Highest(Operator apply, double[] x, Func<Ritz, bool> isEnough, WorkMonitor monitor)
    {
        using WorkMatrix<double> room = new(x.Length, MaxSteps + 1);
        Block<double> basis = room.Block;
        x.CopyTo(basis.Column(0));
        Normalise(basis, 0);
        List<double> alphas = [], betas = [];
        double* factors = stackalloc double[MaxSteps];
        for (int k = 0; ; k++)
        {
            monitor.Report((double)k / MaxSteps);
            double* next = basis.At(0, k + 1);
            apply(basis.Column(k), basis.Column(k + 1));
            alphas.Add(VectorProduct<Lanes2>.Dot(next, basis.At(0, k), x.Length));
            int terms = Math.Min(2, k + 1);
            (factors[0], factors[1]) = (k > 0 ? -betas[^1] : 0, -alphas[^1]);
            VectorProduct<Lanes2>.Add(next, basis.Slice(0, k + 1 - terms, x.Length, terms), factors + 2 - terms);
            betas.Add(Normalise(basis, k + 1));
            if (!double.IsFinite(alphas[^1] + betas[^1]))
            {
                return null;
            }

            Ritz ritz = Solve(alphas, betas, new(factors, k + 1));
            if (k + 1 == MaxSteps || ritz.Residual <= Converged * Math.Abs(ritz.First) || (k > 0 && isEnough(ritz)))
            {
                basis.Column(k + 1).Clear();
                VectorProduct<Lanes2>.Add(next, basis.Slice(0, 0, x.Length, k + 1), factors);
                basis.Column(k + 1).CopyTo(x);
                return ritz;
            }
        }
    }

    /// <summary>Gives a vector the length 1, and tells whether it had a length that is finite and not 0.</summary>
    public static bool TryNormalise(double[] x)
    {
        double largest = Magnitudes.Of(x).Largest, squares = 0;
        foreach (double entry in x)
        {
            squares += entry / largest * (entry / largest);
        }

        double factor = 1 / (largest * Math.Sqrt(squares));
        for (int i = 0; i < x.Length; i++)
        {
            x[i] *= factor;
        }

        return double.IsNormal(factor);
    }

    private static double Normalise(Block<double> basis, int column)
    {
        double* x = basis.At(0, column);
        double length = Math.Sqrt(VectorProduct<Lanes2>.Dot(x, x, basis.Rows));
        VectorProduct<Lanes2>.Scale(x, x, length > 0 ? 1 / length : 0, basis.Rows);
        return length;
    }

    /// <summary>The top of the tridiagonal matrix T, from the singular values and vectors of the Cholesky factor of T/scale + 2I.</summary>
    private static Ritz Solve(List<double> alphas, List<double> betas, Span<double> vector)
    {
        const double Shift = 2;
        int size = alphas.Count, entries = Strips<Lanes2>.Rows(size) * size;
        double scale = alphas.Max(Math.Abs) + (2 * betas.Max()) + Binary.LeastNormal;
        double[] d = new double[size], e = new double[size];
        for (int i = 0; i < size; i++)
        {
            d[i] = Math.Sqrt((alphas[i] / scale) + Shift - (i > 0 ? e[i - 1] * e[i - 1] : 0));
            e[i] = betas[i] / scale / d[i];
        }

        fixed (double* room = new double[2 * entries])
        {
            Strips<Lanes2> right = new(room, size);
            QrSweeps<Lanes2>.Decompose(d, e.AsSpan(..^1), new(room + entries, size), right, new Rotation[2 * size], default);
            int[] order = [.. Enumerable.Range(0, size).OrderByDescending(i => d[i])];
            double Value(int place) => place < size ? ((d[order[place]] * d[order[place]]) - Shift) * scale : double.NegativeInfinity;
            right.CopyColumn(order[0], vector);
            return new(Value(0), Value(1), betas[^1] * Math.Abs(vector[^1]));
        }
    }
}
