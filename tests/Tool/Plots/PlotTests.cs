using System.Xml.Linq;
using TraceBounds.Tool.Commands;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Tests.Plots;

public sealed class PlotTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string PlotPath => Path.Combine(folder.FullName, "plot.svg");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void EqualRatiosAreEqualDistances()
    {
        XElement plot = Plot("1000 0\n10 0\n1 0\n");

        double[] heights = Numbers(plot, "values", "cy");
        Assert.Equal(3, heights.Length);
        Assert.True(heights[0] < heights[1]);
        Assert.Equal(2, (heights[1] - heights[0]) / (heights[2] - heights[1]), tolerance: 0.01);
        Assert.Equal(heights[1], GridLine(plot, "10"));
    }

    [Theory]
    [InlineData("5 0\n", "5")]
    [InlineData("0 0\n", "0")]
    [InlineData("1 0\n0 0\n", "0")]
    [InlineData("1e300 0\n1e-300 0\n", "1e-300")]
    public void TheLastValueLiesOnItsLabel(string matrix, string label)
    {
        XElement plot = Plot(matrix);

        Assert.Equal(GridLine(plot, label), Numbers(plot, "values", "cy")[^1], tolerance: 0.11);
    }

    [Fact]
    public void AnEnclosureReachesTheRowOfInfinityAndHasNoDot()
    {
        XElement plot = Plot("1.7e308 1.7e308\n1.7e308 0\n");

        Assert.Equal(GridLine(plot, "∞"), Numbers(plot, "enclosures", "y")[0]);
        Assert.Single(Numbers(plot, "values", "cy"));
    }

    [Fact]
    public void ManyValuesShareTheirPixels()
    {
        XElement plot = Plot(string.Concat(Enumerable.Range(1, 50_000).Select(value => $"{value}.5 0\n")));

        Assert.InRange(Numbers(plot, "enclosures", "y").Length, 300, 1500);
        Assert.InRange(Numbers(plot, "values", "cy").Length, 300, 1500);
    }

    [Fact]
    public void ConvergenceHasARisingDotForEachOrder()
    {
        XElement plot = Plot(MatrixText.TwoBands(50, 2, 1), "--convergence", "--order", "5");

        double[] heights = Numbers(plot, "values", "cy");
        Assert.Equal(5, heights.Distinct().Count());
        Assert.Equal(heights.OrderDescending(), heights);
        Assert.Contains(plot.Descendants(), element => element.Value == "order M");
    }

    [Fact]
    public void ThePlotFollowsTheSelection() => Assert.Equal(2, Numbers(Plot("3 0\n2 0\n1 0\n", "--largest", "2"), "values", "cy").Length);

    [Fact]
    public void ThePlotLeavesTheReportAsItIs() => Assert.Equal(Outcome.Of("--json"), Outcome.Of("--json", "--plot", PlotPath));

    [Fact]
    public void ANameStaysText()
    {
        using var matrix = MatrixReader.Read(new MemoryStream("2 1\n3 0\n"u8.ToArray()), new(default, false));
        var options = new CommandOptions("-", new(default, false), new(), Json: false, PlotPath);

        options.Evaluate(matrix, "</text><b a='&'>\u0001\uFFFF\uD800😀", new(Stream.Null, TextWriter.Null, TextWriter.Null, false));

        XElement plot = XElement.Load(PlotPath);
        Assert.Contains(plot.Elements(), element => element.Value == "</text><b a='&'> \uFFFD\uFFFD😀");
        Assert.DoesNotContain(plot.Descendants(), element => element.Name.LocalName == "b");
    }

    [Fact]
    public void ARefusalLeavesTheFolderAsItWas()
    {
        Outcome.OfInput("1 2\n1 0\n", "--tridiagonal", "--plot", PlotPath).AssertComplaint(1, "not positive definite");
        Assert.False(File.Exists(PlotPath));

        File.WriteAllText(PlotPath, "older");
        Outcome.OfInput("1 2\n1 0\n", "--tridiagonal", "--plot", PlotPath).AssertComplaint(1, "not positive definite");
        Assert.Equal("older", File.ReadAllText(PlotPath));
    }

    [Fact]
    public void ALongerFileIsReplacedWhole()
    {
        File.WriteAllText(PlotPath, new string('x', 100_000));

        Assert.Equal("svg", Plot("5 0\n").Name.LocalName);
    }

    [Fact]
    public void AFileThatCannotBeWrittenIsOneLine()
    {
        Outcome.Of("--plot", Path.Combine(folder.FullName, "missing", "plot.svg")).AssertComplaint(1, "its folder does not exist");
        Outcome.Of("--plot", Directory.CreateDirectory(PlotPath).FullName).AssertComplaint(1, "a folder, not a file");
    }

    private static double[] Numbers(XElement plot, string group, string attribute) =>
    [
        .. plot.Descendants().Single(element => (string)element.Attribute("class") == group)
            .Elements().Select(mark => (double)mark.Attribute(attribute)),
    ];

    // A label of the vertical axis follows its line.
    private static double GridLine(XElement plot, string label) => (double)plot.Descendants()
        .Single(text => text.Value == label && (string)text.Attribute("text-anchor") == "end")
        .ElementsBeforeSelf().Last().Attribute("y1");

    private XElement Plot(string matrix, params string[] options)
    {
        var outcome = Outcome.OfInput(matrix, ["--plot", PlotPath, .. options]);

        Assert.Equal((0, ""), (outcome.Status, outcome.OtherErrors));
        Assert.DoesNotMatch("\"[^\"\n<>]*(NaN|INF)", File.ReadAllText(PlotPath));
        return XElement.Load(PlotPath);
    }
}
