using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;
using static System.StringComparison;

namespace TraceBounds.Tests;

/// <summary>On a thread that flushes subnormal numbers, a call is right or says why it cannot be.</summary>
public class FlushingTests
{
    private static readonly FlushMode[] Modes = FlushingThread.Modes;

    [FlushingFact]
    public void EachModeIsDetected()
    {
        Assert.All(Modes, mode => Assert.Equal((mode, true), FlushingThread.Run(mode, () => (Flushing.Mode, Subnormals.AreFlushed))));
        Assert.Equal((FlushMode.None, false), (Flushing.Mode, Subnormals.AreFlushed));
    }

    [FlushingFact]
    public void OnlyAHelperInTheCallersModeTakesParts()
    {
        FlushMode[] modes = [FlushMode.None, .. Modes];
        foreach ((FlushMode caller, FlushMode helper) in modes.SelectMany(_ => modes, (caller, helper) => (caller, helper)))
        {
            // The helper runs to its end before the caller starts, so it takes every part or none.
            int[] takers = new int[3];
            int callersId = FlushingThread.Run(caller, () =>
            {
                ForkJoin.ForEach(takers.Length, parallelism: 2, part => takers[part] = Environment.CurrentManagedThreadId, Help);
                return Environment.CurrentManagedThreadId;
            });
            Assert.DoesNotContain(0, takers);
            Assert.All(takers, taker => Assert.Equal(caller != helper, taker == callersId));

            void Help(IThreadPoolWorkItem job) => FlushingThread.Run(helper, () =>
            {
                job.Execute();
                return 0;
            });
        }
    }

    [FlushingFact]
    public void AnEndBelowTheNormalRangeIsRefused()
    {
        foreach (Unbounded sign in new Unbounded[] { 1, -1 })
        {
            foreach (Unbounded tiny in new[] { sign.ScaleB(-1023), sign.ScaleB(-1074), sign.ScaleB(-5000) })
            {
                AssertRefused(() => tiny.RoundUp());
                AssertRefused(() => tiny.RoundDown());
            }
        }

        Unbounded least = Unbounded.One.ScaleB(-1022);
        double[] ends = FlushingThread.Run(() => new[] { least.RoundDown(), least.RoundUp(), Unbounded.Zero.RoundUp() });
        Assert.Equal([Math.ScaleB(1, -1022), Math.ScaleB(1, -1022), 0], ends);
    }

    [FlushingFact]
    public void TheMembersOfATinyEnclosureAreRefused()
    {
        Enclosure narrow = new(1e-300, Math.BitIncrement(1e-300)), subnormal = new(1e-320, 2e-320), ordinary = new(0, 3);
        AssertRefused(() => narrow.Width);
        AssertRefused(() => subnormal.Midpoint);
        AssertRefused(() => subnormal.Contains(0));
        AssertRefused(() => ordinary.Contains(-1e-320));
        AssertRefused(() => subnormal.ToString("G3", formatProvider: null));
        Assert.Equal((3, 1.5, true), FlushingThread.Run(() => (ordinary.Width, ordinary.Midpoint, narrow.Contains(1e-300))));
    }

    [FlushingFact]
    public void OrdinaryInputGivesTheSameBits()
    {
        TestMatrix dominant = Families.Dominant(700, seed: 1);
        TestMatrix[] matrices =
            [dominant, Families.Coupled(700, seed: 2), dominant with { IsTridiagonal = true }, dominant.With(true, 9, 0)];
        var batch = new TestBatch(20, [.. Enumerable.Range(0, 19).Select(seed => Families.Dominant(20, seed))], interleaved: true);
        float[] diagonal = [2, 3, 4], offDiagonal = [0, -1];
        foreach (var evaluator in Subjects.All(4))
        {
            Assert.All(matrices, matrix => AssertSameBits(() => matrix.Evaluate(evaluator).All));
            AssertSameBits(() => [.. batch.Evaluate(evaluator).Traces, .. batch.Evaluate(evaluator).Bounds]);
            AssertSameBits(() => [evaluator.LowerBound(Bidiagonal.FromEntries(diagonal, offDiagonal))]);
        }
    }

    [FlushingFact]
    public void TracesBelowTheNormalRangeAreExact()
    {
        // J_m = 3·1024^−2m.
        TestMatrix matrix = Families.Constant(3, 1024, 0);
        double[] expected = [.. Enumerable.Range(1, 64).Select(m => Math.ScaleB(3, -20 * m))];
        Assert.Contains(expected, double.IsSubnormal);
        Assert.All(Modes, mode => Assert.Equal(expected, FlushingThread.Run(mode, () => matrix.Evaluate(new DynamicEvaluator(64)).Traces)));

        var batch = new TestBatch(3, [.. Enumerable.Repeat(matrix, 9)], interleaved: false);
        Assert.All(FlushingThread.Run(() => batch.Evaluate(new DynamicEvaluator(53)).Traces), trace => Assert.Equal(expected[52], trace));
    }

    [FlushingFact]
    public void ASubnormalValueIsRefusedWhereverItIs()
    {
        var evaluator = Subjects.Generated(4);
        TestMatrix ordinary = Families.Dominant(40, seed: 1);
        foreach ((bool onDiagonal, int row, double value) in new[] { (true, 0, 5e-324), (true, 39, -2e-308), (false, 38, 2e-308) })
        {
            TestMatrix matrix = ordinary.With(onDiagonal, row, value);
            AssertRefused(() => evaluator.Trace(matrix.Bidiagonal));
            AssertRefused(() => evaluator.EncloseConditionNumber(matrix.Tridiagonal));
            AssertRefused(() => SingularValues.Smallest(matrix.Bidiagonal));
            AssertRefused(() => AllValues(matrix, SingularValueMethod.Dqds));
            foreach ((bool interleaved, bool padded) in new[] { (false, false), (false, true), (true, false), (true, true) })
            {
                var batch = new TestBatch(40, [.. Enumerable.Repeat(ordinary, 7), matrix], interleaved, padded);
                AssertRefused(() => batch.Evaluate(evaluator));
            }
        }

        float[] normal = [1, 1], subnormal = [1, -1e-38f];
        AssertRefused(() => evaluator.Trace(Bidiagonal.FromEntries(subnormal, normal.AsSpan(1))));
        AssertRefused(() => evaluator.Trace(Bidiagonal.FromEntries(normal, subnormal.AsSpan(1))));
    }

    // An ordinary thread is tested against exact arithmetic elsewhere, so it serves as the reference, within both calls' errors.
    [FlushingFact]
    public void AMatrixOfAnyRangeIsRightOrRefused()
    {
        var evaluator = Subjects.Generated(4);
        int answered = 0;
        foreach (TestMatrix matrix in WideMatrices())
        {
            Results expected = matrix.Evaluate(evaluator);
            double tolerance = 2 * Contract.TraceTolerance(matrix.Size, evaluator.M);
            if (expected.LowerBound < Binary.LeastNormal || HasSubnormal(matrix))
            {
                AssertRefused(() => matrix.Evaluate(evaluator));
                continue;
            }

            foreach (FlushMode mode in Modes)
            {
                Results actual = FlushingThread.Run(mode, () => matrix.Evaluate(evaluator));
                AssertNear([.. expected.Traces, expected.LowerBound], [.. actual.Traces, actual.LowerBound], tolerance, matrix);
                Assert.True(actual.Smallest.Lower <= expected.Smallest.Upper && expected.Smallest.Lower <= actual.Smallest.Upper);
                Assert.True(actual.Condition.Lower <= expected.Condition.Upper && expected.Condition.Lower <= actual.Condition.Upper);
                answered++;
            }
        }

        Assert.InRange(answered, 100, int.MaxValue);
    }

    [FlushingFact]
    public void TheSolversAreRightForAnyNormalValues()
    {
        foreach (TestMatrix matrix in WideMatrices().Where(matrix => !HasSubnormal(matrix) && !matrix.IsTridiagonal))
        {
            double[] expected = AllValues(matrix, SingularValueMethod.Dqds);
            double tolerance = 2 * 32 * matrix.Size * Contract.U;
            foreach (FlushMode mode in Modes)
            {
                AssertNear([expected[^1]], [FlushingThread.Run(mode, () => SingularValues.Smallest(matrix.Bidiagonal))], tolerance, matrix);
                foreach (SingularValueMethod method in Enum.GetValues<SingularValueMethod>())
                {
                    AssertNear(expected, FlushingThread.Run(mode, () => AllValues(matrix, method)), tolerance, matrix);
                }
            }
        }
    }

    [FlushingFact]
    public void TheGuardAllocatesNothing()
    {
        TestMatrix matrix = Families.Dominant(700, seed: 1);
        void Calls()
        {
            Order4.EncloseConditionNumber(matrix.Bidiagonal);
        }

        Assert.Equal(0, FlushingThread.Run(() => Allocations.Of(Calls)));
    }

    [FlushingFact]
    public void TheFormulaeGiveTheSameBitsOrRefuse()
    {
        TestMatrix squares = Families.Dominant(30, seed: 1).Map(value => value * value);
        (double[] q, double[] e) = (squares.Diagonal, squares.OffDiagonal);
        (float[] singleQ, float[] singleE) = ([.. q.Select(value => (float)value)], [.. e.Select(value => (float)value)]);
        foreach (Formula formula in Enum.GetValues<Formula>())
        {
            AssertSameBits(() => [Formulae.Trace<double>(q, e, 32, formula), Formulae.Trace<float>(singleQ, singleE, 8, formula)]);
            AssertRefused(() => Formulae.Trace<double>([1e160], [], 2, formula));
            AssertRefused(() => Formulae.Trace<double>([1e-300, 1e-300], [1e-310], 1, formula));
            AssertRefused(() => Formulae.Trace<float>([1e20f], [], 2, formula));
            AssertRefused(() => Formulae.Trace<float>([1e-38f], [], 1, formula));
        }
    }

    private static IEnumerable<TestMatrix> WideMatrices()
    {
        int[] sizes = [2, 5, 40, 150, 500], spreads = [3, 30, 300, 600, 1100, 2000];
        for (int seed = 0; seed < 60; seed++)
        {
            (int size, int spread) = (sizes[seed % sizes.Length], spreads[seed % spreads.Length]);
            TestMatrix wild = Families.Wild(size, seed, spread);
            yield return wild;
            yield return wild.Map(Math.Abs) with { IsSquares = true };
            yield return Families.GradedTridiagonal(size, seed, spread / 2);
            yield return Families.Graded(Math.Min(size, 150), seed);
            yield return Families.Glued(size, seed).With(onDiagonal: seed % 2 == 0, size / 3, Math.ScaleB(1, -500 - seed));
        }
    }

    private static bool HasSubnormal(TestMatrix matrix) => matrix.Diagonal.Concat(matrix.OffDiagonal).Any(double.IsSubnormal);

    private static double[] AllValues(TestMatrix matrix, SingularValueMethod method)
    {
        double[] values = new double[matrix.Size];
        SingularValues.Compute(matrix.Bidiagonal, values, method);
        return values;
    }

    private static void AssertNear(double[] expected, double[] actual, double tolerance, TestMatrix matrix) =>
        Assert.All(expected.Zip(actual), pair => Assert.True(
            pair.First == pair.Second || Math.Abs(pair.First - pair.Second) <= (tolerance * pair.First) + double.Epsilon,
            $"{matrix}: expected {pair.First}, got {pair.Second}."));

    private static void AssertSameBits(Func<double[]> work) =>
        Assert.All(Modes, mode => Assert.Equal(work(), FlushingThread.Run(mode, work)));

    private static void AssertRefused<T>(Func<T> work) => Assert.All(Modes, mode =>
        Assert.Contains("flush", Assert.Throws<InvalidOperationException>(() => FlushingThread.Run(mode, work)).Message, Ordinal));
}
