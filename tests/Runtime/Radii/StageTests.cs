using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>The radius of each stage of an orthogonal reduction, against docs/proofs/dense.md and against the stage's real error.</summary>
public class StageTests
{
    private static readonly Band Small = Band.Seeded(9, 5), TwoPanels = Band.Seeded(20, 18);
    private static readonly Band Narrow = Band.Seeded(9, 7, below: 2, above: 1), Upper = Band.Seeded(7, 7, below: 0, above: 3);
    private static readonly Lazy<Dyadic[]> OfSmall = Exact(Small), OfTwoPanels = Exact(TwoPanels);
    private static readonly Lazy<Dyadic[]> OfNarrow = Exact(Narrow), OfUpper = Exact(Upper);

    public static TheoryData<int> Widths => [.. Subjects.Widths];

    public static IEnumerable<object[]> Arithmetics =>
        new[] { Precision.Double, Precision.Extended }
            .SelectMany(precision => Subjects.Widths.Select(lanes => new object[] { precision, lanes }));

    // The long columns reach groups of 16 and of 32 terms.
    [Theory]
    [MemberData(nameof(Arithmetics))]
    public void SingleReflectorsGiveTheProvedRadius(Precision precision, int lanes)
    {
        var stages = Stages.Of(precision, Stages.Options(lanes));
        foreach (Band a in (Band[])[Band.Seeded(1, 1), Band.Seeded(2, 2), Small, Band.Seeded(24, 24), Band.Seeded(1100, 3)])
        {
            AssertIsProved(stages.Triangulate(a));
            AssertIsProved(stages.Bidiagonalise(a));
        }
    }

    // On one lane, the longest panel's own reflectors cost more than its products.
    [Theory]
    [MemberData(nameof(Widths))]
    public void PanelsGiveTheProvedRadius(int lanes)
    {
        var stages = Stages.Of(Precision.Double, Stages.Options(lanes, panels: true));
        foreach (Band a in (Band[])[Band.Seeded(16, 16), TwoPanels, Band.Seeded(270, 35), Band.Seeded(700, 16)])
        {
            AssertIsProved(stages.Triangulate(a));
            AssertIsProved(stages.Bidiagonalise(a));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void ComplexStagesGiveTheProvedRadius(int lanes)
    {
        foreach (Stages stages in ((bool[])[false, true]).Select(panels => Stages.OfComplex(Stages.Options(lanes, panels))))
        {
            foreach (Band a in (Band[])[Band.Seeded(1, 1), Small, TwoPanels, Band.Seeded(270, 35)])
            {
                AssertIsProved(stages.Triangulate(a));
                AssertIsProved(stages.Bidiagonalise(a));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Arithmetics))]
    public void TheStagesOfABandGiveTheProvedRadius(Precision precision, int lanes)
    {
        var stages = Stages.Of(precision, Stages.Options(lanes));
        foreach ((int below, int above) in ((int, int)[])[(1, 0), (1, 1), (0, 3), (4, 0), (9, 8)])
        {
            (Outcome triangle, Outcome chase) = stages.ReduceBand(Band.Seeded(24 + below, 24, below, above));
            AssertIsProved(triangle);
            AssertIsProved(chase);
        }
    }

    [Theory]
    [MemberData(nameof(Arithmetics))]
    public void NoStageMovesASingularValueByMoreThanItsRadius(Precision precision, int lanes)
    {
        var stages = Stages.Of(precision, Stages.Options(lanes));
        AssertIsWithinRadius(OfSmall.Value, stages.Triangulate(Small));
        AssertIsWithinRadius(OfSmall.Value, stages.Bidiagonalise(Small));
        AssertIsWithinRadius(OfNarrow.Value, stages.ReduceBand(Narrow).Triangle);

        // With no band below the diagonal, all the error is the chase's.
        AssertIsWithinRadius(OfUpper.Value, stages.ReduceBand(Upper).Chase);
    }

    [Fact]
    public void NoPanelMovesASingularValueByMoreThanItsRadius()
    {
        var stages = Stages.Of(Precision.Double, Stages.Options(LaneWidth.Widest, panels: true));
        AssertIsWithinRadius(OfTwoPanels.Value, stages.Triangulate(TwoPanels));
        AssertIsWithinRadius(OfTwoPanels.Value, stages.Bidiagonalise(TwoPanels));
    }

    // 1024 rows of 2 columns make 32 leaves, whose 64 rows make 2, whose 4 rows make 1, whose 2 rows are bidiagonalised.
    [Fact]
    public void TheLeavesOfALevelAddAsSquaresAndTheLevelsAreSummed()
    {
        double[] first = [.. Enumerable.Range(1, 32).Select(leaf => leaf / 8.0)];
        var leaves = new Queue<double>([.. first, 3, 4, 7]);
        var reducer = new StandInReducer<Plain<Lanes1>>(_ => leaves.Dequeue(), _ => 11);
        double radius = new TallTree<Plain<Lanes1>>(reducer, columns: 2, new(1) { LeafRows = 1 })
            .Reduce(rows: 1024, (_, _) => { }, new double[2], new double[1], default);
        Assert.Empty(leaves);
        Proof.AssertAgrees(Math.Sqrt(first.Sum(leaf => leaf * leaf)) + 5 + 7 + 11, radius);
    }

    private static Lazy<Dyadic[]> Exact(Band a) => new(() => new ExactGram(a.Entries).Values());

    private static void AssertIsProved(Outcome outcome) => Proof.AssertAgrees(outcome.Proved, outcome.Radius);

    /// <summary>The values ascend. They are right to 2^−120, which is below a millionth of any radius.</summary>
    private static void AssertIsWithinRadius(Dyadic[] values, Outcome outcome)
    {
        var result = new ExactGram(outcome.Result);
        Assert.All(values, (value, rank) => Assert.True(
            result.SingularValues(value - outcome.Radius).Below <= rank && result.SingularValues(value + outcome.Radius).NotAbove > rank,
            $"Value {rank} has moved by more than {outcome.Radius}."));
    }
}
