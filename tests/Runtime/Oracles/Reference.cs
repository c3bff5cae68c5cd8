using TraceBounds.CompilerServices;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests.Oracles;

/// <summary>What is known about a regular matrix, and the check of every member of an evaluator against it.</summary>
internal sealed record Reference(TestMatrix Matrix, IReadOnlyDictionary<int, Dyadic> Traces, Dyadic Smallest, Dyadic Largest)
{
    public static Reference Compute(TestMatrix matrix, int order)
    {
        var exact = new ExactMatrix(matrix);
        return new(matrix, exact.Traces(order).Index().ToDictionary(), exact.SingularValue(0), exact.SingularValue(matrix.Size - 1));
    }

    /// <param name="evaluator">The evaluator to check.</param>
    /// <param name="conditioning">For a tridiagonal matrix, how far a relative change of its entries can move λ_min.</param>
    public void Check(Evaluator evaluator, double conditioning = 0)
    {
        int m = evaluator.M, n = Matrix.Size, root = Matrix.IsTridiagonal ? 1 : 2;
        string what = $"{Matrix}, M = {m}";
        double factorError = 10 * Contract.U * conditioning;
        Results results = Matrix.Evaluate(evaluator);

        Assert.Equal(results.Trace, results.Traces[m - 1]);
        foreach (int k in Traces.Keys.Where(k => k >= 1 && k <= m))
        {
            Contract.Near(Traces[k], results.Traces[k - 1], Contract.TraceTolerance(n, k) + (k * factorError), $"{what}, J_{k}");
        }

        Dyadic thetaPower = ((Dyadic)1).Divide(Traces[m]);
        double tolerance = Contract.BoundTolerance(n, m) + factorError;
        Contract.JustBelowRoot(thetaPower, root * m, results.LowerBound, tolerance, $"{what}, LowerBound");

        Contract.Contains(results.Smallest, Smallest, $"{what}, σ_min");
        Contract.Contains(results.Condition, Largest.Divide(Smallest), $"{what}, κ");
        Contract.AtLeastRoot(thetaPower, root * m, results.Smallest.Lower, tolerance, $"{what}, σ_min");
        if (Traces.TryGetValue(m - 1, out Dyadic before))
        {
            Contract.AtMostRoot(before.Divide(Traces[m]), root, results.Smallest.Upper, 2 * m * tolerance, $"{what}, σ_min");
        }
    }
}
