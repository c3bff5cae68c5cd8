namespace TraceBounds.Tests.Oracles;

/// <summary>The singular values and whole bases of a small real matrix, from AᵀA and AAᵀ, and the promises on vectors.</summary>
internal sealed class PreciseSvd
{
    private const double U = 1.0 / (1L << 53);

    private readonly Dyadic[][] rows;
    private readonly Lazy<(Dyadic Value, Dyadic[] Vector)[]> left;
    private readonly Lazy<(Dyadic Value, Dyadic[] Vector)[]> right;

    public PreciseSvd(Dyadic[][] rows)
    {
        this.rows = rows;
        (left, right) = (new(() => Basis(rows)), new(() => Basis(Precise.Transpose(rows))));
        Norm = Precise.Length(rows.SelectMany(row => row));
    }

    public Dyadic Norm { get; }

    /// <summary>In descending order, to within 2^−140 of the norm.</summary>
    public Dyadic[] Values => Array.ConvertAll((rows.Length < rows[0].Length ? left : right).Value, pair => pair.Value);

    private int LongSide => Math.Max(rows.Length, rows[0].Length);

    /// <summary>The Frobenius norm of what some vectors have outside the exact subspace of their places.</summary>
    public double Outside(bool isLeft, int start, double[][] vectors) => Precise.Length(
        from pair in Others(isLeft, start, vectors.Length)
        from vector in vectors
        select Precise.Dot(pair.Vector, Precise.Of(vector))).ToDouble();

    /// <summary>Asserts that the vectors are orthonormal, that the error holds, and that it is as small as promised.</summary>
    public void AssertSide(bool isLeft, int start, double[][] vectors, double error, string name)
    {
        AssertOrthonormal(vectors, name);
        double outside = Outside(isLeft, start, vectors);
        Assert.True(error == 1 || outside <= error, $"{name}: an error of {error} for {outside}.");
        Assert.InRange(error, 0, Ceiling(isLeft, start, vectors.Length));
    }

    /// <summary>The promise for the error of some vectors.</summary>
    public double Ceiling(bool isLeft, int start, int count)
    {
        Dyadic[] inside = [.. (isLeft ? left : right).Value.Skip(start).Take(count).Select(pair => pair.Value)];
        return (from other in Others(isLeft, start, count)
                from value in inside
                let gap = (other.Value - value).Abs()
                select gap.Sign == 0 ? 1 : Math.Min(1, (Norm * (8192 * LongSide * U)).Divide(gap).ToDouble())).DefaultIfEmpty(0).Max();
    }

    /// <summary>Asserts that Av = σu and Aᵀu = σv to working accuracy, and that the sign follows the rule.</summary>
    public void AssertPair(int place, double[] u, double[] v, string name)
    {
        Dyadic sigma = Values[place];
        Dyadic Residual(Dyadic[][] a, double[] x, double[] y) =>
            Precise.Length(Precise.Times(a, Precise.Of(x)).Zip(y, (product, entry) => product - (sigma * entry)));
        Dyadic allowed = Norm * ((64 + (4 * LongSide)) * U);
        Assert.True(Residual(rows, v, u) <= allowed && Residual(Precise.Transpose(rows), u, v) <= allowed, $"{name}: pair {place}.");
        Assert.True(v.First(entry => Math.Abs(entry) >= 0.999 * v.Max(Math.Abs)) > 0, $"{name}: the sign of pair {place}.");
    }

    private static (Dyadic Value, Dyadic[] Vector)[] Basis(Dyadic[][] lines) =>
        Array.ConvertAll(Precise.Eigen(Precise.Gram(lines)), pair => (pair.Value.Abs().Sqrt(), pair.Vector));

    private IEnumerable<(Dyadic Value, Dyadic[] Vector)> Others(bool isLeft, int start, int count) =>
        (isLeft ? left : right).Value.Where((_, place) => place < start || place >= start + count);

    private void AssertOrthonormal(double[][] vectors, string name)
    {
        IEnumerable<Dyadic> defects =
            Precise.Gram(Precise.Of(vectors)).SelectMany((row, i) => row.Select((dot, j) => dot - (i == j ? 1 : 0)));
        Assert.True(Precise.Length(defects) <= 256 * LongSide * U, $"{name}: not orthonormal.");
    }
}
