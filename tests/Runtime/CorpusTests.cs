using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

public class CorpusTests
{
    private static readonly int[] Orders = [1, 2, 3, 4, 8, 16, 32];

    public static TheoryData<string> Edge => CorpusMatrix.Names(Repository.EdgeCorpus);

    public static TheoryData<string> StCollection => CorpusMatrix.Names(Repository.StCollection);

    [Theory]
    [MemberData(nameof(Edge))]
    public void HardMatrix(string name) => Check(new CorpusMatrix(Repository.EdgeCorpus, name));

    [StCollectionTheory]
    [MemberData(nameof(StCollection))]
    public void RealMatrix(string name) => Check(new CorpusMatrix(Repository.StCollection, name));

    private static void Check(CorpusMatrix corpus)
    {
        TestMatrix matrix = corpus.Matrix;
        foreach (var evaluator in Orders.SelectMany(Subjects.All))
        {
            switch (corpus.Status)
            {
                case "singular":
                    RefusalTests.AssertSingular(matrix.Evaluate(evaluator));
                    break;
                case "not positive definite":
                    RefusalTests.AssertEveryMemberThrows<NotPositiveDefiniteException>(evaluator, matrix);
                    break;
                default:
                    double conditioning = matrix.IsTridiagonal ? corpus.Largest.Divide(corpus.Smallest).ToDouble() : 0;
                    new Reference(matrix, corpus.Traces, corpus.Smallest, corpus.Largest).Check(evaluator, conditioning);
                    break;
            }
        }
    }
}
