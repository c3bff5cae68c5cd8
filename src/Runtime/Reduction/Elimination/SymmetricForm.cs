using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction.Elimination;

/// <summary>
/// The symmetric matrix G that is factored, with its analysis: a scaled input, or the products of its lines. Its largest entry is near 1 or
/// above. docs/proofs/sparse.md has the symbols. It never changes.
/// </summary>
/// <param name="Lines">Both triangles of G.</param>
/// <param name="Diagonal">Its diagonal, rounded to doubles.</param>
/// <param name="Fronts">Its analysis.</param>
/// <param name="EntryShare">φ: the entries are off by an E with |xᵀEy| ≤ φ·√(Σ G_ii·x_i²)·√(Σ G_ii·y_i²).</param>
internal sealed record SymmetricForm(SparseLines Lines, double[] Diagonal, FrontTree Fronts, double EntryShare)
{
    /// <summary>Every row counts as at least 2 to the negative of this in size, so that no underflow matters.</summary>
    public const int FloorBits = 400;

    public int Size => Diagonal.Length;

    public double LargestDiagonal { get; } = Magnitudes.Of(Diagonal).Largest;

    public static SymmetricForm Of(SparseLines lines, double entryShare, long maxBytes, WorkMonitor monitor) =>
        new(lines, DiagonalOf(lines), new(lines, maxBytes, monitor), entryShare);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] DiagonalOf(SparseLines lines)
    {
        double[] diagonal = new double[lines.Count];
        for (int i = 0; i < diagonal.Length; i++)
        {
            diagonal[i] = lines.Line(i).IndexOf(i) is >= 0 and var at ? lines.Values[lines.Starts[i] + at] : 0;
        }

        return diagonal;
    }

    /// <summary>w_i, the size of a row at a shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Weight(int row, double shift) => Math.Abs(Diagonal[row]) + Math.Abs(shift) + Binary.PowerOfTwo(-FloorBits);

    /// <summary>Gershgorin's bound below the eigenvalues of sign·G, without its rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double DiscsStart(int sign)
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i < Size; i++)
        {
            double start = (sign * Diagonal[i]) + Math.Abs(Diagonal[i]);
            foreach (double entry in Lines.Values.AsSpan(Lines.Starts[i]..Lines.Starts[i + 1]))
            {
                start -= Math.Abs(entry);
            }

            least = Math.Min(least, start);
        }

        return least;
    }

    /// <summary>y ← factor·Gx, in doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(ReadOnlySpan<double> x, Span<double> y, int factor)
    {
        (int[] starts, int[] indices, double[] values) = (Lines.Starts, Lines.Indices, Lines.Values);
        for (int i = 0; i < y.Length; i++)
        {
            double sum = 0;
            for (int at = starts[i]; at < starts[i + 1]; at++)
            {
                sum += values[at] * x[indices[at]];
            }

            y[i] = factor * sum;
        }
    }

    /// <summary>The Rayleigh quotient of sign·G for a vector whose length is near 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Quotient QuotientOf(double[] x, int sign)
    {
        var product = new BoundedProduct(Lines, x);
        (Extended squares, Extended form, double terms, double weight) = (default, default, 0, 0);
        for (int i = 0; i < Size; i++)
        {
            Extended entry = Extended.From(x[i]);
            (squares, form) = (Extended.MultiplyAdd(entry, entry, squares), Extended.MultiplyAdd(entry, product.Values[i], form));
            terms += Math.Abs(x[i]) * (product.Errors[i] + (BoundedProduct.Share(Size) * Math.Abs(product.Values[i].High.Value)));
            weight += Weight(i, 0) * x[i] * x[i];
        }

        double value = (form / squares).High.Value, length = Math.Sqrt(squares.High.Value);
        weight /= squares.High.Value;
        double ofSums = terms / squares.High.Value, ofEntries = (EntryShare + Extended.Roundoff) * weight;
        double error = ofSums + ofEntries + (2 * Outward.UnitRoundoff * Math.Abs(value));
        double residual = (product.Distance(value, x) / length) + (EntryShare * Math.Sqrt(LargestDiagonal * weight));
        return new(sign * value, error * Outward.Slack, residual * Outward.Slack, weight);
    }
}

/// <summary>What one vector x shows. Its exact quotient is within the error of the value.</summary>
/// <param name="Value">θ.</param>
/// <param name="Error">A bound on its error.</param>
/// <param name="Residual">At least ‖Gx − θx‖/‖x‖.</param>
/// <param name="Weight">Σ w_i·x_i²/‖x‖², by which a relative change of the diagonal moves θ.</param>
internal readonly record struct Quotient(double Value, double Error, double Residual, double Weight)
{
    public Unbounded Lower => Directed.SumDown(Value, -Error);

    public Unbounded Upper => Directed.SumUp(Value, Error);

    /// <summary>Temple's bound below the lowest eigenvalue, if the second is at least <paramref name="next"/>, which is above θ.</summary>
    public Unbounded Temple(double next) =>
        Directed.SumDown(Lower, -Directed.QuotientUp(Directed.ProductUp(Residual, Residual), Directed.SumDown(next, -Upper)));
}
