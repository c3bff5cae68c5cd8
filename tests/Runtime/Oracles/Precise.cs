namespace TraceBounds.Tests.Oracles;

/// <summary>Linear algebra on rows of numbers, by the textbook methods, in so many bits that its errors cannot matter.</summary>
internal static class Precise
{
    public const int Bits = 400;

    public static Dyadic[] Of(IEnumerable<double> vector) => [.. vector.Select(entry => (Dyadic)entry)];

    public static Dyadic[][] Of(double[][] rows) => Array.ConvertAll(rows, Of);

    public static T[][] Transpose<T>(T[][] rows) => [.. rows[0].Select((_, column) => Array.ConvertAll(rows, row => row[column]))];

    /// <summary>Exact.</summary>
    public static Dyadic Dot(Dyadic[] left, Dyadic[] right) => Sum(left.Zip(right, (x, y) => x * y));

    public static Dyadic Sum(IEnumerable<Dyadic> terms) => terms.Aggregate((Dyadic)0, (sum, term) => sum + term);

    public static Dyadic Length(IEnumerable<Dyadic> vector) => Sum(vector.Select(entry => entry * entry)).Sqrt(Bits);

    public static Dyadic[] Times(Dyadic[][] rows, Dyadic[] vector) => Array.ConvertAll(rows, row => Dot(row, vector));

    /// <summary>The exact products of the rows with each other.</summary>
    public static Dyadic[][] Gram(Dyadic[][] rows) => Array.ConvertAll(rows, row => Times(rows, row));

    /// <summary>Each row over its length.</summary>
    public static Dyadic[][] Unit(Dyadic[][] rows) => Array.ConvertAll(rows, row =>
        Length(row) is { Sign: > 0 } length ? Array.ConvertAll(row, entry => entry.Divide(length, Bits)) : row);

    /// <summary>The least-squares solution, by elimination on the exact normal equations in three times the bits.</summary>
    public static Dyadic[] Solve(Dyadic[][] columns, Dyadic[] b)
    {
        Dyadic[][] rows = Gram([.. columns, b])[..^1];
        for (int k = 0; k < rows.Length; k++)
        {
            Dyadic[] pivotRow = Array.ConvertAll(rows[k], entry => entry.Divide(rows[k][k], 3 * Bits));
            Dyadic[] Eliminate(Dyadic[] row) => [.. row.Zip(pivotRow, (x, y) => (x - (row[k] * y)).Truncate(3 * Bits))];
            rows = [.. rows.Select((row, i) => i == k ? pivotRow : Eliminate(row))];
        }

        return Array.ConvertAll(rows, row => row[^1]);
    }

    /// <summary>The eigenvalues of a symmetric matrix in descending order, with their vectors, by Jacobi's rotations.</summary>
    public static (Dyadic Value, Dyadic[] Vector)[] Eigen(Dyadic[][] symmetric)
    {
        Dyadic[][] a = Array.ConvertAll(symmetric, row => Array.ConvertAll(row, entry => entry.Truncate(Bits)));
        Dyadic[][] vectors = [.. a.Select((row, i) => Of(row.Select((_, j) => i == j ? 1.0 : 0)))];
        Dyadic negligible = Length(a.SelectMany(row => row)).ScaleB(-3 * Bits / 4);
        (int P, int Q)[] places = [.. a.SelectMany((_, q) => Enumerable.Range(0, q).Select(p => (p, q)))];
        for (bool isDone = false; !isDone;)
        {
            isDone = true;
            foreach ((int p, int q) in places.Where(at => !(a[at.P][at.Q].Abs() <= negligible)))
            {
                Dyadic half = (a[q][q] - a[p][p]).ScaleB(-1), radius = Length([half, a[p][q]]);
                Dyadic along = half.Sign < 0 ? half - radius : half + radius, length = Length([along, a[p][q]]);
                (Dyadic c, Dyadic s) = (along.Divide(length, Bits), a[p][q].Divide(length, Bits));
                (Dyadic, Dyadic) Turn(Dyadic x, Dyadic y) => (((c * x) - (s * y)).Truncate(Bits), ((s * x) + (c * y)).Truncate(Bits));
                for (int k = 0; k < a.Length; k++)
                {
                    (a[p][k], a[q][k]) = Turn(a[p][k], a[q][k]);
                    (vectors[p][k], vectors[q][k]) = Turn(vectors[p][k], vectors[q][k]);
                }

                Array.ForEach(a, row => (row[p], row[q]) = Turn(row[p], row[q]));
                isDone = false;
            }
        }

        var order = Comparer<Dyadic>.Create((left, right) => (left - right).Sign);
        return [.. vectors.Select((vector, i) => (Value: a[i][i], vector)).OrderByDescending(pair => pair.Value, order)];
    }
}
