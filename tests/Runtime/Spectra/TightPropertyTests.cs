using TraceBounds.Reduction;
using TraceBounds.Spectra.Counts;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Spectra;

/// <summary>Seeded matrices from the whole exponent range, at every vector width, against Sturm counts in exact arithmetic.</summary>
public class TightPropertyTests
{
    private static readonly int[] Spreads = [0, 3, 40, 300, 1000, 2100];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AnyRangeWithZerosAndSigns(int seed)
    {
        var random = new Random(seed);
        foreach (int spread in Spreads)
        {
            TestMatrix matrix = Families.Wild(1 + random.Next(seed + 3), (100 * seed) + spread, spread);
            TestMatrix withZeros = matrix.With(true, random.Next(matrix.Size), -0.0).With(true, random.Next(matrix.Size), 0);
            TightCheck.AtEveryWidth(matrix);
            TightCheck.AtEveryWidth(withZeros);
            TightCheck.AtEveryWidth(matrix.Map(Math.Abs) with { IsSquares = true });
            TightCheck.AtEveryWidth(matrix with { IsTridiagonal = true });
            TightCheck.AtEveryWidth(withZeros with { IsTridiagonal = true });
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void GradedGluedAndClustered(int seed)
    {
        int size = 3 + (3 * seed);
        foreach (TestMatrix matrix in new[] { Families.Graded(size, seed), Families.Glued(size, seed), Families.Clustered(size, seed) })
        {
            TightCheck.AtEveryWidth(matrix);
            TightCheck.AtEveryWidth(matrix with { IsTridiagonal = true });
        }
    }

    // Small whole numbers give multiple values, zero blocks, and leading blocks whose eigenvalues are points of the grid.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void WholeNumbers(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 10; i++)
        {
            var matrix =
                TestMatrix.Create($"whole, seed {seed}, {i}", 1 + random.Next(40), _ => random.Next(-1, 3), _ => random.Next(-1, 2));
            TightCheck.AtEveryWidth(matrix);
            TightCheck.AtEveryWidth(matrix with { IsTridiagonal = true });
        }
    }

    // These matrices turn a relative change of their diagonal into at most 20 times that in an eigenvalue.
    [Theory]
    [MemberData(nameof(Seeds))]
    public void ADefiniteMatrixKeepsItsRelativeAccuracy(int seed)
    {
        TestMatrix positive = Families.GradedTridiagonal(1 + seed, seed, spread: seed % 4 * 330);
        TestMatrix matrix = seed % 2 == 0 ? positive : positive.Map(entry => -entry);
        double tolerance = ((64 * matrix.Size) + (20 * 20)) * Contract.U;

        TightCheck.AtEveryWidth(matrix);
        foreach (Enclosure value in matrix.Spectrum().Values().Concat(Eigenvalues.Enclose(matrix.Tridiagonal)))
        {
            Widths.AssertAtMost((Dyadic)Math.Abs(value.Midpoint) * tolerance, value, $"{matrix}");
        }
    }

    // Each shift is an eigenvalue of a leading block, so a pivot is exactly 0: in the first row, further down, or before a split.
    [Theory]
    [InlineData(0)]
    [InlineData(-800)]
    [InlineData(-1000)]
    public void AShiftExactlyOnAnEigenvalueOfALeadingBlock(int exponent)
    {
        var random = new Random(exponent);
        int onABlock = 0;
        for (int trial = 0; trial < 60; trial++)
        {
            // A large last row, split off, sets the scale, so that the lower exponents reach the short blocks and the unbounded count.
            int size = 2 + random.Next(40);
            double Square(int _) => Math.ScaleB(random.Next(4), exponent);
            TestMatrix matrix = TestMatrix.Create($"trial {trial}", size, Square, Square).With(true, size - 1, 8).With(false, size - 2, 0);
            matrix = matrix with { IsSquares = true };
            double[] shifts = [.. Enumerable.Range(1, 7).Select(whole => Math.ScaleB(whole, exponent))];
            onABlock += Enumerable.Range(1, size - 1).Sum(rows => shifts.Count(shift => IsEigenvalueOfBlock(matrix, rows, shift)));

            var exact = new ExactCounts(matrix);
            foreach (int lanes in Subjects.Widths)
            {
                var counts = new Tally[shifts.Length];
                var counter = new SturmCounts(ReducedMatrix.Copy(matrix.Bidiagonal.Bands), Factorisation.Nearest, lanes);
                counter.Count([.. shifts.Select(shift => (Unbounded)shift)], counts, CancellationToken.None);
                foreach ((double shift, Tally count) in shifts.Zip(counts))
                {
                    Dyadic error = (Dyadic)counter.Error(shift).ToDouble(-exponent) * Math.ScaleB(1, exponent);
                    Assert.InRange(count.Below, exact.Eigenvalues(shift - error).Below, exact.Eigenvalues(shift + error).NotAbove);
                }
            }
        }

        Assert.InRange(onABlock, 1000, int.MaxValue);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void AWrongGuessIsRepaired(int seed)
    {
        var random = new Random(seed);
        TestMatrix matrix = seed == 0 ? Families.Wild(12, seed, 2100) : Families.Coupled(40, seed);
        var counter = new QdCounter(ReducedMatrix.Copy(matrix.Bidiagonal.Bands), Factorisation.Nearest, lanes: 1 << seed);
        int[] ranks = [.. Enumerable.Range(0, matrix.Size)];
        Bracket[] right = counter.Start(ranks, CancellationToken.None), repaired = [.. right];
        Multisection.Narrow(counter, ranks, right, default);
        for (int i = 0; i < ranks.Length; i++)
        {
            long error = random.NextInt64(-1L << random.Next(62), 1L << random.Next(62));
            repaired[i].Guess = counter.Grid.Floor(Math.Clamp(right[i].Low.Key + error, 0, counter.Top));
        }

        Multisection.Narrow(counter, ranks, repaired, default);
        static (long, long) Cell(Bracket bracket) => (bracket.Low.Key, bracket.High.Key);
        Assert.Equal(right.Select(Cell), repaired.Select(Cell));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheRankHoldsTheExactCount(int seed)
    {
        var random = new Random(seed);
        TestMatrix wild = Families.Wild(2 + seed, seed, Spreads[seed % Spreads.Length]);
        wild = wild.With(true, random.Next(wild.Size), 0);
        foreach (TestMatrix matrix in new[] { wild, wild with { IsTridiagonal = true }, Families.GradedTridiagonal(2 + seed, seed, 100) })
        {
            var exact = new ExactCounts(matrix);
            SingularSpectrum spectrum = matrix.Spectrum();
            Enclosure[] values = spectrum.Values();
            foreach (double tolerance in values.SelectMany(value => new[] { value.Lower, value.Midpoint, value.Lower / 2 })
                .Where(double.IsFinite))
            {
                (int atLeast, int atMost) = spectrum.Rank(tolerance);
                Assert.InRange(matrix.Size - exact.SingularValues(tolerance).NotAbove, atLeast, atMost);
                Assert.InRange(atLeast, values.Count(value => value.Lower > tolerance), matrix.Size);
                Assert.InRange(atMost, 0, values.Count(value => value.Upper > tolerance));
            }
        }
    }

    private static bool IsEigenvalueOfBlock(TestMatrix matrix, int rows, double shift)
    {
        TestMatrix block = matrix with { Diagonal = matrix.Diagonal[..rows], OffDiagonal = matrix.OffDiagonal[..(rows - 1)] };
        (int below, int notAbove) = new ExactCounts(block).Eigenvalues(shift);
        return notAbove > below;
    }
}
