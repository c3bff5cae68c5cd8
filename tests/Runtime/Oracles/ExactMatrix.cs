using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Oracles;

/// <summary>Reference values by methods that share nothing with the product: the characteristic polynomial, and bisection.</summary>
internal sealed class ExactMatrix(TestMatrix matrix)
{
    private readonly Dyadic[] d = Values(matrix, matrix.Diagonal, square: !matrix.IsTridiagonal);
    private readonly Dyadic[] e = Values(matrix, matrix.OffDiagonal, square: true);

    /// <summary>
    /// J_0 … J_order. The polynomial is exact; Newton's identities lose at most order·log₂(2N) bits to cancellation, and
    /// carry that many beyond <see cref="Dyadic.Precision"/>.
    /// </summary>
    public Dyadic[] Traces(int order)
    {
        int bits = Dyadic.Precision + (order * (int.Log2(d.Length) + 3));
        Dyadic[] polynomial = CharacteristicPolynomial(order);
        Dyadic[] c = [.. polynomial.Select(coefficient => coefficient.Divide(polynomial[0], bits))];
        var traces = new Dyadic[order + 1];
        traces[0] = d.Length;
        for (int m = 1; m <= order; m++)
        {
            traces[m] = -(c[m] * m);
            for (int k = 1; k < m; k++)
            {
                traces[m] = (traces[m] - (c[k] * traces[m - k])).Truncate(bits);
            }
        }

        return traces;
    }

    /// <summary>The singular value with <paramref name="index"/> others below it, to 2^−70, if it is not zero.</summary>
    public Dyadic SingularValue(int index)
    {
        long low = -4400L * d.Length, high = 1100;
        while (high - low > 1)
        {
            long middle = (low + high) >> 1;
            (low, high) = CountBelow(new Dyadic(1, middle)) > index ? (low, middle) : (middle, high);
        }

        var value = new Dyadic(1, low);
        for (int bit = 1; bit <= 70; bit++)
        {
            Dyadic next = value + new Dyadic(1, low - bit);
            value = CountBelow(next) > index ? value : next;
        }

        return value;
    }

    /// <summary>The number of singular values (eigenvalues, for a tridiagonal matrix) below a positive number.</summary>
    public int CountBelow(Dyadic x)
    {
        // The matrix [0 B; Bᵀ 0] is tridiagonal with a zero diagonal, and its Sturm count is relatively accurate.
        int rows = matrix.IsTridiagonal ? d.Length : 2 * d.Length, negative = 0;
        Dyadic pivot = 1;
        for (int i = 0; i < rows; i++)
        {
            Dyadic square = i == 0 ? 0 : matrix.IsTridiagonal ? e[i - 1] : i % 2 == 1 ? d[i / 2] : e[(i / 2) - 1];
            pivot = Subtract(matrix.IsTridiagonal ? Subtract(d[i], x) : -x, square.Divide(pivot));
            pivot = pivot.Sign == 0 ? x.ScaleB(-2 * Dyadic.Precision) : pivot;
            negative += pivot.Sign < 0 ? 1 : 0;
        }

        return negative - (rows - d.Length);
    }

    private static Dyadic Subtract(Dyadic left, Dyadic right) =>
        left.Sign != 0 && right.Sign != 0 && Math.Abs(left.Log2 - right.Log2) > Dyadic.Precision
            ? (left.Log2 > right.Log2 ? left : -right)
            : (left - right).Truncate();

    private static Dyadic[] Values(TestMatrix matrix, double[] values, bool square) =>
        [.. values.Select(value => square && !matrix.IsSquares ? (Dyadic)value * value : value)];

    /// <summary>The lowest coefficients of det(T − λ), where T is BᵀB for a bidiagonal matrix.</summary>
    private Dyadic[] CharacteristicPolynomial(int degree)
    {
        Dyadic[] before = new Dyadic[degree + 1], current = new Dyadic[degree + 1];
        current[0] = 1;
        for (int i = 0; i < d.Length; i++)
        {
            var next = new Dyadic[degree + 1];
            for (int k = 0; k <= degree; k++)
            {
                Dyadic coupling = i == 0 ? 0 : e[i - 1] * (matrix.IsTridiagonal ? -before[k] : current[k] - (d[i - 1] * before[k]));
                next[k] = (d[i] * current[k]) + coupling - (k == 0 ? 0 : current[k - 1]);
            }

            (before, current) = (current, next);
        }

        return current;
    }
}
