using System.Numerics;
using System.Runtime.InteropServices;
using TraceBounds.Tests.Fixtures;
using static TraceBounds.Tests.Shapes.Evaluators;

namespace TraceBounds.Tests.Shapes;

/// <summary>What an evaluator of a shape promises besides its enclosures.</summary>
public class ShapeContractTests
{
    [Theory]
    [InlineData(1, 5)]
    [InlineData(2, 2)]
    [InlineData(3, 3)]
    [InlineData(6, 7)]
    [InlineData(13, 13)]
    public void NothingIsAllocatedEvenForHardMatrices(int rows, int columns)
    {
        ISpectrumEvaluator e = Annotated(rows, columns);
        double[] all = [.. ShapeCheck.Matrices(rows, columns, new Random(1)).SelectMany(a => a)], numbers = new double[all.Length];
        float[] singles = Array.ConvertAll(all, entry => (float)Math.Clamp(entry, -3e38, 3e38));
        (Enclosure[] results, int[] signs) = (new Enclosure[all.Length], new int[all.Length]);
        void Calls()
        {
            for (int at = 0, length = rows * columns; at < all.Length; at += length)
            {
                ReadOnlySpan<double> a = all.AsSpan(at, length);
                _ = (e.LowerBound(a), e.Smallest(a), e.Largest(a), e.ConditionNumber(a), e.ConditionNumber(singles.AsSpan(at, length)));
                e.Values(a, results);
                signs[0] = rows == columns ? e.DeterminantSign(a) : 0;
            }

            e.LowerBound(all, numbers);
            e.ConditionNumber(all, results);
            e.Smallest(singles, results);
        }

        Assert.Equal(0, Allocations.Of(Calls));
    }

    [Fact]
    public void TheLargestShapeRunsOnASmallStack()
    {
        double[] a = [.. ShapeCheck.Matrices(32, 32, new Random(1)).SelectMany(matrix => matrix)];
        Answers[] found = null;
        var thread = new Thread(() => found = Answers.OfBatch(S32x32.Instance, a), maxStackSize: 192 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal(Answers.OfBatch(S32x32.Instance, a), found);
    }

    [Fact]
    public void ATransformIsReadRowByRow()
    {
        Matrix4x4[] transforms =
            [.. Enumerable.Range(1, 9).Select(k => Matrix4x4.CreateScale(k, -2, 0.5f) * Matrix4x4.CreateTranslation(1, 2, 3))];
        float[] entries = MemoryMarshal.Cast<Matrix4x4, float>(transforms).ToArray();
        Answers[] expected = Answers.OfBatch(S4x4.Instance, entries);
        Enclosure[] kappa = new Enclosure[9], values = new Enclosure[4];
        new DynamicSpectrumEvaluator(4, 4).ConditionNumber(transforms, kappa);
        S4x4.Values(Matrix4x4.CreateScale(3, -2, 0.5f), values);

        Assert.Equal(expected, transforms.Select(m =>
            new Answers(S4x4.LowerBound(m), S4x4.Smallest(m), S4x4.Largest(m), S4x4.ConditionNumber(m), S4x4.DeterminantSign(m))));
        Assert.Equal(expected.Select(answers => (answers.Kappa, answers.Sign)), kappa.Select(value => (value, (int?)-1)));
        Assert.All(values.Zip([3, 2, 1, 0.5]), pair => Assert.True(pair.First.Contains(pair.Second)));
        Assert.Contains("expected 2×8", Assert.Throws<ArgumentException>(() => S2x8.Instance.Smallest(Matrix4x4.Identity)).Message);
        Assert.Contains("expected 2×8", Assert.Throws<ArgumentException>(() => S2x8.Instance.Smallest(transforms, kappa)).Message);

        S4x4.Largest(transforms, kappa);
        Assert.Equal(transforms.Select(S4x4.Largest), kappa);
    }

    // No float is 2^24 + 1.
    [Fact]
    public void WholeNumbersBindToDoubles() => Assert.All(
        [S1x1.Largest([16_777_217]), S1x1.Instance.Largest([16_777_217]), new DynamicSpectrumEvaluator(1, 1).Largest([16_777_217])],
        value => Assert.True(value.Contains(16_777_217)));

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void ABadValueIsNamedWhereverItIs(double bad)
    {
        foreach (ISpectrumEvaluator e in new[] { S1x3.Instance, S2x2.Instance, S3x3.Instance, S4x3.Instance, S3x5.Instance })
        {
            int length = e.Rows * e.Columns;
            for (int at = 0; at < length; at++)
            {
                // Zeros around it give it the best chance to be lost.
                double[] batch = [.. Enumerable.Range(0, 19 * length).Select(k => at % 2 == 0 && k / length == at ? 0 : Math.Sin(k))];
                batch[(at * length) + at] = bad;
                double[] one = batch[(at * length)..((at + 1) * length)];
                string place = $"row {at / e.Columns}, column {at % e.Columns}";
                Action[] alone =
                [
                    () => e.LowerBound(one), () => e.Smallest(one), () => e.Largest(one), () => e.ConditionNumber(one),
                    () => e.Values(one, new Enclosure[3]), () => e.Smallest(Array.ConvertAll(one, entry => (float)entry)),
                ];
                Assert.All(alone, call => Assert.Contains(place, Assert.Throws<ArgumentException>("matrix", call).Message));
                Assert.Contains(
                    $"matrices[{(at * length) + at}] (matrix {at}, {place})",
                    Assert.Throws<ArgumentException>("matrices", () => e.ConditionNumber(batch, new Enclosure[19])).Message);
            }
        }
    }

    [Fact]
    public void OtherArgumentsAreChecked()
    {
        double[] a = new double[84];
        static string Message(string parameter, Action call) => Assert.Throws<ArgumentException>(parameter, call).Message;
        Assert.Contains("length 41; for 6 rows and 7 columns, expected 42", Message("matrix", () => S6x7.Smallest(a.AsSpan(..41))));
        Assert.Contains("expected a multiple of 42", Message("matrices", () => S6x7.LowerBound(a.AsSpan(..83), new double[2])));
        Assert.Contains("expected at least 2", Message("destination", () => S6x7.Largest(a, new Enclosure[1])));
        Assert.Contains("expected at least 6", Message("destination", () => S6x7.Values(a.AsSpan(..42), new Enclosure[5])));
        Assert.Contains("overlaps", Message("destination", () => S6x7.LowerBound(a, a.AsSpan(82..))));
        Assert.Throws<ArgumentOutOfRangeException>("maxDegreeOfParallelism", () => S6x7.LowerBound(a, new double[2], 0));
        Assert.Throws<InvalidOperationException>(() => S6x7.Instance.DeterminantSign(a.AsSpan(..42)));
        Assert.Throws<ArgumentOutOfRangeException>("rows", () => new DynamicSpectrumEvaluator(0, 3));
        Assert.Throws<ArgumentOutOfRangeException>("columns", () => new DynamicSpectrumEvaluator(3, 33));
    }

    [Fact]
    public void TheInputAndTheRestOfTheDestinationAreLeftAlone()
    {
        double[] a = [.. ShapeCheck.Matrices(8, 8, new Random(1)).SelectMany(matrix => matrix)], before = [.. a];
        Enclosure[] results = [.. Enumerable.Repeat(new Enclosure(7, 7), (a.Length / 64) + 1)];
        S8x8.ConditionNumber(a, results);
        Assert.All(Enumerable.Range(0, a.Length / 64), k => S8x8.Values(a.AsSpan(64 * k, 64), results));
        Assert.Equal(before, a);
        Assert.Equal(new(7, 7), results[^1]);
    }

    [FlushingFact]
    public void AThreadThatFlushesGetsTheSameBitsOrARefusal()
    {
        double[] ordinary = [.. ShapeCheck.Matrices(4, 4, new Random(1)).Take(14).SelectMany(a => a)];
        (float[] tinyFloats, double[] tinyDoubles) = ([1e-38f, 0, 0, 1e-39f], [4e-310, 1e-310, 1e-310, 4e-310]);
        Func<object>[] fragile = [() => S2x2.Smallest(tinyFloats), () => S2x2.ConditionNumber(tinyDoubles)];
        Assert.All(FlushingThread.Modes, mode =>
        {
            Assert.Equal(
                Answers.OfBatch(S4x4.Instance, ordinary), FlushingThread.Run(mode, () => Answers.OfBatch(S4x4.Instance, ordinary)));
            Assert.All(fragile,
                call => Assert.Matches("flush", Assert.Throws<InvalidOperationException>(() => FlushingThread.Run(mode, call)).Message));
        });
    }

    [Fact]
    public void ASmallSpectrumAgreesWithItself()
    {
        foreach (double[] a in ShapeCheck.Matrices(5, 4, new Random(1)).Take(5))
        {
            var spectrum = SingularSpectrum.Of(Dense.FromRows(5, 4, a));
            Enclosure[] values = spectrum.Values();
            Assert.Equal([spectrum.Largest(), spectrum.Smallest()], [values[0], values[^1]]);
            Assert.Equal(values.OrderByDescending(value => (value.Lower, value.Upper)), values);
        }
    }
}
