using System.Globalization;

namespace TraceBounds.Packages.Tests.Fixtures;

/// <summary>What Consumer/Program.cs prints: a name and a number on each line.</summary>
internal sealed class Printout(string output)
{
    /// <summary>Enough for the vector path and for two threads, with rows left over.</summary>
    public const int Rows = 100_003;

    private const int Order = 4;

    private readonly Dictionary<string, double> values = output.Trim().Split('\n', StringSplitOptions.TrimEntries)
        .Select(line => line.Split(' '))
        .ToDictionary(cells => cells[0], cells => double.Parse(cells[1], CultureInfo.InvariantCulture));

    public double this[string name] => values[name];

    public void AssertMatchesClosedForm()
    {
        var matrix = new MatrixOfOnes(Rows);
        matrix.AssertTrace(Order, this["trace"]);
        matrix.AssertTrace(Order, this["dynamicTrace"]);
        matrix.AssertLowerBound(Order, this["lowerBound"]);
        matrix.AssertEnclosesSmallestTightly(this["lower"], this["upper"]);
        Assert.Equal(this["trace"], this["parallelTrace"]);
        Assert.All(["kappa", "batchKappa", "dynamicKappa"], name => Assert.Equal(2, this[name], 1e-9));
    }
}
