using System.Numerics;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Shapes;

/// <summary>All that an evaluator says of one matrix alone.</summary>
internal sealed record Answers(double LowerBound, Enclosure Smallest, Enclosure Largest, Enclosure Kappa, int? Sign)
{
    public static Answers Of(ISpectrumEvaluator e, double[] a) =>
        new(e.LowerBound(a), e.Smallest(a), e.Largest(a), e.ConditionNumber(a), e.Rows == e.Columns ? e.DeterminantSign(a) : null);

    public static Answers Of(ISpectrumEvaluator e, float[] a) =>
        new(e.LowerBound(a), e.Smallest(a), e.Largest(a), e.ConditionNumber(a), e.Rows == e.Columns ? e.DeterminantSign(a) : null);

    /// <summary>The same for each matrix of a batch of doubles or floats.</summary>
    public static Answers[] OfBatch(ISpectrumEvaluator e, Array batch, int threads = 1)
    {
        int count = batch.Length / (e.Rows * e.Columns);
        Enclosure[] smallest = new Enclosure[count], largest = new Enclosure[count], kappa = new Enclosure[count];
        (double[] bounds, int[] signs, bool isSquare) = (new double[count], new int[count], e.Rows == e.Columns);
        Action[] calls = batch is double[] a
            ? [() => e.LowerBound(a, bounds, threads), () => e.Smallest(a, smallest, threads), () => e.Largest(a, largest, threads),
                () => e.ConditionNumber(a, kappa, threads), () => e.DeterminantSign(a, signs, threads)]
            : [() => e.LowerBound((float[])batch, bounds, threads), () => e.Smallest((float[])batch, smallest, threads),
                () => e.Largest((float[])batch, largest, threads), () => e.ConditionNumber((float[])batch, kappa, threads),
                () => e.DeterminantSign((float[])batch, signs, threads)];
        Array.ForEach(isSquare ? calls : calls[..^1], call => call());
        return [.. bounds.Select((bound, k) => new Answers(bound, smallest[k], largest[k], kappa[k], isSquare ? signs[k] : null))];
    }
}

/// <summary>Checks an evaluator against exact arithmetic, for the promised widths as well as containment.</summary>
internal static class ShapeCheck
{
    private const double RelativeWidth = 1e-9;

    /// <summary>One matrix of each kind that is ordinary, and of each that is hard.</summary>
    public static IEnumerable<double[]> Matrices(int rows, int columns, Random random)
    {
        double[] Each(Func<int, int, double> entry) =>
            [.. Enumerable.Range(0, rows * columns).Select(at => entry(at / columns, at % columns))];
        double[] Wild(int spread) =>
            [.. DenseFamilies.Wild(rows, columns, spread, complex: false, random).Cast<Complex>().Select(z => z.Real)];
        int line = random.Next(Math.Min(rows, columns)), power = random.Next(-1000, 1000);
        return
        [
            SmallFamilies.Uniform(rows, columns, random),
            SmallFamilies.Rotation(rows, columns, random),
            SmallFamilies.Repeated(rows, columns, random),
            SmallFamilies.Singular(rows, columns, random),
            SmallFamilies.Deformed(rows, columns, random),
            SmallFamilies.WithValues(rows, columns, random, k => Math.Pow(1e-3, k)),
            Each((i, j) => i == j ? -1 : 0),
            Each((i, j) => i == (j + 1) % rows ? 1 : 0),
            Each((_, _) => 0),
            Each((_, _) => 0.1),
            Each((i, j) => i + (2 * j)),
            Each((_, j) => j == line ? 0 : random.Next(-2, 3)),
            Each((i, _) => i == line ? -0.0 : 1 + random.NextDouble()),
            Each((i, j) => j == i + 1 ? 1 : j == i ? 1e-9 : 0),
            Each((_, _) => Math.ScaleB(random.NextDouble() - 0.5, power)),
            Each((_, _) => random.Next(-9, 10) * double.Epsilon),
            Each((_, _) => (random.NextDouble() - 0.5) * double.MaxValue * 2),
            Each((_, _) => Math.ScaleB(random.NextDouble(), random.Next(4) == 0 ? -197 : -401)),
            Each((_, _) => Math.ScaleB(random.NextDouble(), random.Next(196, 202))),
            Wild(60),
            Wild(2100),
        ];
    }

    public static void Exactly(ISpectrumEvaluator evaluator, double[] a, string name)
    {
        Complex[,] matrix = DenseFamilies.Create(evaluator.Rows, evaluator.Columns, (i, j) => a[(i * evaluator.Columns) + j]);
        var exact = new ExactGram(matrix);
        (int count, Dyadic absolute) = (exact.Count, Widths.Dense(matrix, Precision.Double));
        void Check(Enclosure value, int rank)
        {
            ExactCounts.AssertHolds(exact.SingularValues, rank, value, name);
            Widths.AssertAtMost(absolute + ((Dyadic)value.Lower * (RelativeWidth / 2)), value, name);
        }

        Answers found = Answers.Of(evaluator, a);
        Check(found.Smallest, 0);
        Check(found.Largest, count - 1);
        Assert.All(Subjects.Widths.Select(lanes => Values(evaluator.WithLanes(lanes), a)).SelectMany(values => values.Index()).Distinct(),
            value => Check(value.Item, count - 1 - value.Index));

        // Some value is at most the bound, once that is raised by what it may lack.
        Assert.True(found.LowerBound >= 0 && exact.SingularValues(found.LowerBound).Below == 0, $"{name}: {found} is above σ_min.");
        Dyadic raised = (found.LowerBound + absolute + (2 * double.Epsilon)) * (Math.Pow(count, 1.0 / 8) * (1 + RelativeWidth));
        Assert.True(found.LowerBound == double.MaxValue || exact.SingularValues(raised).NotAbove > 0, $"{name}: {found} is too low.");

        CheckKappa(exact, a, found, evaluator, name);
        if (found.Sign is int sign)
        {
            Assert.True(sign == 0 ? found.LowerBound == 0 : sign == DeterminantSign(a, count), $"{name}: the sign is not {sign}.");
        }
    }

    public static Enclosure[] Values(ISpectrumEvaluator evaluator, double[] a)
    {
        var values = new Enclosure[Math.Min(evaluator.Rows, evaluator.Columns)];
        evaluator.Values(a, values);
        return values;
    }

    /// <summary>κ must hold the quotient of two checked ends, and be no more than a few roundings wider.</summary>
    private static void CheckKappa(ExactGram exact, double[] a, Answers found, ISpectrumEvaluator evaluator, string name)
    {
        (Enclosure smallest, Enclosure largest, Enclosure kappa) = (found.Smallest, found.Largest, found.Kappa);
        if (a.All(entry => entry == 0) || exact.Count == 1)
        {
            Assert.Equal(a.All(entry => entry == 0) ? new(double.PositiveInfinity, double.PositiveInfinity) : new Enclosure(1, 1), kappa);
        }
        else if (largest.Lower < 1e-250 || largest.Upper > 1e250)
        {
            // The ends of such a matrix are rounded to the range of a double, which its κ is not.
            int exponent = Math.ILogB(a.Max(Math.Abs));
            Assert.Equal(evaluator.ConditionNumber([.. a.Select(entry => Math.ScaleB(entry, -exponent))]), kappa);
        }
        else
        {
            Assert.True(kappa.Lower == 1 || (Dyadic)kappa.Lower * smallest.Upper <= largest.Lower, $"{name}: {found}");
            Assert.True(double.IsInfinity(kappa.Upper) || (Dyadic)kappa.Upper * smallest.Lower >= largest.Upper, $"{name}: {found}");
            Assert.InRange(kappa.Lower, Math.Max(1, largest.Lower / smallest.Upper * (1 - (8 * Contract.U))), kappa.Upper);
            Assert.InRange(kappa.Upper, 1, largest.Upper / smallest.Lower * (1 + (8 * Contract.U)));
        }
    }

    /// <summary>By Bareiss's elimination on whole numbers, whose divisions are exact.</summary>
    private static int DeterminantSign(double[] a, int n)
    {
        long least = a.Where(entry => entry != 0).Min(entry => ((Dyadic)entry).Exponent);
        BigInteger Whole(Dyadic entry) => entry.Sign == 0 ? 0 : entry.Significand << (int)(entry.Exponent - least);
        BigInteger[][] rows = [.. a.Select(entry => Whole(entry)).Chunk(n)];
        (int sign, BigInteger before) = (1, 1);
        for (int k = 0; k < n; before = rows[k][k], k++)
        {
            int pivot = Array.FindIndex(rows, k, row => !row[k].IsZero);
            if (pivot < 0)
            {
                return 0;
            }

            (rows[k], rows[pivot], sign) = (rows[pivot], rows[k], pivot == k ? sign : -sign);
            for (int i = k + 1; i < n; i++)
            {
                rows[i] = [.. rows[i].Select((entry, j) => ((entry * rows[k][k]) - (rows[i][k] * rows[k][j])) / before)];
            }
        }

        return sign * before.Sign;
    }
}
