using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Verification;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Vectors;

/// <summary>
/// Björck's refinement of a least-squares solution x and its residual r, both kept in extended precision. Nothing here needs a proof,
/// because <see cref="SolutionCheck"/> judges each step.
/// </summary>
/// <typeparam name="T">The precision of the factors.</typeparam>
internal sealed class Refiner<T>(Bidiagonalisation<T> form, int rows)
    where T : unmanaged, IReals<T, T>
{
    private readonly double[] d = form.Reduced.Diagonal;
    private readonly double[] e = form.Reduced.OffDiagonal;

    public Extended[] X { get; } = new Extended[form.Reduced.Size];

    /// <summary>Null for a square system, whose residual is 0.</summary>
    public Extended[]? R { get; } = rows > form.Reduced.Size ? new Extended[rows] : null;

    /// <summary>Adds the solution of δr + A·δx = f and Aᵀ·δr = g.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(Extended[] f, Extended[] g, WorkMonitor monitor)
    {
        int size = d.Length;
        using WorkMatrix<T> longRoom = WorkMatrix<T>.ForVectors(rows, 1), shortRoom = WorkMatrix<T>.ForVectors(size, 1);
        Span<T> ofRows = longRoom.Block.Column(0), ofColumns = shortRoom.Block.Column(0);
        Narrow(f, ofRows);
        form.Factors.ApplyQ(longRoom.Block, transposed: true, monitor);
        if (R is not null)
        {
            Narrow(g, ofColumns);
            form.Factors.ApplyP(shortRoom.Block, transposed: true, monitor);
            SolveTransposed(ofColumns);
        }

        // With h = B⁻ᵀPᵀg, δr starts with h in the basis of Q, and the rest of Qᵀf is left for δx.
        for (int i = 0; i < size; i++)
        {
            (ofRows[i], ofColumns[i]) = (ofColumns[i], ofRows[i] + -ofColumns[i]);
        }

        Solve(ofColumns);
        form.Factors.ApplyP(shortRoom.Block, transposed: false, monitor);
        Add(ofColumns, X);
        if (R is not null)
        {
            form.Factors.ApplyQ(longRoom.Block, transposed: false, monitor);
            Add(ofRows, R);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Narrow(Extended[] source, Span<T> destination)
    {
        for (int i = 0; i < source.Length; i++)
        {
            destination[i] = Reals.Narrow<T>(source[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Span<T> correction, Extended[] sum)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += Reals.Widen(correction[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Solve(Span<T> y)
    {
        for (int i = d.Length - 1; i >= 0; i--)
        {
            y[i] = (i < e.Length ? T.MultiplyAdd(T.From(-e[i]), y[i + 1], y[i]) : y[i]) / T.From(d[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveTransposed(Span<T> y)
    {
        for (int i = 0; i < d.Length; i++)
        {
            y[i] = (i > 0 ? T.MultiplyAdd(T.From(-e[i - 1]), y[i - 1], y[i]) : y[i]) / T.From(d[i]);
        }
    }
}
