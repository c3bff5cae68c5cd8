using TraceBounds.Reduction;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using TraceBounds.Traces;

namespace TraceBounds.Tests;

/// <summary>Long matrices of wide range, most of whose rows are condensed, against exact rationals.</summary>
public class CondensingTests
{
    private const int Size = 2400;
    private static readonly int[] Orders = [1, 2, 4, 16];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 8)];

    // The logarithm of w walks at random over thousands of bits. Short significands keep the exact polynomial quick.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void ARandomWalk(int seed)
    {
        var random = new Random(seed);
        double Entry(int _) => Math.ScaleB(random.Next(4, 8), random.Next(-12, 13));
        var matrix = TestMatrix.Create($"walk {seed}", Size, Entry, i => seed % 4 == 3 && i % 500 == 499 ? 0 : Entry(i));
        Check(seed % 2 == 0 ? matrix : matrix with { IsSquares = true });
    }

    // Every segment needs exponents. Some entries are subnormal, and some beside the diagonal are 0.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void EntriesOfEveryMagnitude(int seed)
    {
        var random = new Random(seed);
        double Entry(int _) => Math.ScaleB(random.Next(4, 8), random.Next(40) == 0 ? -1074 : random.Next(-1074, 1021));
        var matrix = TestMatrix.Create($"every magnitude {seed}", 520, Entry, i => random.Next(90) == 0 ? 0 : Entry(i));
        Check(seed == 0 ? matrix : matrix with { IsSquares = true });
    }

    /// <summary>A summary is checked by itself, because a segment that adds nothing to the traces can hide an error.</summary>
    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 1074)]
    [InlineData(4, 1074)]
    [InlineData(8, 1074)]
    [InlineData(8, 3)]
    public void EachSummaryIsThatOfItsRows(int lanes, int bits)
    {
        var random = new Random(lanes);
        double Entry(int _) => Math.ScaleB(random.Next(-4, 4) + 0.5, random.Next(1 - bits, Math.Min(bits, 1021)));
        var matrix = TestMatrix.Create("summaries", 1 + (16 * 56), Entry, i => i % 150 == 149 ? 0 : Entry(i));
        var segments = new Segments(QdArray.Of(matrix.Bidiagonal.Bands), lanes, 1, matrix.Size);
        while (segments.TryNext(out Segment segment))
        {
            Dyadic a = 0.0, b = 1.0, c = 0.0, j = 0.0;
            for (int i = segment.Start; i < segment.Start + segment.Rows; i++)
            {
                Dyadic q = ((Dyadic)matrix.Diagonal[i]).Pow(2), e = ((Dyadic)matrix.OffDiagonal[i - 1]).Pow(2);
                (a, b) = (((e * a) + 1.0).Divide(q), (e * b).Divide(q));
                (j, c) = (j + a, c + b);
            }

            Assert.All([(a, segment.A), (b, segment.B), (c, segment.C), (j, segment.J)], pair => AssertNear(pair.Item1, pair.Item2));
        }
    }

    // Two peaks of w with a condensed valley between them. The second is fed through the valley, so all of the first's orders matter.
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(-3)]
    public void WhatPassesThroughACondensedValleyCounts(int extraRise)
    {
        const int Slope = 500;
        double Diagonal(int i) => i < Slope ? 0.5 : i < 2 * Slope ? 2 : i < (3 * Slope) + extraRise ? 0.5 : 2;
        Check(TestMatrix.Create("two peaks", Size, Diagonal, _ => 1));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    public void SegmentsCoverEveryRowOnceAndSummariseAllButTheEnds(int lanes)
    {
        TestMatrix matrix = Families.Coupled(Size, seed: 1).With(onDiagonal: true, 1000, 1e-300);
        List<Segment> found = [];
        for (var segments = new Segments(QdArray.Of(matrix.Bidiagonal.Bands), lanes, 0, Size); segments.TryNext(out Segment segment);)
        {
            found.Add(segment);
        }

        Assert.Equal(Enumerable.Range(0, Size), found.SelectMany(segment => Enumerable.Range(segment.Start, segment.Rows)));
        Assert.Equal([0, found[^1].Start], found.Where(segment => !segment.IsSummarised).Select(segment => segment.Start));
    }

    // The higher coefficients of b underflow long before the first is negligible.
    [Fact]
    public void ACouplingThatEndsAmongTheSubnormals()
    {
        const int Rows = 20_000, Order = 16;
        TestMatrix matrix = Families.Constant(Rows, 1, 0.8).With(onDiagonal: true, 0, 1e-6);

        // Every other singular value is above 0.2, so J_16 is that of the smallest to far below u.
        Dyadic trace = ((Dyadic)1).Divide(new ExactMatrix(matrix).SingularValue(0).Pow(2 * Order));
        Assert.All(Subjects.All(Order), evaluator =>
            Contract.Near(trace, evaluator.Trace(matrix.Bidiagonal), Contract.TraceTolerance(Rows, Order), "J_16"));
    }

    // The proof allows 7 roundings for each of a segment's 56 rows.
    private static void AssertNear(Dyadic exact, Unbounded computed)
    {
        Assert.Equal(exact.Sign == 0, computed.IsZero);
        if (!computed.IsZero)
        {
            Contract.Near(exact.ScaleB(-computed.Log2), computed.ToDouble(-computed.Log2), Math.ScaleB(7 * 56, -53), "a summary");
        }
    }

    private static void Check(TestMatrix matrix)
    {
        Dyadic[] exact = new ExactMatrix(matrix).Traces(Orders[^1]);
        foreach (var evaluator in Orders.SelectMany(Subjects.All))
        {
            // The bound may lie below the range of a double, so the matrix's own traces are compared.
            int order = evaluator.M;
            var storage = new Lanes1[ScaleSearch.StorageLength(order)];
            ScaledTraces traces =
                ScaleSearch.FindTraces(evaluator.Query(everyOrder: true, 1), QdArray.Of(matrix.Bidiagonal.Bands), storage);
            for (int m = 1; m <= order; m++)
            {
                double tolerance = Contract.TraceTolerance(matrix.Size, m);
                Contract.Near(exact[m].ScaleB(-traces[m].Exponent * m), traces[m].Scaled, tolerance, $"{matrix}, J_{m}");
            }
        }
    }
}
