using TraceBounds.Reduction;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The radius of a shifted tridiagonal matrix (counts.md), and the move of a definite one's diagonal (error-bound.md).</summary>
public class TridiagonalTests
{
    private const double U = Proof.U;
    private const double Move = 6 * U;
    private const double PredictionMove = 14 * U;

    /// <summary>Rounding takes back at most 3.5u of the move.</summary>
    private const double LeastMove = 2.5 * U;

    /// <summary>Entries near 2 to this power are factored with an exponent of their own.</summary>
    private const int Huge = 900;

    [Theory]
    [InlineData(0.01)]
    [InlineData(1.0)]
    public void TheShiftedRadiusIsTheLargestRowSumOfTheErrors(double coupling)
    {
        TestMatrix input = Indefinite(coupling);
        Reduced reduced = Adapter.Reduce(input);
        TestMatrix t = input.Map(entry => Math.ScaleB(entry, -(int)reduced.Exponent));
        (double[] q, double[] e) = (reduced.B.Diagonal, reduced.B.OffDiagonal);
        double Beside(int i) => Math.Abs(t.OffDiagonal.ElementAtOrDefault(i));
        double largest = t.Diagonal.Select((d, i) => d + reduced.Offset + q[i] + Beside(i - 1) + Beside(i)).Max();
        Proof.AssertAgrees(largest * U * Proof.Slack, reduced.Radius);

        // The array stands for √(q·e) beside the diagonal, which is off by |q·e − t²|/(√(q·e) + |t|).
        Dyadic ErrorBeside(int i) => Beside(i) == 0 ? 0
            : (((Dyadic)q[i] * e[i]) - ((Dyadic)Beside(i)).Pow(2)).Abs().Divide(Math.Sqrt(q[i] * e[i]) + Beside(i));
        Assert.All(t.Diagonal, (d, i) =>
        {
            Dyadic onDiagonal = ((Dyadic)q[i] + e.ElementAtOrDefault(i - 1) - d - reduced.Offset).Abs();
            Assert.True(onDiagonal + ErrorBeside(i - 1) + ErrorBeside(i) <= reduced.Radius, $"Row {i} errs by more than the radius.");
        });
    }

    // With a weak coupling, the lowest eigenvalues are shifted so near to 0 that the radius is above the error of their counts.
    [Fact]
    public void TheEigenvaluesOfAShiftedMatrixAreWidened()
    {
        TestMatrix t = Indefinite(coupling: 0.01);
        Adapter.Reduce(t).AssertIsPaidFor(Eigenvalues.Enclose(t.Tridiagonal), areEigenvalues: true);
    }

    [Fact]
    public void TheSingularValuesOfAShiftedMatrixAreWidened()
    {
        TestMatrix t = Indefinite(coupling: 1);
        Reduced reduced = Adapter.Reduce(t);
        Assert.All(SingularSpectrum.Of(t.Tridiagonal).Values(), value =>
        {
            Dyadic low = reduced.Undo(value.Lower) + reduced.Radius, high = reduced.Undo(value.Upper) - reduced.Radius;
            Assert.True(high - low >= 2 * reduced.CountError(low.ToDouble()), $"{value} is too narrow.");
        });
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(-1, Huge)]
    [InlineData(1, Huge)]
    public void PivotsMoveTheDiagonalBySixRoundings(int side, int power)
    {
        var pivots = new Pivots((Factorisation)side);
        Assert.True(pivots.TryNext(Math.ScaleB(1, power), 0, out Unbounded q, out _));
        Assert.Equal(1 + (side * Move), q.ToDouble(-power));
    }

    // T̂ − T is semidefinite if each diagonal entry has moved by a larger share than any entry beside it.
    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    public void TheMoveOutweighsTheRoundingOfEveryRow(int side)
    {
        var random = new Random(1);
        var pivots = new Pivots((Factorisation)side);
        var diagonalShares = new List<double>();
        (double besideShare, double before) = (0, 0);
        for (int row = 0; row < 200; row++)
        {
            double d = 2 + random.NextDouble(), t = row == 0 ? 0 : 0.5 + (random.NextDouble() / 2);
            Assert.True(pivots.TryNext(d, t, out Unbounded q, out Unbounded e));
            diagonalShares.Add(side * ((Dyadic)q.ToDouble() + e.ToDouble() - d).ToDouble() / d);
            double squareError = (((Dyadic)before * e.ToDouble()) - ((Dyadic)t * t)).Abs().ToDouble();
            (besideShare, before) = (row == 0 ? 0 : Math.Max(besideShare, squareError / (2 * t * t)), q.ToDouble());
        }

        Assert.All(diagonalShares, share => Assert.InRange(share, besideShare, Move + (2 * U)));
    }

    // Both matrices are definite, but [1 t; t 1] stays so with its diagonal lowered only if t is below 1 − 6u.
    [Theory]
    [InlineData(0)]
    [InlineData(Huge)]
    public void OnlyAMatrixThatIsDefiniteAfterTheMoveIsAccepted(int power)
    {
        double scale = Math.ScaleB(1, power);
        double Trace(double t) => new DynamicEvaluator(1).Trace(Tridiagonal.FromEntries([scale, scale], [t * scale]));
        Assert.Throws<NotPositiveDefiniteException>(() => Trace(1 - Move + U));
        Assert.True(Trace(1 - Move - U) > 0);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    public void LanesMoveTheDiagonalBySixRoundingsAndTheirPredictionsByFourteen(int side)
    {
        AssertLanesMove<Lanes1>(side);
        AssertLanesMove<Lanes2>(side);
        AssertLanesMove<Lanes4>(side);
        AssertLanesMove<Lanes8>(side);
    }

    // The diagonal is constant, so moving it moves each eigenvalue by as much. λ_min is near 1e−10, where no other error comes close.
    // Only the longer matrix has enough rows for lanes.
    [Theory]
    [InlineData(5)]
    [InlineData(300)]
    public void TheBoundsOnTheSmallestEigenvalueAreWidenedByTheMove(int size)
    {
        double d = (2 * Math.Cos(Math.PI / (size + 1))) + 1e-10;
        TestMatrix t = TestMatrix.Create("nearly singular", size, _ => d, _ => -1) with { IsTridiagonal = true };
        var exact = new ExactCounts(t, Dyadic.Precision);
        Results[] fromTraces = [.. Subjects.Widths.Select(lanes => t.Evaluate(new DynamicEvaluator(4).WithLanes(lanes)))];
        Enclosure[] enclosures =
        [
            .. fromTraces.Select(results => results.Smallest),
            .. fromTraces.Select(results => new Enclosure(results.LowerBound, results.Smallest.Upper)),
            SingularSpectrum.Of(t.Tridiagonal).Smallest(),
            Eigenvalues.Enclose(t.Tridiagonal, ^1..)[0],
        ];
        Assert.All(enclosures, value => ExactCounts.AssertHolds(
            exact.Eigenvalues, rank: 0, new(value.Lower + (LeastMove * d), value.Upper - (LeastMove * d)), "Without the move"));
    }

    /// <summary>Its first entry is positive, so that it is not negated, and it needs scaling.</summary>
    private static TestMatrix Indefinite(double coupling)
    {
        var random = new Random(1);
        double Diagonal(int row) => (row % 2 == 0 ? 8 : -8) * (1 - (coupling * random.NextDouble()));
        return TestMatrix.Create("indefinite", 24, Diagonal, _ => 8 * coupling * (random.NextDouble() - 0.5)) with { IsTridiagonal = true };
    }

    /// <summary>Factors the identity, whose pivots are the moved diagonal itself.</summary>
    private static unsafe void AssertLanesMove<TLanes>(int side)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        const int LaneRows = 3;
        double[] ones = [.. Enumerable.Repeat(1.0, 1 + (LaneRows * TLanes.Count))], zeros = new double[ones.Length];
        static void AssertLanes(double expected, TLanes actual) =>
            Assert.All(Enumerable.Range(0, TLanes.Count), lane => Assert.Equal(expected, Element.Lane(in actual, lane)));
        fixed (double* diagonal = ones, beside = zeros)
        {
            var pivots = new LanePivots<TLanes, double>(diagonal, beside, (Factorisation)side, 1, firstRow: 1, LaneRows, pivotBefore: 1);
            for (int row = 1; row <= LaneRows; row++)
            {
                bool isPredicted = row == LaneRows && TLanes.Count > 1;
                AssertLanes(1 / (1 + (side * (isPredicted ? PredictionMove : Move))), pivots.Read<TLanes>().B);
                AssertLanes(1 + (side * Move), pivots.LastPivot);
            }
        }
    }
}
