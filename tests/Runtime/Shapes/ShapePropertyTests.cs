using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Shapes;

/// <summary>
/// A generated evaluator is checked in exact arithmetic on each matrix alone. Every other way must then give the same bits.
/// </summary>
public class ShapePropertyTests
{
    public static IEnumerable<object[]> Shapes =>
        Enumerable.Range(0, 64).Select(at => (Rows: (at / 8) + 1, Columns: (at % 8) + 1)).Concat(Evaluators.Larger)
            .Select(shape => new object[] { shape.Rows, shape.Columns });

    [Theory]
    [MemberData(nameof(Shapes))]
    public void EveryResultHoldsAndIsAsNarrowAsPromised(int rows, int columns)
    {
        // Exact arithmetic on a large matrix is too slow for the widest range, which comes last.
        int kinds = rows * columns * Math.Min(rows, columns) > 600 ? Math.Min(rows, columns) > 13 ? 5 : 20 : int.MaxValue;
        for (int seed = 0; seed < RealFamilies.Seeds; seed++)
        {
            foreach ((int kind, double[] a) in ShapeCheck.Matrices(rows, columns, new Random((100 * seed) + rows)).Take(kinds).Index())
            {
                ShapeCheck.Exactly(Evaluators.Annotated(rows, columns), a, $"seed {seed}, kind {kind}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void LoopsBatchesFloatsAndEveryWidthGiveTheSameBits(int rows, int columns)
    {
        var random = new Random(columns);
        ISpectrumEvaluator generated = Evaluators.Annotated(rows, columns), looped = new DynamicSpectrumEvaluator(rows, columns);
        double[][] matrices = [.. Enumerable.Range(0, RealFamilies.Seeds).SelectMany(_ => ShapeCheck.Matrices(rows, columns, random))];
        random.Shuffle(matrices);
        float[][] singles = [.. matrices.Select(a => Array.ConvertAll(a, entry => (float)Math.Clamp(entry, -3e38, 3e38)))];
        singles = [.. singles, .. singles.Select(a => Array.ConvertAll(a, entry => entry * 1e-40f))];
        Answers[] alone = [.. matrices.Select(a => Answers.Of(generated, a))];
        Answers[] widened = [.. singles.Select(a => Answers.Of(generated, (double[])[.. a]))];

        Assert.Equal(alone, matrices.Select(a => Answers.Of(looped, a)));
        Assert.Equal(widened, singles.Select(a => Answers.Of(generated, a)));
        Assert.All(matrices, a => Assert.Equal(ShapeCheck.Values(generated, a), ShapeCheck.Values(looped, a)));
        Assert.All(singles, a =>
        {
            var values = new Enclosure[Math.Min(rows, columns)];
            generated.Values(a, values);
            Assert.Equal(ShapeCheck.Values(generated, [.. a]), values);
        });
        foreach (ISpectrumEvaluator evaluator in new[] { generated, looped }.SelectMany(one => Subjects.Widths.Select(one.WithLanes)))
        {
            Assert.Equal(alone, Answers.OfBatch(evaluator, matrices.SelectMany(a => a).ToArray()));
            Assert.Equal(widened, Answers.OfBatch(evaluator, singles.SelectMany(a => a).ToArray()));
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 3)]
    [InlineData(6, 7)]
    public void ABatchOfAnyLengthOnAnyThreads(int rows, int columns)
    {
        var random = new Random(1);
        ISpectrumEvaluator evaluator = Evaluators.Annotated(rows, columns);
        double[][] matrices = [.. Enumerable.Range(0, 2000 / rows / columns).SelectMany(_ => ShapeCheck.Matrices(rows, columns, random))];
        Answers[] alone = [.. matrices.Select(a => Answers.Of(evaluator, a))];
        double[] all = [.. matrices.SelectMany(a => a)];

        Assert.All(
            Enumerable.Range(0, 100), count => Assert.Equal(alone[..count], Answers.OfBatch(evaluator, all[..(count * rows * columns)])));
        Assert.All([1, 2, 64, -1], threads => Assert.Equal(alone, Answers.OfBatch(evaluator, all, threads)));
    }
}
