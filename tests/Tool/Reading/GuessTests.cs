using System.Text.Json.Nodes;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Tests.Reading;

/// <summary>A table is read rightly, or with a warning whose flags work. In these texts, a slash is a line end.</summary>
public sealed class GuessTests
{
    private const string Wide = "Dense: 5.5 2.5 3.5 4.5; 9.5 6.5 7.5 8.5";

    public static TheoryData<string> WholeFiles =>
        [.. InputFiles.In("whole").Select(path => Path.GetFileName(path)).Where(name => name[^3..] is "csv" or "txt" or "mtx")];

    [Theory]
    [InlineData("1.0e+00 0.0e+00/0.0e+00 1.0e+00", "", "Bidiagonal: 1 1 / 0")]
    [InlineData("2 1/0 3", "", "Bidiagonal: 2 3 / 1")]
    [InlineData("2 1/0 0", "", "Bidiagonal: 2 0 / 1")]
    [InlineData(",x,y/x,2,0.5/y,0.5,3", "", "Tridiagonal: 2 3 / 0.5")]
    [InlineData("shape: (2, 2)/0 -1/1 0", "", "Dense: 0 -1; 1 0")]
    [InlineData("3 3/1 2 3/2 5 1/3 1 0", "", "Dense: 1 2 3; 2 5 1; 3 1 0")]
    [InlineData("3/1 2 3/2 5 1/3 1", "", "Bidiagonal: 2 5 1 / 3 1")]
    [InlineData("x,y,z/5,2,3/4,1,6/7,9,8/2,2,1", "", "Dense: 5 2 3; 4 1 6; 7 9 8; 2 2 1")]
    [InlineData("p,5,2,3/q,4,1,6/r,7,9,8/s,2,2,1", "", "Dense: 5 2 3; 4 1 6; 7 9 8; 2 2 1")]
    [InlineData(",x,y/0,5,2/1,4,1/2,7,9", "", "Dense: 5 2; 4 1; 7 9")]
    [InlineData("True,False/FALSE,true/True,True", "", "Dense: 1 0; 0 1; 1 1")]
    [InlineData("x;flag/2,5;WAHR/3;FALSCH/4;FALSCH", "", "Dense: 2.5 1; 3 0; 4 0")]
    [InlineData("i,j/1,0/2,4", "--dense", "Bidiagonal: 1 4 / 2")]
    [InlineData("id,x/1,0.5/2,1.5/3,", "", "Bidiagonal: 1 2 3 / 0.5 1.5")]
    [InlineData("Results .../4 1/5", "", "Bidiagonal: 4 5 / 1")]
    [InlineData("2 2/4 1/4 0", "--header no --bands", "Bidiagonal: 2 4 4 / 2 1")]
    [InlineData("0 1/1 1/2", "--header no", "Bidiagonal: 0 1 2 / 1 1")]
    [InlineData("a,1/b,2/c,3", "--labels yes --dense", "Dense: 1; 2; 3")]
    [InlineData(",% u,# r/% u,1,0.5/# r,0.5,2", "", "Tridiagonal: 1 2 / 0.5")]
    [InlineData(",x,% u,y/5 kg,1,2,9/% u,3,4,8", "", "Dense: 1 2 9; 3 4 8")]
    [InlineData("\tage\t# rooms/7\t1.5\t2/3\t4\t5", "", "Dense: 1.5 2; 4 5")]
    [InlineData("id,x,y,z,empty/7,5,2,3,/3,4,1,6,", "", "Dense: 5 2 3; 4 1 6")]
    [InlineData(",0/0,1.5/1,2/2,3", "--dense", "Dense: 1.5; 2; 3")]
    [InlineData("#year,2019,2020,2021,2022/p,5.5,2.5,3.5,4.5/q,9.5,6.5,7.5,8.5", "", Wide)]
    [InlineData(",w,x,y,z/0,5.5,2.5,3.5,4.5/#1,1,1,1,1/1,9.5,6.5,7.5,8.5", "", Wide)]
    [InlineData("# w,x,y,z/5.5,2.5,3.5,4.5/9.5,6.5,7.5,8.5", "--header yes", Wide)]
    public void ReadsWithoutAWarning(string text, string flags, string expected) => AssertSilent(text, flags, expected);

    [Theory]
    [InlineData("w,x,y,z/@/@", "", "w x y z")]
    [InlineData("\"w\",\"x \"\"a\"\"\",\"y\",\"z\"/@/@", "", "w x \"a\" y z")]
    [InlineData("id,w,x,y,z/20,@/10,@", "", "w x y z")]
    [InlineData("Index,w,x,y,z/20,@/10,@", "--dense", "w x y z")]
    [InlineData("w,x,y,z,id/@,20/@,10", "", "w x y z")]
    [InlineData(",Unnamed: 0.1,Unnamed: 0,w,x,y,z/0,4,7,@/1,5,3,@", "", "w x y z")]
    [InlineData("w,x,y,z/p,@/q,@", "", "w x y z")]
    [InlineData("2019,2020,2021,2022/p,@/q,@", "", "2019 2020 2021 2022")]
    [InlineData(",5,10,20,40/0,@/1,@", "", "5 10 20 40")]
    [InlineData(",w,% x,# y,z/% x,@/# y,@", "", "w % x # y z")]
    [InlineData("0,1,2,3/@/@", "--header yes", "0 1 2 3")]
    [InlineData("My data/4,3,2,1/@/@", "--header yes", "4 3 2 1")]
    [InlineData("1st,2nd,3rd,4th/@/@", "--header yes", "1st 2nd 3rd 4th")]
    [InlineData("dose,0.5,1,2,4/p,@/q,@", "--header yes", "0.5 1 2 4")]
    [InlineData(",,w,x,y,z/1,1,@/1,2,@", "", "w x y z")]
    [InlineData(",,w,x,y,z/p,1,@/p,2,@", "", "w x y z")]
    [InlineData("# w,x,y,z/@/@", "", "w x y z")]
    [InlineData("patient,w,x,y,z/373,@/279,@", "--labels yes", "w x y z")]
    public void AHeaderNamesEachColumn(string pattern, string flags, string names)
    {
        string[] parts = pattern.Split('@');
        string text = $"{parts[0]}5.5,2.5,3.5,4.5{parts[1]}9.5,6.5,7.5,8.5{parts[2]}";
        using Matrix matrix = Read(text, flags);

        AssertSilent(text, flags, Wide);
        Assert.Equal((4, names), (matrix.ColumnNames!.Count, string.Join(' ', matrix.ColumnNames)));
    }

    // The κ are closed forms: 1 for a rotation, 3 + 2√2, (3 + √5)/2, and the ratio of the lengths of orthogonal rows or columns.
    [Theory]
    [InlineData("0 -1/1 0", "Bidiagonal: 0 1 / -1", "(κ ≈ 1)", "", "--dense", "Dense: 0 -1; 1 0")]
    [InlineData("2,1/1,0", "Bidiagonal: 2 1 / 1", "(κ ≈ 5.828)", "--bands", "--dense", "Tridiagonal: 2 0 / 1")]
    [InlineData("one,treated/1,1/1,1/1,0/1,0", "Bidiagonal: 1 1 1 1 / 1 1 0", "2.618", "--bands", "--dense", "Dense: 1 1; 1 1; 1 0; 1 0")]
    [InlineData("1,2,3/2,5,1/3,1,0", "Bidiagonal: 2 5 1 / 3 1", "row numbers", "--bands --labels yes", "--dense",
        "Dense: 1 2 3; 2 5 1; 3 1 0")]
    [InlineData("t,x,y/1,2,2/2,2,-4/3,1,4", "Dense: 1 2 2; 2 2 -4; 3 1 4", "(κ ≈ 2)", "--labels no", "--labels yes",
        "Dense: 2 2; 2 -4; 1 4")]
    [InlineData("2019,2020,2021/1,0,2/4,0,-2", "Dense: 2019 2020 2021; 1 0 2; 4 0 -2", "(κ ≈ 2)", "--header no", "--header yes",
        "Dense: 1 0 2; 4 0 -2")]
    [InlineData("dose,5,10,20/P,1.5,2.5,0.5/Q,4.5,3.5,6.5", "Dense: 1.5 2.5 0.5; 4.5 3.5 6.5", "as a header", "--header yes", "--header no",
        "Dense: 5 10 20; 1.5 2.5 0.5; 4.5 3.5 6.5")]
    [InlineData("dose,5,10,20/P,3,2,1/Q,4,3,6", "Dense: 5 10 20; 3 2 1; 4 3 6", "as a row", "--header no", "--header yes",
        "Dense: 3 2 1; 4 3 6")]
    [InlineData("d,e/err,err/4,1/5,", "Bidiagonal: 4 5 / 1", "dropped as units", "--header yes", "", "")]
    [InlineData("N = 7/4 1/5 2/6", "Bidiagonal: 4 5 6 / 1 2", "N = 7", "--header no", "", "")]
    [InlineData("e,d/4,1/5,2/6,", "Bidiagonal: 4 5 6 / 1 2", "against its name", "--bands", "", "")]
    [InlineData("% u,5,2,3/p,4,1,6/# r,7,9,8/q,2,2,1", "Dense: 5 2 3; 4 1 6; 7 9 8; 2 2 1", "if it is a comment", "--labels yes", "", "")]
    [InlineData("c,d,e/0,4,1.5/8,5,2/9,6,3/-1,7,0", "Dense: 0 4 1.5; 8 5 2; 9 6 3; -1 7 0", "corners", "--dense", "--bands",
        "Banded: 4 1.5 0 0; 8 5 2 0; 0 9 6 3; 0 0 -1 7")]
    [InlineData("y,d,u/7,4,1/8,5,2/9,6,0", "Bidiagonal: 4 5 6 / 1 2", "under 'y'", "--bands", "--dense", "Dense: 7 4 1; 8 5 2; 9 6 0")]
    [InlineData("p,5,2,3/!q,4,1,6/r,7,9,8/s,2,2,1", "Dense: 5 2 3; 4 1 6; 7 9 8; 2 2 1", "if it is a comment", "--labels yes", "", "")]
    public void AGuessIsNamedWithTheFlagsThatSettleIt(string text, string guess, string clause, string confirm, string flags, string other)
    {
        using Matrix matrix = Read(text, "");
        string warning = Assert.Single(matrix.Warnings);

        Assert.Equal(guess, Parsed.Spell(matrix));
        Assert.All([clause, confirm, flags], part => Assert.Contains(part, warning, StringComparison.Ordinal));
        (string Flags, string Matrix)[] ways = [(confirm, guess), (flags, other)];
        Assert.All(ways.Where(way => way.Flags != ""), way => AssertSilent(text, way.Flags, way.Matrix));
    }

    [Theory]
    [InlineData("2022,2019,2021,2020/@/@/@", "--header yes", "--header no")]
    [InlineData("2019.0,2020.0,2021.0,2022.0/@/@/@", "--header yes", "--header no")]
    [InlineData("402.5,402.0,401.5,401.0/@/@/@", "--header yes", "--header no")]
    [InlineData("3,0,2,1/@/@/@", "--header yes", "--header no")]
    [InlineData("a,a,b,b/1,2,1,2/@/@/@", "second header", "--header yes")]
    [InlineData("w,x,y,z,/@,7/@,3/@,5/@,1", "without a name", "--labels no")]
    [InlineData("w,x,,y/@/@/@/@", "without a name", "--labels no")]
    [InlineData("patient_id,w,x,y,z/17,@/13,@/15,@/11,@", "suggests labels", "--labels no")]
    [InlineData("# id,w,x,y,z/17,@/13,@/15,@/11,@", "suggests labels", "--labels no")]
    [InlineData("3,@/0,@/5,@/1,@/4,@/2,@", "counts the rows", "--labels no")]
    [InlineData("w,index,y,z/@/@/@/@", "decimals under 'index'", "--labels no")]
    public void ALineThatMayHoldNamesGetsAWarning(string pattern, string clause, string confirm)
    {
        string text = pattern.Replace("@", "5.5,2.5,3.5,4.5", StringComparison.Ordinal);
        using Matrix matrix = Read(text, ""), confirmed = Read(text, confirm);

        Assert.Contains(clause, Assert.Single(matrix.Warnings), StringComparison.Ordinal);
        Assert.Empty(confirmed.Warnings);
    }

    [Theory]
    [InlineData("0,1,2,3/5.5,2.5,3.5,4.5/9.5,6.5,7.5,8.5", Wide, "as a header")]
    [InlineData("0 1/1 0", "Tridiagonal: 0 0 / 1", "as a row")]
    [InlineData("id,x/1,0/2,4", "Bidiagonal: 1 4 / 2", "--labels yes")]
    public void TheFlagForAWholeMatrixLeavesOtherQuestionsOpen(string text, string expected, string clause)
    {
        using Matrix matrix = Read(text, "--dense");

        Assert.Equal(expected, Parsed.Spell(matrix));
        Assert.Contains(clause, Assert.Single(matrix.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("row,col,value/1,1,2/1,2,3/2,1,4/2,2,5", "", "triplets")]
    [InlineData("x,y/5,2/4,1/7,9", "", "lies outside the matrix")]
    [InlineData("d,e/5,2/4,1", "", "lies outside the matrix")]
    [InlineData("x,y,z/5,2,3/4,1,6", "--header no", "it holds text")]
    [InlineData("p,5,2,3/q,4,1,6", "--labels no --dense", "'p' is not a number")]
    [InlineData("d e/abc 0.5/4 1/5 0", "--header yes", "'abc' is not a number")]
    [InlineData(",w,x,y/p,5,2,3/% q,4,lost,6/r,1,1,2", "", "'lost' is not a number")]
    [InlineData("[[1, 2], [3, 4]]", "--labels yes", "is for a table")]
    [InlineData(",w,x,y/p,5,2,3/# rooms,4,1,/r,1,1,2/s,1,1,2", "", "entry (2, 3) is missing")]
    [InlineData("x,y,z/5,2,3/4,,6/7,9,8/2,2,1", "", "entry (2, 2) is missing")]
    [InlineData("d,e/4,1/5,2/6,0", "--labels yes", "is missing")]
    public void RefusesWhatNoRuleSettles(string text, string flags, string cause) =>
        Assert.Contains(cause, Assert.Throws<RefusalException>(() => Read(text, flags)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("2,0\n0,3.25e-0", true)]
    [InlineData("e,d\n0,2\n1,3.25e-0", true)]
    [InlineData("2,0\n0,\"3.25\"", false)]
    [InlineData("2,True\n0,False", false)]
    public void ALastNumberWithoutALineEndGivesAWarning(string text, bool warns)
    {
        using Matrix matrix = Parsed.Read(text);

        Assert.Equal(warns, matrix.Warnings.Exists(warning => warning.EndsWith("may be cut short", StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(WholeFiles))]
    public void EveryTextFileGivesTheMatrixThatWasMeantOrAWarning(string name)
    {
        JsonNode meant = JsonNode.Parse(File.ReadAllText(InputFiles.PathOf("whole.json")))![name]!;
        using Matrix matrix = Parsed.ReadFile(InputFiles.PathOf("whole", name), [.. meant["flags"]!.AsArray().GetValues<string>()]);
        if ((string?)meant["expect"] == "rightOrWarned")
        {
            Assert.Single(matrix.Warnings);
            return;
        }

        // The reference values have twelve digits.
        (int rows, int columns) = (matrix.Rows, matrix.Columns);
        double[] entries = [.. Enumerable.Range(0, rows * columns).Select(index => matrix[index / columns, index % columns].Real)];
        Assert.Equal(((int)meant["rows"]!, (int)meant["columns"]!), (rows, columns));
        Assert.Equal((double)meant["smallest"]!, SingularSpectrum.Of(Dense.FromRows(rows, columns, entries)).Smallest().Lower, 1e-11);
    }

    private static Matrix Read(string text, string flags) => Parsed.Read(text.Replace('/', '\n') + "\n", flags);

    private static void AssertSilent(string text, string flags, string expected)
    {
        using Matrix matrix = Read(text, flags);

        Assert.Equal(expected, Parsed.Spell(matrix));
        Assert.Empty(matrix.Warnings);
    }
}
