namespace TraceBounds.Tool.Tests.Reading;

public sealed class MatrixMarketTests
{
    private const string Start = "%%MatrixMarket matrix ";

    [Theory]
    [InlineData("coordinate real general\n%\n\n2 2 3\n\n 2\t2 3\n% between\n1 2 1e0\n1 1 2\n\n", "Bidiagonal: 2 3 / 1")]
    [InlineData("coordinate double general\n3 3 1\n3 2 5", "Bidiagonal: 0 0 0 / 0 5")]
    [InlineData("coordinate real general\n1 1 0", "Bidiagonal: 0 /")]
    [InlineData("coordinate real general\n2 2 4\n1 1 2\n1 2 1\n2 1 0\n2 2 3", "Bidiagonal: 2 3 / 1")]
    [InlineData("coordinate real general\n2 2 4\n1 1 2\n1 2 1\n2 1 1\n2 2 3", "Tridiagonal: 2 3 / 1")]
    [InlineData("coordinate integer symmetric\n2 2 3\n1 1 2\n2 1 -1\n2 2 3", "Tridiagonal: 2 3 / -1")]
    [InlineData("coordinate real symmetric\n2 2 3\n1 1 2\n1 2 -1\n2 2 3", "Tridiagonal: 2 3 / -1")]
    [InlineData("coordinate real symmetric\n2 2 2\n1 1 2\n2 2 3", "Tridiagonal: 2 3 / 0")]
    [InlineData("coordinate unsigned-integer general\n2 2 3\n1 1 2\n1 2 1\n2 2 3", "Bidiagonal: 2 3 / 1")]
    [InlineData("coordinate real general \r\n\r\n% after a blank line\r\n1 1 1\r\n1 1   +.15E+01  ", "Bidiagonal: 1.5 /")]
    [InlineData("array real general\n2 2\n2\n1\n0\n3", "Bidiagonal: 2 3 / 1")]
    [InlineData("ARRAY Integer SYMMETRIC\n3 3\n4\n1\n0\n5\n2\n6", "Tridiagonal: 4 5 6 / 1 2")]
    [InlineData("coordinate real general\n2 2 3\n1 1 0\n1 1 2\n1 1 0.5", "Bidiagonal: 2.5 0 / 0")]
    [InlineData("coordinate real general\n3 3 3\n1 3 1\n2 2 5\n1 3 2", "Dense: 0 0 3; 0 5 0; 0 0 0")]
    [InlineData("coordinate real general\n2 3 2\n1 3 7\n2 1 -1", "Dense: 0 0 7; -1 0 0")]
    [InlineData("coordinate real symmetric\n3 3 3\n3 1 2\n2 1 4\n2 1 1", "Dense: 0 5 2; 5 0 0; 2 0 0")]
    [InlineData("coordinate real symmetric\n3 3 2\n2 1 4\n2 3 5", "Tridiagonal: 0 0 0 / 4 5")]
    [InlineData("coordinate real symmetric\n4 4 4\n4 1 2\n1 3 5\n2 4 7\n4 1 1", "Dense: 0 0 5 3; 0 0 0 7; 5 0 0 0; 3 7 0 0")]
    [InlineData("coordinate real hermitian\n2 2 2\n1 1 2\n2 1 3", "Tridiagonal: 2 0 / 3")]
    [InlineData("coordinate real skew-symmetric\n3 3 2\n2 1 4\n3 2 5", "Banded: 0 -4 0; 4 0 -5; 0 5 0")]
    [InlineData("coordinate pattern general\n3 2 3\n1 1\n3 1\n2 2", "Dense: 1 0; 0 1; 1 0")]
    [InlineData("coordinate pattern symmetric\n2 2 2\n1 1\n2 1", "Tridiagonal: 1 0 / 1")]
    [InlineData("coordinate complex general\n1 2 2\n1 2 1 -2\n1 2 1 0", "Dense: 0 2-2i")]
    [InlineData("coordinate complex general\n2 2 2\n1 1 3 0\n2 2 4 0", "Bidiagonal: 3 4 / 0")]
    [InlineData("coordinate complex symmetric\n2 2 1\n2 1 1 2", "Dense: 0 1+2i; 1+2i 0")]
    [InlineData("coordinate complex hermitian\n2 2 2\n1 1 3 0\n2 1 1 2", "Dense: 3 1-2i; 1+2i 0")]
    [InlineData("coordinate complex skew-symmetric\n2 2 1\n2 1 1 2", "Dense: 0 -1-2i; 1+2i 0")]
    [InlineData("array real general\n2 3\n1\n2\n3\n4\n5\n6", "Dense: 1 3 5; 2 4 6")]
    [InlineData("array integer skew-symmetric\n3 3\n1\n2\n3", "Dense: 0 -1 -2; 1 0 -3; 2 3 0")]
    [InlineData("array complex hermitian\n2 2\n1 0\n2 3\n4 0", "Dense: 1 2-3i; 2+3i 4")]
    public void ReadsEachSupportedType(string text, string expected) => Assert.Equal(expected, Parsed.From(Start + text));

    [Fact]
    public void ANarrowBandIsHeldWhereNoDenseCopyCouldBe()
    {
        const int Size = 50_000;
        IEnumerable<string> entries = Enumerable.Range(1, Size - 3).Select(row => $"{row} {row + 3} {row}\n{row + 2} {row} -1\n");
        using var matrix = Parsed.Read($"{Start}coordinate real general\n{Size} {Size} {2 * (Size - 3)}\n{string.Concat(entries)}");

        Assert.Equal(("Banded", 2, 3), ($"{matrix.Form}", matrix.Below, matrix.Above));
        Assert.Equal((40_000, -1, 0), (matrix[39_999, 40_002].Real, matrix[40_001, 39_999].Real, matrix[7, 7].Real));
    }

    [Theory]
    [InlineData("%%MatrixMarcet")]
    [InlineData("MatrixMarket")]
    public void AMistypedBannerIsNoComment(string word) =>
        Assert.Equal("Bidiagonal: 2 3 / 0", Parsed.From($"{word} matrix coordinate real general\n2 2 2\n1 1 2\n2 2 3"));

    [Fact]
    public void RefusesASumBeyondTheDoubles() =>
        Outcome.OfInput(Start + "coordinate real general\n1 1 2\n1 1 1e308\n1 1 1e308").AssertRefused(null, "entry (1, 1) add up");

    [Theory]
    [InlineData("coordinate real", 1, "expected a header like")]
    [InlineData("coordinate real general\n% nothing", 2, "expected the size line")]
    [InlineData("coordinate real general\n2 2", 2, "expected the size line")]
    [InlineData("coordinate real general\n0 0 0", 2, "no rows")]
    [InlineData("coordinate real general\n100000001 100000001 1", 2, "limit")]
    [InlineData("coordinate real general\n100000000 100000000 1\n1 1 1", 2, "singular")]
    [InlineData("coordinate real general\n2 2 1\n0 1 2", 3, "the row '0' is not a whole number from 1 to 2")]
    [InlineData("coordinate real general\n2 2 1\n1 3 2", 3, "the column '3'")]
    [InlineData("coordinate real general\n2 2 1\n1 1", 3, "expected a row, a column and a value")]
    [InlineData("coordinate real general\n2 2 1\n1 1 2\n2 2 2", 4, "more entries than the 1")]
    [InlineData("coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1", 4, "one triangle")]
    [InlineData("coordinate integer general\n1 1 1\n1 1 2.5", 3, "not an integer")]
    [InlineData("array real general\n3 3\n1\n0\n7", 5, "ends after 3 of the 9 entries")]
    [InlineData("array real symmetric\n2 2\n2\n1\n1\n2", 6, "more entries than the 3")]
    [InlineData("array real general\n100000000 100000000\n1", 3, "cut short")]
    [InlineData("array real general\n20000 20000\n1", 3, "20,000×20,000 matrix is beyond the limit")]
    [InlineData("array real general\n20000 30000", 2, "the 20,000×30,000 matrix has to be held dense")]
    [InlineData("array complex general\n20000 20000", 2, "the 20,000×20,000 matrix has to be held dense")]
    [InlineData("coordinate real general\n20000 20000 134217729\n9000 1 1", 3, "matrix has at least 9,000 bands, so it has to be")]
    [InlineData("coordinate real general\n900000 900000 134217729\n400 1 1", 3, "400 bands, which hold more entries than the limit")]
    [InlineData("coordinate complex general\n20000 20000 9\n1 1 1 1", 3, "is complex, so it has to be held dense")]
    [InlineData("coordinate real general\n2 3000000 1", 2, "2,999,999 columns have no entry")]
    [InlineData("coordinate real general\n2 0 0", 2, "no columns")]
    [InlineData("coordinate quaternion general", 1, "'quaternion' is not supported")]
    [InlineData("array pattern general", 1, "a pattern has no values")]
    [InlineData("coordinate real symmetric\n2 3 0", 2, "must be square")]
    [InlineData("coordinate real symmetric\n3 3 2\n3 1 1\n1 3 1", 4, "one triangle")]
    [InlineData("coordinate real symmetric\n5 5 4\n5 1 1\n3 1 1\n2 4 1\n1 5 1", 6, "entry (1, 5) is also stored")]
    [InlineData("coordinate real symmetric\n5 5 3\n5 1 1\n2 4 1\n4 2 1", 5, "entry (4, 2) is also stored")]
    [InlineData("coordinate real skew-symmetric\n2 2 1\n1 1 4", 3, "has zeros on its diagonal")]
    [InlineData("coordinate complex hermitian\n2 2 1\n1 1 4 1", 3, "has a real diagonal")]
    [InlineData("coordinate complex general\n2 2 1\n1 1 4", 3, "a real and an imaginary part")]
    [InlineData("coordinate pattern general\n2 2 1\n1 1 4", 3, "expected a row and a column")]
    public void RefusesOtherTypesAndBrokenFiles(string text, int line, string cause) =>
        Outcome.OfInput(Start + text).AssertRefused(line, cause);

    [Theory]
    [InlineData("coordinate real general\n2 2 2\n1 1 2\n2 2 3.25e-08\n")]
    [InlineData("array real general\n1 2\n2\n325.5\n")]
    [InlineData("coordinate pattern general\n1 12 2\n1 2\n1 12\n")]
    public void NoCutGoesUnmentioned(string text)
    {
        Assert.Equal("", Outcome.OfInput(Start + text).Error);
        Assert.All(Enumerable.Range(0, text.Length), length => Assert.NotEqual("", Outcome.OfInput(Start + text[..length]).Error));
    }

    [Fact]
    public void RefusesSquares() => Outcome.OfInput(Start + "array real general\n1 1\n4", "--squares").AssertRefused(2, "--squares");
}
