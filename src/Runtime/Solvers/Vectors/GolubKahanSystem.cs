using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Vectors;

/// <summary>
/// Solves with T − sI, where T has zeros on its diagonal and d_1, e_1, d_2, … beside it. A singular pair of B, interleaved as v_1, u_1,
/// v_2, …, is an eigenvector of T.
/// </summary>
internal sealed class GolubKahanSystem(double[] d, double[] e)
{
    private readonly Row[] rows = new Row[2 * d.Length];

    /// <summary>Eliminates with row exchanges. A pivot is raised to <paramref name="leastPivot"/>, so the factors are regular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(double shift, double leastPivot)
    {
        double pivot = -shift, next = Beside(0);
        for (int i = 0; i < rows.Length; i++)
        {
            pivot = Math.Abs(pivot) < leastPivot ? Math.CopySign(leastPivot, pivot) : pivot;
            double below = Beside(i), after = Beside(i + 1);
            if (Math.Abs(below) > Math.Abs(pivot))
            {
                double multiplier = pivot / below;
                rows[i] = new(1 / below, -shift, after, multiplier, IsExchanged: true);
                (pivot, next) = (next + (multiplier * shift), -multiplier * after);
            }
            else
            {
                double multiplier = below / pivot;
                rows[i] = new(1 / pivot, next, 0, multiplier, IsExchanged: false);
                (pivot, next) = (-shift - (multiplier * next), after);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> z)
    {
        for (int i = 0; i < rows.Length - 1; i++)
        {
            (double kept, double other) = rows[i].IsExchanged ? (z[i + 1], z[i]) : (z[i], z[i + 1]);
            (z[i], z[i + 1]) = (kept, other - (rows[i].Multiplier * kept));
        }

        double next = 0, afterNext = 0;
        for (int i = rows.Length - 1; i >= 0; i--)
        {
            z[i] = (z[i] - (rows[i].Second * afterNext) - (rows[i].First * next)) * rows[i].Reciprocal;
            (next, afterNext) = (z[i], next);
        }
    }

    /// <summary>‖Tz − value·z‖.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Residual(ReadOnlySpan<double> z, double value)
    {
        double squares = 0, before = 0;
        for (int i = 0; i < z.Length; i++)
        {
            double entry = before - (value * z[i]) + (i + 1 < z.Length ? Beside(i) * z[i + 1] : 0);
            (squares, before) = (squares + (entry * entry), Beside(i) * z[i]);
        }

        return Math.Sqrt(squares);
    }

    /// <summary>uᵀBv.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Quotient(ReadOnlySpan<double> z)
    {
        double sum = 0;
        for (int i = 0; i + 1 < z.Length; i++)
        {
            sum += z[i] * Beside(i) * z[i + 1];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Beside(int i) => i >= rows.Length - 1 ? 0 : int.IsEvenInteger(i) ? d[i / 2] : e[i / 2];

    /// <summary>A row of the upper factor: the reciprocal of its pivot and the two entries after it, with the step that made it.</summary>
    private readonly record struct Row(double Reciprocal, double First, double Second, double Multiplier, bool IsExchanged);
}
