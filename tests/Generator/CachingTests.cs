using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using static Microsoft.CodeAnalysis.IncrementalStepRunReason;

namespace TraceBounds.Tests;

/// <summary>An edit reruns the steps after the model only for the types whose output it changes.</summary>
public class CachingTests
{
    private static readonly UserProject Project = new(
        "namespace App; [TraceEvaluator(M = 2)] partial class A { int Size => 1; }",
        "namespace App; [TraceEvaluator(M = Settings.Order)] partial class B;",
        "namespace App; class Settings { public const int Order = 3; void Run() { } }");

    [Theory]
    [InlineData("void Run() { }", "void Run() { Run(); }")]
    [InlineData("class Settings", "class Added; class Settings")]
    [InlineData("int Size => 1;", "int Size => 2; void Trace(string message) { }")]
    [InlineData("[TraceEvaluator(M = 2)]", "\n// Moved down.\n[TraceEvaluator(M = 1 + 1)]")]
    [InlineData("partial class B", "public static partial class B")]
    public void UnrelatedEdit(string before, string after) =>
        Assert.Equal([Cached, Cached, Cached, Cached], Rerun(compilation => Edit(compilation, before, after)));

    [Fact]
    public void NewFile() => Assert.Equal(
        [Cached, Cached, Cached, Cached],
        Rerun(compilation =>
            compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText("[System.Obsolete] class Added;", Project.ParseOptions))));

    [Fact]
    public void ChangedConstantReprintsOnlyItsType() =>
        Assert.Equal([Cached, Modified, Cached, Modified], Rerun(compilation => Edit(compilation, "Order = 3", "Order = 4")));

    [Fact]
    public void ChangedOptimisationReprintsEveryType() => Assert.Equal(
        [Modified, Modified, Modified, Modified],
        Rerun(compilation => compilation.WithOptions(compilation.Options.WithOptimizationLevel(OptimizationLevel.Debug))));

    [Fact]
    public void TakingTheNameInstanceInAnotherFileReprintsOnlyItsType() => Assert.Equal(
        [Modified, Cached, Modified, Cached],
        Rerun(compilation => Edit(compilation, "class Settings", "class Derived : A { int Instance => 1; } class Settings")));

    [Theory]
    [InlineData("int Size => 1;", "int Size => 2;", Cached)]
    [InlineData("Side = 3", "Side = 4", Modified)]
    [InlineData("int Size => 1;", "int Rows => 1;", Modified)]
    public void AShapeIsReprintedOnlyIfItsOutputChanges(string before, string after, IncrementalStepRunReason reason) => Assert.Equal(
        [reason, reason],
        Rerun(
            new("[SpectrumEvaluator(Side, 2)] partial class A { const int Side = 3; int Size => 1; }"),
            compilation => Edit(compilation, before, after)));

    private static Compilation Edit(Compilation compilation, string before, string after)
    {
        SyntaxTree file = compilation.SyntaxTrees.Single(tree => tree.ToString().Contains(before));
        var change = new TextChange(new TextSpan(file.ToString().IndexOf(before, StringComparison.Ordinal), before.Length), after);
        return compilation.ReplaceSyntaxTree(file, file.WithChangedText(file.GetText().WithChanges(change)));
    }

    /// <summary>What became of the models of A and B, then of their files.</summary>
    private static IncrementalStepRunReason[] Rerun(Func<Compilation, Compilation> edit) => Rerun(Project, edit);

    private static IncrementalStepRunReason[] Rerun(UserProject project, Func<Compilation, Compilation> edit)
    {
        Compilation compilation = project.CreateCompilation();
        GeneratorDriver driver = project.CreateDriver().RunGenerators(compilation);
        GeneratorRunResult result = driver.RunGenerators(edit(compilation)).GetRunResult().Results.Single();
        return
        [
            .. result.TrackedSteps["EvaluatorModel"].Concat(result.TrackedOutputSteps[WellKnownGeneratorOutputs.SourceOutput])
                .SelectMany(step => step.Outputs).Select(output => output.Reason),
        ];
    }
}
