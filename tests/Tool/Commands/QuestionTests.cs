using System.Text.Json.Nodes;
using TraceBounds.Tool.Commands;
using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reports;
using TraceBounds.Tool.Tests.Reading;

namespace TraceBounds.Tool.Tests.Commands;

/// <summary>Vectors, solutions, unit columns, tolerances, definiteness and stacks.</summary>
public sealed class QuestionTests : IDisposable
{
    private const string Correlation = "[1 .9 .9; .9 1 -.9; .9 -.9 1]";

    // The price is exactly 3 + 2·dose − treated.
    private static readonly string Trial = "const,dose,treated,control,price\n" + string.Concat(
        Enumerable.Range(0, 30).Select(i => $"1,{i * i % 7},{i % 2},{1 - (i % 2)},{3 + (2 * (i * i % 7)) - (i % 2)}\n"));

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("1e9")]
    [InlineData("0.1")]
    public void OneSentenceNamesTheCollinearColumnsAndNoOthers(string unit)
    {
        double scale = double.Parse(unit, System.Globalization.CultureInfo.InvariantCulture);
        string table = "const,dose,treated,control,age\n"
            + string.Concat(Enumerable.Range(0, 30).Select(i => $"1,{scale * (i * i % 7)},{i % 2},{1 - (i % 2)},{20 + (i * 5 % 11)}\n"));
        Assert.Contains("  The columns 'const', 'treated' and 'control' are collinear.\n", Outcome.OfInput(table, "--vectors").Output);
        Assert.Contains("'const', 'treated' and 'control' are", Outcome.OfInput(table, "--vectors", "--normalize").Output);
    }

    [Theory]
    [InlineData("[1 2 3; 4 5 6; 7 8 9]", "The columns 1, 2 and 3 are collinear.", "The rows 1, 2 and 3 are collinear.")]
    [InlineData("[1 0 1; 1 0 2; 5 0 2; 1 0 0]", "The column 2 is zero", "Right vector of singular value 3")]
    [InlineData("[1 1 0; 1 1.0001 0; 0 0 1]", "The columns 1 and 2 are nearly collinear.", "The rows 1 and 2 are nearly")]
    [InlineData("[4 1 2; 1 5 1; 1 1 6]", "No columns are close", "No rows are close")]
    [InlineData("[1 2 3; 2 4 6]", "more of them than rows", "The rows 1 and 2 are collinear.")]
    public void TheSentenceFollowsTheMatrix(string matrix, string first, string second) =>
        Assert.All([first, second], text => Assert.Contains(text, Outcome.OfInput(matrix, "--vectors").Output));

    [Fact]
    public void TheJsonHasTheVectorsThatWereChosen()
    {
        const string Singular = "[1 2 3; 4 5 6; 7 8 9]";
        JsonNode pair = Assert.Single(Outcome.OfInput(Singular, "--vectors", "--json").Json["vectors"].AsArray());
        Assert.Equal([-1, 2, -1], pair["right"].AsArray().Select(entry => Math.Round((double)entry * Math.Sqrt(6), 12)));
        Assert.Equal((3, true), (pair["left"].AsArray().Count, (double)pair["error"] < 1e-12));

        IEnumerable<int> Indices(params string[] flags) =>
            Outcome.OfInput(Singular, ["--vectors", "--json", .. flags]).Json["vectors"].AsArray().Select(one => (int)one["index"]);
        Assert.Equal([1, 3], Indices("--largest", "1", "--smallest", "1"));
        Assert.Equal([2, 3], Indices("--tolerance", "2"));
    }

    [Theory]
    [InlineData("price")]
    [InlineData("4")]
    public void AColumnIsFittedOnTheOthers(string column)
    {
        string table = string.Join('\n', Trial.Split('\n').Select(line => string.Join(',', line.Split(',').Where((_, j) => j != 3))));
        JsonNode report = Outcome.OfInput(table, "--solve", column, "--json").Json;
        Assert.Equal(3, (int)report["columns"]);
        Assert.All(report["solution"].AsArray().Zip([3, 2, -1]), pair => Reference.AssertEncloses(pair.First, pair.Second));
        Assert.Equal(["const", "dose", "treated"], report["solution"].AsArray().Select(one => (string)one["name"]));
        Assert.Matches(@"\n'dose' +\[1\.99999999999999\d*, 2\.00000000000000\d*\]\n", Outcome.OfInput(table, "--solve", column).Output);
    }

    [Fact]
    public void TheRightHandSideMayBeAFile()
    {
        string path = Path.Combine(folder.FullName, "b.txt");
        File.WriteAllText(path, "4.0\n6.0\n");
        JsonArray x = Outcome.OfInput("[2 1; 0 3]", "--solve", path, "--json").Json["solution"].AsArray();
        Assert.All(x.Zip([1, 2]), pair => Reference.AssertEncloses(pair.First, pair.Second));
        Outcome.OfInput(Correlation, "--solve", path).AssertRefused(null, "it is 2×1, but has to be 3 real values");
    }

    [Fact]
    public void TheRightHandSideMayBeAnArrayOfOneDimension()
    {
        string path = Path.Combine(folder.FullName, "b.npy");
        File.WriteAllBytes(path, Encoded.NpyList(4, 6));
        JsonArray x = Outcome.OfInput("[2 1; 0 3]", "--solve", path, "--json").Json["solution"].AsArray();
        Assert.All(x.Zip([1, 2]), pair => Reference.AssertEncloses(pair.First, pair.Second));
    }

    [Fact]
    public void ASolutionThatDoesNotExistSaysWhy()
    {
        Assert.Contains("--vectors names them", Outcome.OfInput(Trial, "--solve", "price").Output);
        Outcome.OfInput(Trial, "--solve", "cost").AssertRefused(null, "from 1 to 5, or one of the names 'const', 'dose'");
        Outcome.OfInput("[1 2 3 4; 5 6 7 9]", "--solve", "1").AssertRefused(null, "the system is 2×3");
        Outcome.OfInput("[1 2i; 5 6]", "--solve", "1").AssertRefused(null, "needs a real matrix");
        Outcome.OfInput("[1 2i; 5 6]", "--vectors").AssertRefused(null, "needs a real matrix");
        Outcome.OfInput("4 1\n9 0\n", "--squares", "--vectors").AssertRefused(null, "--squares does not give");
    }

    [Theory]
    [InlineData("[1 1e-9; 1 -1e-9]")]
    [InlineData("[1 0; 0 1e-9]")]
    public void UnitColumnsAreSuggestedAndGiven(string matrix)
    {
        Assert.Contains("--normalize", Outcome.OfInput(matrix).Output);
        Assert.Contains("--normalize", (string)Outcome.OfInput(matrix, "--json").Json["notes"][0]);
        Reference.AssertEncloses(Outcome.OfInput(matrix, "--normalize", "--json").Json["conditionNumber"], 1);
        Assert.DoesNotContain("--normalize", Outcome.OfInput("[1 1; 1 1.000001]").Output);
    }

    [Fact]
    public void TheRankFollowsTheTolerance()
    {
        Assert.Equal(2, (int)Outcome.OfInput(Correlation, "--tolerance", "1", "--json").Json["rank"]["upper"]);
        Outcome.OfInput(Correlation, "--tolerance", "-1").AssertComplaint(2, "not negative");
    }

    [Fact]
    public void FloatsAlsoGetTheRankAtTheirOwnPrecision()
    {
        float[] entries = [.1f, .3f, .3f, .9f];
        string floats = Outcome.OfInput(Encoded.Npy("'<f4'", "(2, 2)", [.. entries.SelectMany(BitConverter.GetBytes)])).Output;
        Assert.Matches(@"\nNumerical rank +2\b.*\nRank at float precision +1\b", floats);
        string doubles = Outcome.OfInput(Encoded.Npy("'<f8'", "(2, 2)", Encoded.Doubles(entries.Select(entry => (double)entry)))).Output;
        Assert.DoesNotContain("floats", doubles);
    }

    [Theory]
    [InlineData(Correlation, "false", "but not positive definite")]
    [InlineData("[4 1 1; 1 4 1; 1 1.0000000000000002 4]", "true", "and positive definite")]
    [InlineData("[2 1; 1 2]", "true", "and positive definite")]
    [InlineData("[1 2; 2 1]", "false", "but not positive definite")]
    [InlineData("[1 0; 0 -1]", "false", "but not positive definite")]
    [InlineData("[1 1 1; 1 1 1; 1 1 1]", "null", "too near singular")]
    public void ASymmetricMatrixGetsAVerdict(string matrix, string verdict, string sentence)
    {
        Assert.Contains($"\"positiveDefinite\": {verdict}", Outcome.OfInput(matrix, "--json").Output);
        Assert.Contains(sentence, Outcome.OfInput(matrix).Output);
    }

    [Theory]
    [InlineData("[4 1 1; 1 4 1; 1 1.0001 4]")]
    [InlineData("[4 1; 0 4]")]
    [InlineData("[4 1 1; 1 4 1]")]
    public void AnyOtherGetsNone(string matrix) => Assert.DoesNotContain("positiveDefinite", Outcome.OfInput(matrix, "--json").Output);

    [Fact]
    public void ADenseSymmetricMatrixHasEigenvalues() =>
        Reference.AssertEncloses(Outcome.OfInput(Correlation, "--eigenvalues", "--smallest", "1", "--json").Json["eigenvalues"][0], -0.8);

    [Fact]
    public void ALargeNumberHasAnExponent() =>
        Assert.Contains("\"lower\": 7.2057594037927936E+016", Outcome.OfInput("[[72057594037927936]]", "--json").Output);

    [Fact]
    public void ANewPlotDoesNotExistUntilItIsWritten()
    {
        string path = Path.Combine(folder.FullName, "plot.svg");
        using var plot = new PlotFile(path);
        Assert.False(File.Exists(path));
        plot.Write("<svg/>");
        Assert.Equal(6, new FileInfo(path).Length);
    }

    [Fact]
    public void AStackNamesItsWorstMatrixAndReportsOnEach()
    {
        var entries = new NativeList<double>();
        Array.ForEach<double>([2, 0, 0, 1, 1, 2, 2, 4, 0, 5, 1, 0], entries.Add);
        using Matrix stack = Matrix.FromStack(3, 2, 2, entries);
        var report = StackReport.Create(stack, new(), Unwatched.Instance);
        using StringWriter text = new(), json = new();
        TextReport.Write(report, text);
        JsonReport.Write(report, json);

        Assert.Matches(@"Below full rank +1\s+Worst +matrix 2, ", text.ToString());
        JsonArray matrices = JsonNode.Parse(json.ToString())["matrices"].AsArray();
        Assert.Equal([2, 1, 2], matrices.Select(one => (int)one["rank"]["upper"]));
        Reference.AssertEncloses(matrices[2]["conditionNumber"], 5);
        Assert.Throws<RefusalException>(() => StackReport.Create(stack, new() { Eigenvalues = Selection.All }, Unwatched.Instance));
    }
}
