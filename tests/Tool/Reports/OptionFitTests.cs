namespace TraceBounds.Tool.Tests.Reports;

public sealed class OptionFitTests
{
    private const string Indefinite = "%%MatrixMarket matrix coordinate integer symmetric\n2 2 3\n1 1 1\n2 1 2\n2 2 1\n";

    private static readonly string Full = MatrixText.Market(new double[,] { { 4, 1, 1 }, { 1, 4, 1 }, { 1, 1, 4 } });

    [Fact]
    public void OnlyTridiagonalInsistsOnAPositiveDefiniteMatrix()
    {
        var refused = Outcome.OfInput(Indefinite, "--tridiagonal");

        refused.AssertRefused(5, "not positive definite, or too near singular to tell: the pivot of row 2");
        refused.AssertComplaint(1, "--symmetric");
        Reference.AssertEncloses(Outcome.OfInput(Indefinite, "--json").Json["conditionNumber"], 3);
        Reference.AssertEncloses(Outcome.OfInput(Indefinite, "--json", "--symmetric").Json["conditionNumber"], 3);
    }

    [Fact]
    public void ADefiniteMatrixHasItsTraceUnderSymmetricToo() =>
        Assert.Equal(Outcome.OfInput("2 1\n2 0\n", "--tridiagonal", "--json"), Outcome.OfInput("2 1\n2 0\n", "--symmetric", "--json"));

    [Fact]
    public void AResultThatDoesNotExistIsRefused()
    {
        Outcome.OfInput(Full, "--convergence").AssertRefused(null, "--convergence needs");
        Outcome.OfInput(Indefinite, "--convergence").AssertRefused(null, "this one is not positive definite");
        Outcome.OfInput("[4 1 2; 1 4 1; 1 1 4]", "--eigenvalues").AssertRefused(null, "not symmetric; use --singular-values");
        Outcome.OfInput("2 1\n3 0\n", "--eigenvalues").AssertRefused(null, "add --symmetric");
    }

    [Fact]
    public void ExtendedPrecisionMindsTheLimitOfADenseMatrix() =>
        Outcome.OfInput(MatrixText.TwoBands(16_385, 2, 1), "--symmetric", "--precision", "extended")
            .AssertRefused(null, "16385×16385 entries are more than the limit of 268,435,456");

    [Theory]
    [InlineData(true, "--order", "4")]
    [InlineData(true, "--method", "oqds")]
    [InlineData(false, "--precision", "extended")]
    public void AnOptionWithoutEffectGetsAWarning(bool isDense, string option, string value)
    {
        string text = isDense ? Full : "2 1\n3 0\n";

        var outcome = Outcome.OfInput(text, "--singular-values", option, value);

        Assert.Equal((0, Outcome.OfInput(text, "--singular-values").Output), (outcome.Status, outcome.Output));
        Assert.Matches($@"\Atracebounds: warning: {option} .*has no effect[^\n]+\n\z", outcome.OtherErrors);
    }
}
