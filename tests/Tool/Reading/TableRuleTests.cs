using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Tests.Reading;

public sealed class TableRuleTests
{
    private const string TwoBands = "Bidiagonal: 4 5 6 7 / 1.5 2 3";
    private const string ThreeBands = "Banded: 4 1.5 0 0; 8 5 2 0; 0 9 6 3; 0 0 -1 7";

    [Theory]
    [InlineData("e,d\n1.5,4\n2,5\n3,6\n0,7", "")]
    [InlineData("e d\n0 4\n1.5 5\n2 6\n3 7", "")]
    [InlineData("Off-diagonal [N];Diagonal [N]\n;4\n1,5;5\n2;6\n3;7", "")]
    [InlineData("diag,sub\n4,0\n5,1.5\n6,2\n7,3", "")]
    [InlineData("d,e,note\n4,1.5,first one\n5,2,\n6,3,x\n7,,last", "")]
    [InlineData("name,e,d\nw,1.5,4\nx,2,5\ny,3,6\nz,,7", "")]
    [InlineData("\"e\" \"d\"\n\"1\" NA 4\n\"2\" 1.5 5\n\"3\" 2 6\n\"4\" 3 7", "")]
    [InlineData("e,d\nmm,-\n1.5,4\n2,5\n3,6\n0,7", "")]
    [InlineData("Upper diagonal\n4 1.5\n5 2\n6 3\n7 0", "")]
    [InlineData("diagonal and superdiagonal\n1 4 1.5\n2 5 2\n3 6 3\n4 7 0", "")]
    [InlineData("w,4,1.5\nx,5,2\ny,6,3\nz,7,", "")]
    [InlineData("size,4,4\nrange,0,7\nd,e\n4,1.5\n5,2\n6,3\n7,", "")]
    [InlineData("4\n4 1.5\n5 2\n6 3\n7 0", "")]
    [InlineData("N = 4\n4 1.5\n5 2\n6 3\n7 0", "")]
    [InlineData("4 2\n4,1.5\n5,2\n6,3\n7,0", "")]
    [InlineData("4 4\nd e\n4 1.5\n5 2\n6 3\n7 0", "")]
    [InlineData("     0    1\n0  4.0  1.5\n1  5.0  2.0\n2  6.0  3.0\n3  7.0  NaN", "")]
    [InlineData("d,4,5,6,7\ne,1.5,2,3,", "")]
    [InlineData("4 5 6 7\n1.5 2 3", "--bands")]
    [InlineData("1.5 2 3\n4 5 6 7", "--bands")]
    [InlineData("0 1.5 2 3\n4 5 6 7", "--bands")]
    [InlineData("2 4\n4 5 6 7\nNaN 1.5 2 3", "--bands")]
    [InlineData("4,\n5,1.5\n6,2\n7,3", "--bands")]
    [InlineData("1.5 4\n2 5\n3 6\n0 7", "--bands")]
    public void ReadsTwoBands(string text, string flags) => Assert.Equal(TwoBands, Parsed.With(text, flags));

    [Theory]
    [InlineData("sub,diag,super\n0,4,1.5\n8,5,2\n9,6,3\n-1,7,0", "")]
    [InlineData("Upper;Lower;Main\n1,5;8;4\n2;9;5\n3;-1;6\n;;7", "")]
    [InlineData(",dl,d,du,rhs\n0,,4,1.5,1\n1,8,5,2,1\n2,9,6,3,1\n3,-1,7,,1", "")]
    [InlineData("diag 4 5 6 7\nsub 8 9 -1\nsuper 1.5 2 3", "")]
    [InlineData("0 4 1.5\n8 5 2\n9 6 3\n-1 7 0", "--bands")]
    [InlineData("8 4 0\n9 5 1.5\n-1 6 2\n0 7 3", "--bands")]
    [InlineData("1 NA 4 1.5\n2 8 5 2\n3 9 6 3\n4 -1 7 NA", "--bands")]
    [InlineData("0 1.5 2 3\n4 5 6 7\n8 9 -1 0", "--bands")]
    [InlineData(",0,1,2,3\n0,,1.5,2,3\n1,4,5,6,7\n2,8,9,-1,", "--bands")]
    public void ReadsThreeBands(string text, string flags) => Assert.Equal(ThreeBands, Parsed.With(text, flags));

    [Theory]
    [InlineData("0 1 2 3\n4 -5 6 7", "--bands --symmetric")]
    [InlineData("sub diag super\n0 4 1\n1 -5 2\n2 6 3\n3 7 0", "--symmetric")]
    public void ReadsSymmetricBands(string text, string flags) => Assert.Equal("Tridiagonal: 4 -5 6 7 / 1 2 3", Parsed.With(text, flags));

    [Theory]
    [InlineData("5 2 3 4\n9 6 7 8")]
    [InlineData("2 4\n5 2 3 4\n9 6 7 8")]
    [InlineData("shape: (2, 4)\n5,2,3,4\n9,6,7,8")]
    [InlineData("Three word title\n9 9 9 9\n5 2 3 4\n9 6 7 8", "9 9 9 9; ")]
    [InlineData(",a,b,c,d\n-,-,-,-,-\n17,5,2,3,4\n3,9,6,7,8")]
    [InlineData(",2021,2022,2023,2024\nnorth,5,2,3,4\nsouth,9,6,7,8")]
    [InlineData("date,w,x,y,z\n2024-01-01,5,2,3,4\n2024-01-02,9,6,7,8")]
    [InlineData("id,w,x,y,z\n10,5,2,3,4\n20,9,6,7,8")]
    [InlineData("   w  x  y  z\n0  5  2  3  4\n1  9  6  7  8")]
    [InlineData("     [,1] [,2] [,3] [,4]\n[1,]    5    2    3    4\n[2,]    9    6    7    8")]
    [InlineData("\"V1\" \"V2\" \"V3\" \"V4\"\n\"1\" 5 2 3 4\n\"2\" 9 6 7 8")]
    public void ReadsARectangle(string text, string above = "") => Assert.Equal($"Dense: {above}5 2 3 4; 9 6 7 8", Parsed.From(text));

    [Theory]
    [InlineData(" (1.0e+00+2.0e+00j)  (3.0e+00+-4.0e-01j)\n (0.0e+00-5.0e+00j)  (6.0e+00+0.0e+00j)")]
    [InlineData("1+2i,3-0.4i\n-0-5i,6")]
    [InlineData(",0,1\n0,(1+2j),(3-0.4j)\n1,-5j,(6+0j)")]
    [InlineData("  (1.00,2.00)  (3.00,-0.400)\n  (0.00,-5.00)  (6.00,0.00)")]
    public void ReadsComplexEntries(string text)
    {
        Assert.Equal("Dense: 1+2i 3-0.4i; 0-5i 6", Parsed.From(text, dense: true));
        Assert.Equal("Dense: 1+2i 3-0.4i; 0-5i 6", Parsed.From(text));
    }

    [Theory]
    [InlineData("4 1\n5 2\n6 3", "--dense", "Dense: 4 1; 5 2; 6 3")]
    [InlineData("4 0\n5 1.5\n6 2\n7 3", "--bands", TwoBands)]
    [InlineData("0 4 1.5\n8 5 2\n9 6 3\n-1 7 0", "--bands", ThreeBands)]
    [InlineData("1 1 2\n1 2 3\n2 1 4\n2 2 5", "--dense", "Dense: 1 1 2; 1 2 3; 2 1 4; 2 2 5")]
    [InlineData("0 2 3\n4 5 6\n7 8 0", "--dense", "Dense: 0 2 3; 4 5 6; 7 8 0")]
    [InlineData("0 1.5 2 3\n4 5 6 7\n8 9 -1 0", "--bands", ThreeBands)]
    [InlineData("4 5 6 7\n1.5 2 3 0", "--dense", "Dense: 4 5 6 7; 1.5 2 3 0")]
    [InlineData("4 5 6 7", "--dense", "Dense: 4 5 6 7")]
    [InlineData("4.5\n5\n6", "--dense", "Dense: 4.5; 5; 6")]
    [InlineData("1 5 6 7\n2 8 9 4\n3 2 1 6", "--dense", "Dense: 1 5 6 7; 2 8 9 4; 3 2 1 6")]
    [InlineData("d,e,x,y\n5,2,3,4\n9,6,7,8", "--dense", "Dense: 5 2 3 4; 9 6 7 8")]
    public void TheFlagThatARefusalNamesWorks(string text, string flag, string expected)
    {
        Outcome.OfInput(text).AssertComplaint(1, flag);
        Assert.Equal(expected, Parsed.With(text, flag));
    }

    [Theory]
    [InlineData("3 2\n5 2\n6 3\n7 0", "3.0")]
    [InlineData("3,3\n5,2\n6,3\n7,0", "3.0")]
    [InlineData("0 1\n5 2\n6 3\n7 0", "0.0")]
    [InlineData("0\t1\t2\t3\n5\t2\t3\t4\n6\t3\t4\t5\n7\t1\t2\t3\n8\t1\t1\t1", "0.0")]
    public void TheEditsThatARefusalNamesWork(string text, string entry)
    {
        Outcome.OfInput(text).AssertRefused(1, entry);
        using Matrix without = Parsed.Read($"#{text}", ""), with = Parsed.Read(entry + text[1..], "");

        Assert.Equal(text.Count('\n'), without.Rows);
        Assert.Equal(without.Rows + 1, with.Rows);
    }

    [Theory]
    [InlineData("0 1.5 2 0\n4 5 6 7", 1, "0 at both ends", "--bands")]
    [InlineData("4 5 6 0\n1.5 2 3 0", 2, "either may be the off-diagonal", "--bands")]
    [InlineData("4 5 6 7\n1.5 2 3 4", 2, "neither band", "--bands")]
    [InlineData("4,5,6,7\n1.5,,3,0", 2, "column 2 is missing", "--bands")]
    [InlineData("0 2 3\n4 5 6\n7 8 0", 1, "its columns or its rows", "--bands")]
    [InlineData("0 4 1\n1 5 2\n2 6 3\n3 7 0", 1, "row numbers or entries", "--bands")]
    [InlineData("4.5\n1 5\n2 6\n3 7", 1, "is missing", "--bands")]
    [InlineData("sub,diag,super\n0,4,1\n2,5,0", 2, "must be symmetric", "--symmetric")]
    [InlineData("sub,diag,super\n0,4,1\n2,5,0", 2, "three bands", "--squares")]
    [InlineData("sub,diag,super\n0,4,1\n2,5,3", 3, "cut short")]
    [InlineData("N = 3\n5 2 3 4\n9 6 7 8", 3, "2 of the 3 rows")]
    [InlineData("2 5\n5 2 3 4\n9 6 7 8", 1, "declares 5 columns")]
    [InlineData("5 2 3 4\n9 6 7 8\n1 2 3 4\n5 6", 4, "cut short")]
    [InlineData("w,4,1.5\nx,5,2\n6,3", 3, "start with a label")]
    [InlineData("w,5,2,3,4\nx,9,6,7,8\nTotal,14,8,10,12", 3, "a summary of the others")]
    [InlineData("w,5,2,3,4\nx,9,(6),7,8", 2, "'(6)' is not a number")]
    [InlineData("w,5,#DIV/0!,3,4\nx,9,6,7,8", 1, "error value")]
    [InlineData("Upper Hankel matrix\n1 2 3 4\n2 3 4 5\n3 4 5 6\n4 5 6 7", 2, "row labels or entries")]
    [InlineData("sub2,sub,diag,super\n0,0,4,1\n0,1,4,1\n1,1,4,1\n1,1,4,0", 1, "names bands among other columns")]
    [InlineData("4,1\n5\u200B,0", 2, "'5<U+200B>' is not a number")]
    [InlineData("4,1\n5\u001B[2J,0", 2, "'5<U+001B>[2J' is not a number")]
    public void RefusesWithTheCause(string text, int line, string cause, params string[] options) =>
        Outcome.OfInput(text, options).AssertRefused(line, cause);

    [Theory]
    [InlineData("4,1\n5", true)]
    [InlineData("4 1\n5 1\n6 1\n7 1\n8 1\n9 1\n8 1\n7", true)]
    [InlineData("4,1\n5\n", false)]
    [InlineData("4,1\n5,", false)]
    [InlineData("4,1\n5,0", false)]
    public void AShortLastRowWithoutALineEndGivesAWarning(string text, bool warns)
    {
        var outcome = Outcome.OfInput(text);

        Assert.Equal((0, warns), (outcome.Status, outcome.Error.Contains("may be cut short", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("2 1 0\n0 3 1\n0 0 4", "Bidiagonal: 2 3 4 / 1 1")]
    [InlineData("My matrix\n1 2 3\n4 5 6\n7 8 0", "Dense: 1 2 3; 4 5 6; 7 8 0")]
    public void ThreeByThreeWithoutPaddingIsTheWholeMatrix(string text, string expected) => Assert.Equal(expected, Parsed.From(text));

    [Fact]
    public void TheReportNamesAnIgnoredColumn() =>
        Assert.Contains("The column 'x' is ignored", Outcome.OfInput("d,e,x\n4,1,9\n5,0,9").Output, StringComparison.Ordinal);
}
