using System.Text.Json.Nodes;
using TraceBounds.Tool.Commands;
using TraceBounds.Tool.Reading;
using TraceBounds.Tool.Reports;

namespace TraceBounds.Tool.Tests.Reports;

public sealed class ReportTests
{
    [Fact]
    public void TextBoundsAreRoundedOutward()
    {
        // For the 1×1 matrix (3), J_1 = 1/9, and every bound is 3 or just beyond it.
        string text = Outcome.OfInput("3 0", "--order", "1").Output;

        Assert.Contains("J_1 = 0.111111111111\n", text, StringComparison.Ordinal);
        Assert.Contains("θ_1 = 2.99999999999\n", text, StringComparison.Ordinal);
        Assert.Matches(@"σ_min in \[(3|2\.99999999999), (3|3\.00000000001)\]", text);
    }

    [Theory]
    [InlineData("0 0", "N = 1, singular")]
    [InlineData("1e-100 0", "J_8 = Infinity (beyond the range of a double")]
    [InlineData("1e100 0", "J_8 = 0 (beyond the range of a double")]
    public void TheTextExplainsATraceThatIsNotANormalNumber(string input, string text) =>
        Assert.Contains(text, Outcome.OfInput(input).Output, StringComparison.Ordinal);

    [Fact]
    public void AConditionNumberBeyondADoubleIsNotCalledSingular()
    {
        // κ = 1e600, so its lower bound is the largest double.
        string text = Outcome.OfInput("1e300 0\n1e-300 0").Output;

        Assert.DoesNotContain(", singular", text, StringComparison.Ordinal);
        Assert.Contains("bidiagonal, N = 2\n", text, StringComparison.Ordinal);
        Assert.Contains("κ in [1.79769313486e+308, Infinity]\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void NotesStandBelowTheShapeOnOneLineEach()
    {
        using var matrix = MatrixReader.Read(new MemoryStream("2 1\n3 0\n"u8.ToArray()), new ReadOptions(default, false));
        matrix.Notes.Add("The column 'a\nb' is ignored.");
        using var output = new StringWriter { NewLine = "\n" };
        var watcher = new Watcher(new Terminal(Stream.Null, output, TextWriter.Null, IsInteractive: false), TimeProvider.System);

        TextReport.Write(Report.Create(matrix, new ReportOptions(), watcher), output);

        Assert.Matches(@"\AMatrix .*\nNote +The column 'a b' is ignored\.\nCondition number ", output.ToString());
    }

    [Fact]
    public void AWarningOnTheFileGoesToStandardErrorAndIntoTheNotes()
    {
        var outcome = Outcome.OfInput("2 1\n2 1\n2.", "--json");

        string withoutNotes = outcome.Output[..outcome.Output.IndexOf("\"notes\"", StringComparison.Ordinal)];
        Assert.StartsWith(withoutNotes, Outcome.OfInput("2 1\n2 1\n2 0\n", "--json").Output, StringComparison.Ordinal);
        Assert.EndsWith("cut short", (string)Assert.Single(outcome.Json["notes"].AsArray()), StringComparison.Ordinal);
        Assert.Matches(@"\Atracebounds: warning: standard input: [^\n]*cut short\n\z", outcome.Error);
    }

    [Fact]
    public void SquaresAreTheQdArray()
    {
        // B = [2 1; 0 3], whose inverse has the squared entries 1/4, 1/36 and 1/9.
        JsonNode report = Outcome.OfInput("4 1\n9", "--squares", "--order", "1", "--json").Json;

        Assert.Equal("bidiagonal", (string?)report["kind"]);
        Reference.AssertClose(14.0 / 36, Reference.Number(report["trace"]));
        Outcome.OfInput("4 1\n-9", "--squares").AssertRefused(2, "-9 is negative");
    }

    [Fact]
    public void ConvergenceHasEveryOrder()
    {
        // [2 1; 1 2] has the eigenvalues 1 and 3.
        JsonNode report = Outcome.OfInput("2 1\n2", "--tridiagonal", "--convergence", "--order", "5", "--json").Json;
        JsonArray rows = report["convergence"]!.AsArray();

        Assert.Equal(5, rows.Count);
        Assert.All(rows, (row, index) => Reference.AssertClose(1 + Math.Pow(3, -index - 1), Reference.Number(row!["trace"])));
        Assert.All(rows, row => Reference.AssertEncloses(row!["conditionNumber"], 3));
    }

    [Theory]
    [InlineData(10, "2 1\n# a comment\n2 1\n\n\n", 53)]
    [InlineData(10_000, "2 1\n\n", 20_003)]
    [InlineData(10_000, "2 1\n2 1\n\n", null)]
    public void APivotIsTracedToItsLineUnlessTheLinesAreTooIrregular(int repeats, string rows, int? line)
    {
        string text = $"# title\nd e\n{string.Concat(Enumerable.Repeat(rows, repeats))}-1 0";
        int row = (repeats * rows.Count('2')) + 1;

        Outcome.OfInput(text, "--tridiagonal").AssertRefused(line, $"the pivot of row {row} ");
    }
}
