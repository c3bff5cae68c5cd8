using TraceBounds.CompilerServices;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

public class BatchTests
{
    public static TheoryData<bool, bool, bool> Layouts => new()
    {
        { false, false, false }, { false, true, true }, { false, false, true },
        { true, false, false }, { true, true, false }, { true, true, true },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EveryCountAndSizeGivesWhatEachMatrixGivesAlone(bool interleaved, bool squares, bool padded)
    {
        IEnumerable<(int, int)> everyCount = Enumerable.Range(0, 20).Select(count => (5, count));
        IEnumerable<(int, int)> everySize = Enumerable.Range(1, 135).Select(size => (size, 11));
        foreach ((int size, int count) in everyCount.Concat(everySize))
        {
            TestMatrix[] matrices =
                [.. Enumerable.Range(0, count).Select(seed => Families.Coupled(size, seed).Map(Math.Abs) with { IsSquares = squares })];
            var batch = new TestBatch(size, matrices, interleaved, padded);
            double[] traces = [.. matrices.Select(matrix => Subjects.Generated(3).WithLanes(1).Trace(matrix.Bidiagonal))];
            foreach (Evaluator evaluator in Subjects.All(3))
            {
                double tolerance = 2 * Contract.TraceTolerance(size, 3);
                Assert.Equal(traces, batch.Evaluate(evaluator).Traces, (a, b) => Math.Abs(a - b) <= tolerance * a);
            }
        }
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 1)]
    [InlineData(false, 8)]
    [InlineData(true, 32)]
    [InlineData(false, 4, true)]
    [InlineData(true, 3, true)]
    public void AnyRangeMeetsTheErrorBounds(bool interleaved, int order, bool squares = false)
    {
        const int Size = 9;
        int[] spreads = [0, 3, 40, 400, 2100];
        TestMatrix[] matrices = [.. Enumerable.Range(0, 43).Select(seed => Families.Wild(Size, seed, spreads[seed % 5]))];
        matrices = squares ? [.. matrices.Select(matrix => matrix.Map(Math.Abs) with { IsSquares = true })] : matrices;
        Dyadic[] exact = [.. matrices.Select(matrix => new ExactMatrix(matrix).Traces(order)[order])];
        foreach (Evaluator evaluator in Subjects.All(order))
        {
            (double[] traces, double[] bounds) = new TestBatch(Size, matrices, interleaved).Evaluate(evaluator);
            for (int j = 0; j < matrices.Length; j++)
            {
                Contract.Near(exact[j], traces[j], Contract.TraceTolerance(Size, order), $"{matrices[j]}");
                Dyadic reciprocal = ((Dyadic)1).Divide(exact[j]);
                Contract.JustBelowRoot(reciprocal, 2 * order, bounds[j], Contract.BoundTolerance(Size, order), $"{matrices[j]}");
            }
        }
    }

    // The higher coefficients underflow in the second row and are multiplied back up in the third, while nothing overflows.
    [Fact]
    public void AnUnderflowThatMattersIsNoticed()
    {
        var matrix = new TestMatrix("underflow then growth", [1, 1e140, 1], [1, 1e140]);
        Dyadic exact = new ExactMatrix(matrix).Traces(8)[8];
        var batch = new TestBatch(3, [.. Enumerable.Repeat(matrix, 8)], interleaved: true);
        IEnumerable<double> traces = Subjects.All(8).SelectMany(evaluator => batch.Evaluate(evaluator).Traces);
        Assert.All(traces, trace => Contract.Near(exact, trace, Contract.TraceTolerance(3, 8), "J_8"));
    }

    [Theory]
    [InlineData(false, 0, 0.0)]
    [InlineData(true, 299, 0.0)]
    [InlineData(true, 0, 1e-300)]
    [InlineData(true, 150, 1e-60)]
    [InlineData(false, 64, 1e300)]
    public void AnExtremeMatrixGetsItsOwnAnswerAndLeavesItsNeighboursAlone(bool interleaved, int row, double value)
    {
        const int Size = 300;
        TestMatrix[] ordinary = [.. Enumerable.Range(0, 10).Select(seed => Families.Coupled(Size, seed))];
        foreach (Evaluator evaluator in Subjects.All(4))
        {
            (double[] traces, double[] bounds) = new TestBatch(Size, ordinary, interleaved).Evaluate(evaluator);
            for (int j = 0; j < ordinary.Length; j++)
            {
                TestMatrix[] matrices = [.. ordinary[..j], ordinary[j].With(onDiagonal: true, row, value), .. ordinary[(j + 1)..]];
                Results alone = matrices[j].Evaluate(evaluator);
                (double[] actualTraces, double[] actualBounds) = new TestBatch(Size, matrices, interleaved).Evaluate(evaluator);
                Assert.Equal([.. traces[..j], alone.Trace, .. traces[(j + 1)..]], actualTraces);
                Assert.Equal([.. bounds[..j], alone.LowerBound, .. bounds[(j + 1)..]], actualBounds);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void ARefusalNamesTheMatrixAndTheRow(bool interleaved, bool squares, bool padded)
    {
        const int Size = 4, Count = 10;
        TestMatrix ordinary = Families.Constant(Size, 2, 1) with { IsSquares = squares };
        for (int place = 0; place < Count * 7; place++)
        {
            (int j, bool onDiagonal, int row) = (place / 7, place % 7 < Size, place % 7 % Size);
            TestMatrix bad = ordinary.With(onDiagonal, row, squares ? -1 : double.NaN);
            var batch = new TestBatch(Size, [.. Enumerable.Range(0, Count).Select(k => k == j ? bad : ordinary)], interleaved, padded);
            string span = squares ? (onDiagonal ? "q" : "e") : (onDiagonal ? "diagonals" : "offDiagonals");
            int index = Array.FindIndex(onDiagonal ? batch.Diagonals : batch.OffDiagonals, entry => !(entry >= 0));
            Assert.All(Subjects.All(2), evaluator => Assert.StartsWith(
                $"{span}[{index}] (matrix {j}, row {row}) is ",
                Assert.Throws<ArgumentException>(span, () => batch.Evaluate(evaluator)).Message,
                StringComparison.Ordinal));
        }
    }

    [Fact]
    public void ShapesAndDestinationsAreChecked()
    {
        double[] values = [1, 2, 3, 4];
        Assert.Throws<ArgumentOutOfRangeException>("size", () => BidiagonalBatch.FromEntries(0, values, values));
        Assert.Throws<ArgumentException>("diagonals", () => BidiagonalBatch.FromEntries(3, values, [1, 1]));
        Assert.Throws<ArgumentException>("e", () => BidiagonalBatch.FromSquares(2, values, [1, 1, 1]));
        Assert.Contains(
            "[3] (matrix 1, row 1) is 4",
            Assert.Throws<ArgumentException>(() => BidiagonalBatch.FromInterleavedEntries(2, values, [1, 1, 0, 4])).Message,
            StringComparison.Ordinal);
        Assert.Throws<ArgumentException>("batch", () => Order2.Trace(default(BidiagonalBatch), new double[1]));
        Assert.Throws<ArgumentException>("destination", () => Order2.Trace(BidiagonalBatch.FromEntries(2, values, [1, 1]), new double[1]));
        Assert.Throws<ArgumentException>(
            "destination", () => Order2.LowerBound(BidiagonalBatch.FromEntries(2, [1, 1, 1, 1], values.AsSpan(0, 2)), values.AsSpan(1)));
    }

    [Fact]
    public void FloatsAreWidenedAndNothingIsAllocated()
    {
        float[] diagonals = [.. Enumerable.Range(1, 57).Select(i => i * 0.1f)], offDiagonals = [.. diagonals[..38]];
        double[] wideDiagonals = [.. diagonals], wideOffDiagonals = [.. offDiagonals], expected = new double[19], actual = new double[19];
        Order4.Trace(BidiagonalBatch.FromInterleavedSquares(3, wideDiagonals, wideOffDiagonals), expected);
        Order4.Trace(BidiagonalBatch.FromInterleavedSquares(3, diagonals, offDiagonals), actual);
        Assert.Equal(expected, actual);

        Order4.LowerBound(BidiagonalBatch.FromEntries(3, wideDiagonals, wideOffDiagonals), expected);
        Assert.Equal(0, Allocations.Of(() => Order4.LowerBound(BidiagonalBatch.FromEntries(3, diagonals, offDiagonals), actual)));
        Assert.Equal(expected, actual);
    }
}
