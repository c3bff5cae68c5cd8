namespace TraceBounds.Tool.Tests.Reading;

public sealed class InputFileTests
{
    private static readonly Dictionary<string, (int Line, string Cause)> Refusals = new()
    {
        ["cut_short.mtx"] = (5, "cut short: it ends after 3 of the 5 entries"),
        ["declares_two_billion_rows.dat"] = (1, "2,000,000,000 rows are more than the limit of 100,000,000"),
        ["empty_cell_on_line_3.csv"] = (3, "its cell is empty"),
        ["last_off_diagonal_not_zero.csv"] = (3, "the last off-diagonal entry is 1.5"),
        ["text_on_line_3.csv"] = (3, "'#DIV/0!' is not a number"),
        ["three_bands_without_row_numbers.csv"] = (2, "expected the row number 1, but found '-1'"),
        ["typo_in_first_row.csv"] = (1, "'2.5x' is not a number"),
    };

    public static TheoryData<string> Names(string folder) => [.. InputFiles.In(folder).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Names), "same")]
    public void EveryFormGivesTheReferenceValues(string name)
    {
        string path = InputFiles.PathOf("same", name);
        var expected = Reference.Load(InputFiles.PathOf("expected.json"));
        var outcome = Outcome.Of(path, "--json", "--singular-values");

        Reference.AssertMatches(expected, outcome.Json);
        Reference.AssertSingularValues(expected, outcome.Json);
        Assert.Equal(
            outcome with { Error = outcome.Error.Replace(path, "standard input", StringComparison.Ordinal) },
            Outcome.OfInput(File.ReadAllBytes(path), "--json", "--singular-values"));
        Assert.Equal("Bidiagonal: 2.5 -1.25 3 0.0015 4.75 / 0.5 1.5 -0.75 2.25", Parsed.From(new MemoryStream(File.ReadAllBytes(path))));
    }

    [Theory]
    [MemberData(nameof(Names), "refused")]
    public void EveryFaultIsNamedWithFileAndLine(string name)
    {
        var outcome = Outcome.Of(InputFiles.PathOf("refused", name));

        outcome.AssertRefused(Refusals[name].Line, Refusals[name].Cause);
        outcome.AssertComplaint(1, $"{name}: ");
    }
}
