using System.Text.Json.Nodes;
using TraceBounds.Tests;

namespace TraceBounds.Tool.Tests.Commands;

public sealed class PrecisionTests
{
    private static readonly string Hilbert = Path.Combine(Repository.EdgeCorpus, "general", "hilbert_15.mtx");

    [Theory]
    [InlineData("auto", "extended", true)]
    [InlineData("extended", "extended", true)]
    [InlineData("double", "double", false)]
    public void OnlyExtendedPrecisionResolvesTheHilbertMatrix(string choice, string used, bool resolved)
    {
        JsonNode report = Outcome.Of(Hilbert, "--json", "--precision", choice).Json;

        Assert.Equal(used, (string)report["precision"]);
        Assert.Equal(resolved, Width(report) < 1e-3);
    }

    [Fact]
    public void AWideEnclosurePointsToExtendedPrecision() =>
        Assert.Contains("--precision extended", Outcome.Of(Hilbert, "--precision", "double").Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("auto", "double")]
    [InlineData("extended", "extended")]
    public void AGoodResultIsRepeatedOnlyOnRequest(string choice, string used)
    {
        JsonNode report = Outcome.OfInput("2 1\n2 0\n", "--symmetric", "--json", "--precision", choice).Json;

        Assert.Equal(used, (string)report["precision"]);
        Reference.AssertEncloses(report["conditionNumber"], 3);
    }

    // Blocks [a a; 1 1 + 2^−50] have the determinant a·2^−50, and κ is their squared norm over that, to 15 digits.
    [Theory]
    [InlineData(1, "tridiagonal", 4)]
    [InlineData(2, "banded", 5)]
    public void BandsAreRepeatedAsADenseMatrix(double a, string kind, double kappaOver2To50)
    {
        double[,] block = { { a, a }, { 1, 1 + Math.ScaleB(1, -50) } };
        string text = MatrixText.Market(100, 100, 1, (i, j) => i / 2 == j / 2 ? block[i % 2, j % 2] : 0);

        JsonNode report = Outcome.OfInput(text, "--json").Json;

        Assert.Equal((kind, "extended"), ((string)report["kind"], (string)report["precision"]));
        Assert.InRange(Width(report), 0, 1e-3);
        Reference.AssertEncloses(report["conditionNumber"], Math.ScaleB(kappaOver2To50, 50));
        Assert.Equal((50, 50), ((int)report["rank"]["lower"], (int)report["rank"]["upper"]));
    }

    [Fact]
    public void ExtendedPrecisionKeepsWhatTheBandsProve()
    {
        // The determinant is 3/4, so λ_min is 0.75e−100, far below the radius of any dense reduction.
        JsonNode report = Outcome.OfInput("1e100 0.5\n1e-100 0\n", "--tridiagonal", "--json", "--precision", "extended").Json;

        Reference.AssertClose(0.75e-100, Reference.Number(report["smallestSingularValue"]["lower"]));
    }

    [Fact]
    public void ALongBandIsNeitherRepeatedNorReduced()
    {
        // Blocks [2 2; 1 1] have rank 1, which the two ends cannot show.
        string text = MatrixText.Market(2002, 2002, 1, (i, j) => i / 2 == j / 2 ? 2 - (i % 2) : 0);

        JsonNode report = Outcome.OfInput(text, "--json", "--largest", "1", "--smallest", "1").Json;

        Assert.Equal(("banded", "double"), ((string)report["kind"], (string)report["precision"]));
        Assert.Equal((1001, 1001), ((int)report["rank"]["lower"], (int)report["rank"]["upper"]));
        Reference.AssertEncloses(report["singularValueEnclosures"][0], Math.Sqrt(10));
        Assert.Equal(report["smallestSingularValue"]["upper"].ToString(), report["singularValueEnclosures"][1]["upper"].ToString());
    }

    private static double Width(JsonNode report) =>
        (Reference.Number(report["conditionNumber"]["upper"]) / Reference.Number(report["conditionNumber"]["lower"])) - 1;
}
