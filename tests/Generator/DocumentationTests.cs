using System.Reflection;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using TraceBounds.Generator.Diagnostics;

namespace TraceBounds.Tests;

/// <summary>The XML docs of generated members, and the page of diagnostics.</summary>
public class DocumentationTests
{
    [Theory]
    [InlineData(7)]
    [InlineData(40)]
    public void EveryMemberNamesItsOrder(int order)
    {
        BuildResult result = new UserProject($"[TraceEvaluator(M = {order})] public static partial class A;").Build();
        XElement[] members = [.. XDocument.Parse(result.Documentation).Descendants("member")];
        XElement[] inherited = [.. members.Elements("inheritdoc")];

        Assert.Equal(result.Load().GetType("A").GetMembers(BindingFlags.Public | BindingFlags.Static).Length, members.Length);
        Assert.All(members, member => Assert.Matches($@"(?<!\d){order}(?!\d)", member.Element("summary").Value));

        // Each method takes its parameters and exceptions from the evaluator's method of the same signature.
        Assert.Equal(members.Length - 1, inherited.Length);
        Assert.All(inherited, link => Assert.Equal(
            link.Parent.Attribute("name").Value.Replace("M:A.", "M:TraceBounds.CompilerServices.Evaluator."), link.Attribute("cref").Value));
    }

    [Fact]
    public void ThePageListsEveryDiagnostic()
    {
        string page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "diagnostics.md"));

        Assert.Equal(
            new TraceEvaluatorAnalyzer().SupportedDiagnostics.Select(rule => $"| {rule.Id} | {rule.DefaultSeverity} |"),
            Regex.Matches(page, @"^\| TB\d+ \| \w+ \|", RegexOptions.Multiline).Select(row => row.Value));
    }
}
