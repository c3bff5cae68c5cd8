using System.Text.Json.Nodes;

namespace TraceBounds.Tool.Tests.Commands;

public sealed class SparseTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7919)]
    public void AGridNeedsNoFlagInAnyOrder(int stride)
    {
        const int Side = 150;
        string grid = Grid(Side, stride);
        JsonNode report = Outcome.OfInput(grid, "--json", "--vectors").Json;

        Assert.Equal(("sparse", true), ((string)report["kind"], (bool)report["positiveDefinite"]));
        Assert.Equal(Side * Side, (int)report["rank"]["lower"]);
        Reference.AssertEncloses(report["conditionNumber"], Math.Pow(Math.Tan(Math.PI / (2 * (Side + 1))), -2));
        Assert.InRange((double)report["vectors"][0]["error"], 0, 1e-8);
    }

    [Fact]
    public void WhatALargeSparseMatrixLacksIsRefused()
    {
        string grid = Grid(150, stride: 7919);
        Outcome.OfInput(grid, "--singular-values").AssertRefused(null, "only --largest 1, --smallest 1 and");
        Outcome.OfInput(grid, "--eigenvalues").AssertRefused(null, "needs the matrix dense");
        Outcome.OfInput(grid, "--solve", "1").AssertRefused(null, "needs the matrix dense");
    }

    [Fact]
    public void AMatrixThatFitsAnotherFormKeepsItsOtherAnswers()
    {
        JsonNode report = Outcome.OfInput(Grid(46, stride: 1), "--json", "--smallest", "2").Json;
        Assert.Equal("banded", (string)report["kind"]);
        Reference.AssertEncloses(report["singularValueEnclosures"][0], 4 - (2 * Math.Cos(Math.PI / 47)) - (2 * Math.Cos(2 * Math.PI / 47)));
    }

    [Fact]
    public void TwoEntriesOfALargeMatrixStaySparse()
    {
        JsonNode report = Outcome.OfInput(Market(16_384, ["1 16384 3", "9000 5 4"]), "--json").Json;
        Assert.Equal(("sparse", 2, 2), ((string)report["kind"], (int)report["rank"]["lower"], (int)report["rank"]["upper"]));
        Outcome.OfInput(Market(20_000, ["1 9999 1e308", "1 9999 1e308"])).AssertRefused(null, "add up to more than a double");
    }

    [Fact]
    public void ADenseRowIsRefusedWithItsSize()
    {
        const int Size = 30_000;
        IEnumerable<string> arrow = Enumerable.Range(2, Size - 1).SelectMany(i => new[] { $"{i} {i} 1", $"1 {i} 1", $"{i} 1 2" });
        Outcome.OfInput(Market(Size, ["1 1 1", .. arrow])).AssertRefused(null, "needs at least 18 GB");
    }

    private static string Market(int size, string[] entries) =>
        $"%%MatrixMarket matrix coordinate real general\n{size} {size} {entries.Length}\n{string.Join('\n', entries)}\n";

    /// <summary>Poisson's matrix, whose points are numbered in steps that have no factor in common with their number.</summary>
    private static string Grid(int side, int stride)
    {
        string Entry(int i, int j, int value) => $"{(i * stride % (side * side)) + 1} {(j * stride % (side * side)) + 1} {value}";
        IEnumerable<string> Edge(int i, int j) => [Entry(i, j, -1), Entry(j, i, -1)];
        return Market(side * side, [.. Enumerable.Range(0, side * side).SelectMany(i =>
            (string[])[Entry(i, i, 4), .. i % side > 0 ? Edge(i, i - 1) : [], .. i >= side ? Edge(i, i - side) : []])]);
    }
}
