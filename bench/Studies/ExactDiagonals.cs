using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Bench.Studies;

/// <summary>The diagonals of the inverse powers by their definition: repeated solves with each unit vector.</summary>
internal static class ExactDiagonals
{
    /// <summary>The diagonal of (BᵀB)^−order, then that of (BBᵀ)^−order, for a matrix given as q and e.</summary>
    public static Dyadic[] Compute(TestMatrix matrix, int order)
    {
        Dyadic[] v = OfGramInverse(matrix, order), w = OfGramInverse(matrix.Reversed(), order);
        return [.. v, .. Enumerable.Reverse(w)];
    }

    // BᵀB is diagonally similar to LU, with 1 and −e in L and q and −1 in U. So nothing cancels, and 192 bits stay.
    private static Dyadic[] OfGramInverse(TestMatrix matrix, int order)
    {
        int n = matrix.Size;
        Dyadic[] e = [.. matrix.OffDiagonal], reciprocals = Array.ConvertAll(matrix.Diagonal, q => ((Dyadic)1).Divide(q));
        Dyadic Entry(int row)
        {
            var x = new Dyadic[n + 1];
            x[row] = 1;
            for (int power = 1; power <= order; power++)
            {
                for (int i = 1; i < n; i++)
                {
                    x[i] = (x[i] + (e[i - 1] * x[i - 1])).Truncate();
                }

                for (int i = n - 1; i >= 0; i--)
                {
                    x[i] = ((x[i] + x[i + 1]) * reciprocals[i]).Truncate();
                }
            }

            return x[row];
        }

        return [.. Enumerable.Range(0, n).Select(Entry)];
    }
}
