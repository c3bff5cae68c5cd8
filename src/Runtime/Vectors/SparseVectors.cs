using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Elimination;
using TraceBounds.Solvers.Vectors;
using TraceBounds.Spectra.Ends;
using TraceBounds.Verification;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Vectors;

/// <summary>
/// The vectors of σ_min of a sparse matrix, from the factor that its search has left. Below, T is the matrix or its transpose, whichever
/// the search has used, and v is the search's vector. docs/proofs/sparse.md has the proof.
/// </summary>
internal sealed class SparseVectors
{
    /// <summary>The second value is estimated to about this share of its distance from the shift.</summary>
    private const double RoughShare = 0.01;

    /// <summary>The counts are tried at these shares of the way to that estimate.</summary>
    private static readonly double[] Steps = [0.75, 1.0 / 32];

    private readonly LowestSearch search;
    private readonly bool isSquared;
    private readonly SparseLines rows;
    private readonly SparseLines columns;

    private SparseVectors(LowestSearch search, bool isSquared, SparseLines rows, SparseLines columns) =>
        (this.search, this.isSquared, this.rows, this.columns) = (search, isSquared, rows, columns);

    public static (Interval Value, Subspace Left, Subspace Right) Of(SparseEnds ends, WorkMonitor monitor)
    {
        SparseMatrix a = ends.Matrix;
        if (a.MaxRank == 0)
        {
            static Subspace Any(int length) => new([[1, .. new double[length - 1]]], length == 1 ? 0 : 1);
            return (new(Unbounded.Zero, Unbounded.Zero), Any(a.Rows.Count), Any(a.Columns.Count));
        }

        using LowestSearch search = ends.SearchFromZero(monitor.Part(0, 0.4), out Interval value);
        bool isSquared = ends.IsOfProducts(search), isTransposed = isSquared && a.UsesRowProducts;
        var vectors = new SparseVectors(search, isSquared, isTransposed ? a.Columns : a.Rows, isTransposed ? a.Rows : a.Columns);
        (double[] u, double[] v, double longSine, double shortSine) = vectors.Find(monitor.Part(0.4, 1));
        SignRule.Apply(isTransposed ? v : u, isTransposed ? u : v);
        Subspace longSide = new([u], longSine), shortSide = new([v], shortSine);
        value = a.MaxRank < a.Count ? new(Unbounded.Zero, Unbounded.Zero) : ends.InCallersUnits(value);
        return (value, isTransposed ? shortSide : longSide, isTransposed ? longSide : shortSide);
    }

    private static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    private static double[] RandomVector(int length)
    {
        var random = new Random(2);
        return [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.5)];
    }

    private static double[]? Unit(IEnumerable<Extended> vector) =>
        vector.Select(entry => entry.High.Value).ToArray() is var x && Lanczos.TryNormalise(x) ? x : null;

    private (double[] U, double[] V, double LongSine, double ShortSine) Find(WorkMonitor monitor)
    {
        // Squaring the matrix has cost digits that the vectors need.
        if (isSquared && search.Kept != search.Tests.Extended)
        {
            search.TryShift(search.Tests.Extended, Math.Max(0, search.Shift), drop: 0, monitor.Part(0, 0.3));
        }

        search.Iterate(isEnough: _ => false, monitor.Part(0.3, 0.5));
        double[] v = search.Vector;
        var ofV = new BoundedProduct(rows, v);
        (double[] u, double value, double p, double q) = Partners(v, monitor.Cancellation).OfType<double[]>().Select(u =>
        {
            double along = Dot(u, Array.ConvertAll(ofV.Values, entry => entry.High.Value)), value = Math.Abs(along);
            u = Array.ConvertAll(u, entry => along < 0 ? -entry : entry);
            return (U: u, Value: value, P: ofV.Distance(value, u), Q: new BoundedProduct(columns, u).Distance(value, v));
        }).MinBy(pair => pair.P + pair.Q);

        var gap = new Gap(double.NegativeInfinity, v.Length == 1 ? double.PositiveInfinity : NextValue(v, monitor.Part(0.5, 1)));
        double Sine(Gap outside, double[] x)
        {
            var bound = new AngleBound(outside);
            bound.Add(value, p, q);
            return bound.Sine(defect: Math.Abs(Dot(x, x) - 1) + (2.0 * x.Length * Outward.UnitRoundoff));
        }

        return (u, v, Sine(u.Length > v.Length ? gap.WithZero : gap, u), Sine(gap, v));
    }

    /// <summary>Left vectors to choose from. Tv serves unless σ_min is nearly 0, and then what T cannot reach of any vector does.</summary>
    private IEnumerable<double[]?> Partners(double[] v, CancellationToken cancellation)
    {
        if (!isSquared)
        {
            yield return v;
            yield break;
        }

        Extended[] Through(Extended[] x)
        {
            search.Kept!.Solve(x, cancellation);
            return new BoundedProduct(rows, x).Values;
        }

        yield return Unit(Through(Array.ConvertAll(v, Extended.From)));
        Extended[] rest = Array.ConvertAll(RandomVector(rows.Count), Extended.From);
        for (int pass = 0; pass < 2; pass++)
        {
            rest = [.. rest.Zip(Through(new BoundedProduct(columns, rest).Values), (entry, reached) => entry + -reached)];
            yield return Unit(rest);
        }
    }

    /// <summary>At most the singular value above σ_min, which is 0 if no count can show more.</summary>
    private double NextValue(double[] v, WorkMonitor monitor)
    {
        void Deflate(Span<double> x)
        {
            double along = Dot(x, v);
            for (int i = 0; i < x.Length; i++)
            {
                x[i] -= along * v[i];
            }
        }

        void Apply(ReadOnlySpan<double> x, Span<double> y)
        {
            x.CopyTo(y);
            Deflate(y);
            search.Kept!.Solve(y, y, monitor.Cancellation);
            Deflate(y);
        }

        double[] start = RandomVector(v.Length);
        Ritz? second = Lanczos.Highest(Apply, start, ritz => ritz.Residual < RoughShare * ritz.First, monitor.Part(0, 0.3));
        double lowest = Math.Max(0, search.Quotient.Value);
        double gap = second is { First: > 0 } ritz ? search.Shift + (1 / ritz.First) - lowest : 0;

        // As in the search, one more solve takes the rows with a large diagonal out of the vector's weight.
        Apply(start, start);
        double ofNext = Lanczos.TryNormalise(start) ? start.Select((entry, i) => search.Form.Weight(i, 0) * entry * entry).Sum() : 0;
        double weight = Math.Max(search.Quotient.Weight, ofNext);
        foreach (double step in gap > 0 ? Steps : [])
        {
            double shift = lowest + (step * gap), affordable = (1 - step) * gap / 2 / weight;
            bool Proves(Factoriser one) =>
                search.Tests.Prove(one, shift, maxNegatives: 1, affordable, monitor.Part(0.3, 1)).AtMost is not null;
            if (Proves(search.Tests.Plain) || Proves(search.Tests.Extended))
            {
                return isSquared ? Directed.RootDown(shift).RoundDown() : shift;
            }
        }

        return 0;
    }
}
