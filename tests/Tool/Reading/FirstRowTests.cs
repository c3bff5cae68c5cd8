namespace TraceBounds.Tool.Tests.Reading;

public sealed class FirstRowTests
{
    [Theory]
    [InlineData("2-May,1-Jan", "a date")]
    [InlineData("02. Mai;01. Feb", "a date")]
    [InlineData("Mai 25;Jan 50", "a date")]
    [InlineData("02.05.2024;01.02.2024", "not a number")]
    [InlineData("np.float64(2.5),np.float64(1.0)", "bare numbers")]
    [InlineData("sqrt(2),sqrt(3)", "a formula")]
    [InlineData("pi,-pi/2", "a formula")]
    [InlineData("=A1,=B1", "a formula")]
    [InlineData("TRUE,FALSE", "truth value")]
    [InlineData("#N/A,#N/A", "missing value")]
    [InlineData("NA,1", "missing value")]
    [InlineData("50%,1", "percentage")]
    [InlineData("1,234.5;1", "thousands separators")]
    public void ADamagedRowIsRefusedWithItsCause(string row, string cause)
    {
        foreach (string header in new[] { "", "d,e\n" })
        {
            char delimiter = row.Contains(';', StringComparison.Ordinal) ? ';' : ',';
            var outcome = Outcome.OfInput(header.Replace(',', delimiter) + $"{row}\n3{delimiter}1\n4{delimiter}\n");

            outcome.AssertRefused(header.Length == 0 ? 1 : 2, cause);
            Assert.DoesNotContain("with #", outcome.Error, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("d,e\nlost,gone\n3,1\n4,", 2, "line 1 is a header already")]
    [InlineData(",d,e\n0,lost,gone\n1,3,1\n2,4,", 2, "line 1 is a header already")]
    [InlineData("A =\n\n   1.0e+03 *\n\n  2.5 0.5\n  3.0 0", 3, "MATLAB's factor")]
    [InlineData("Run 3\n2.5 0.5\n3 0", 1, "start it with #")]
    [InlineData("2,\n3,\n4,\n", 1, "the off-diagonal entry is missing")]
    [InlineData("2,\n3,1\n4,\n", 1, "the off-diagonal entry is missing")]
    [InlineData("2\n3\n4\n", 1, "the off-diagonal entry is missing")]
    [InlineData("1,1,,\n,1,1,\n,,1,1\n,,,1", 1, "needs its zeros too")]
    [InlineData("2,1,,\n1,2,1,\n,1,2,1\n,,1,2", 1, "needs its zeros too")]
    [InlineData("1,,,\n1,1,,\n,1,1,\n,,1,1", 1, "needs its zeros too")]
    [InlineData("1,1,\n,1,1\n,,1", 1, "needs its zeros too", "--dense")]
    [InlineData("2,1,\n1,2,1\n,1,2", 1, "needs its zeros too", "--dense")]
    [InlineData("2,3,4\n1,1", 1, "pass --bands")]
    [InlineData("1,2,3\n1,1,0", 2, "pass --bands")]
    [InlineData("2 3 4 5\n1 1 1\n", 1, "pass --bands")]
    [InlineData("-,-\n3,1\n4,", 1, "missing value")]
    public void AMisleadingStartIsRefusedWithItsCause(string text, int line, string cause, params string[] options) =>
        Outcome.OfInput(text, options).AssertRefused(line, cause);

    [Theory]
    [InlineData("d1,e1", 2)]
    [InlineData("x[0],x[1]", 2)]
    [InlineData("Run 13,Run 14", 2)]
    [InlineData("Var1,Var2", 2)]
    [InlineData("d(1),e(1)", 2)]
    [InlineData("d,e\nmm,N/m^2", 3, true)]
    [InlineData("d,e\n[-],(arb. units)", 3)]
    [InlineData("d,e\n-,-", 3, true)]
    [InlineData("d,e\n1/s,kOhm", 3, true)]
    [InlineData("Beam A, second run\n\ndiagonal,off-diagonal", 4)]
    public void TheReportSaysWhereTheRowsBeganBelowAHeader(string header, int line, bool warnsOfUnits = false)
    {
        var outcome = Outcome.OfInput($"{header}\n2,1\n3,");

        Assert.Equal(0, outcome.Status);
        Assert.Matches(warnsOfUnits ? @"\A[^\n]* is dropped as units[^\n]*\n\z" : @"\A\z", outcome.Error);
        Assert.Matches($"N = 2\nFirst row +line {line};", outcome.Output);
    }

    [Fact]
    public void WithoutAHeaderTheReportNamesNoLine()
    {
        string text = Outcome.OfInput("# d e\n2,1\n3,").Output;

        Assert.DoesNotContain("First row", text, StringComparison.Ordinal);
        Assert.Contains("N = 2\nCondition number ", text, StringComparison.Ordinal);
    }
}
