using System.Globalization;
using System.Text.Json.Nodes;

namespace TraceBounds.Sample.Tests;

/// <summary>Compares JSON reports with reference values that were computed in high precision.</summary>
internal static class Reference
{
    public static JsonNode Load(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    /// <summary>Reads a JSON number, or a number in a string.</summary>
    public static double Number(JsonNode? node) => double.Parse(node!.ToString(), CultureInfo.InvariantCulture);

    public static void AssertMatches(JsonNode reference, JsonNode report)
    {
        Assert.Equal((string?)reference["kind"], (string?)report["kind"]);
        Assert.Equal((int?)reference["n"], (int?)report["n"]);
        double smallest = Number(reference["smallest"]);
        AssertEncloses(report["smallestSingularValue"], smallest);
        if ((string?)reference["status"] == "singular")
        {
            Assert.Equal("Infinity", (string?)report["trace"]);
            Assert.Equal("Infinity", (string?)report["conditionNumber"]!["lower"]);
            return;
        }

        // Factoring a tridiagonal matrix loses digits in proportion to its condition number.
        double condition = Number(reference["largest"]) / smallest;
        double tolerance = 1e-9 + ((string?)reference["kind"] == "tridiagonal" ? 1e-14 * condition : 0);
        string order = report["order"]!.ToString();
        AssertClose(Number(reference["traces"]![order]), Number(report["trace"]), tolerance);
        AssertClose(Number(reference["lowerBounds"]![order]), Number(report["lowerBound"]), tolerance);
        if (double.IsNormal(smallest))
        {
            AssertEncloses(report["conditionNumber"], condition);
        }
    }

    public static void AssertEncloses(JsonNode? enclosure, double value) =>
        Assert.InRange(value, Number(enclosure!["lower"]), Number(enclosure["upper"]));

    public static void AssertClose(double expected, double actual, double tolerance = 1e-12) =>
        Assert.InRange(actual, (expected * (1 - tolerance)) - (2 * double.Epsilon), (expected * (1 + tolerance)) + (2 * double.Epsilon));
}
