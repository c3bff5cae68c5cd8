using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TraceBounds.Generator;

namespace TraceBounds.Tests;

/// <summary>Runs the generator on source text.</summary>
internal static class TestCompilation
{
    public static CSharpCompilation Create(string source) => CSharpCompilation.Create(
        "User",
        [CSharpSyntaxTree.ParseText(source)],
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(Bidiagonal).Assembly.Location)],
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release));

    public static GeneratorDriver Generate(string source, out Compilation output) =>
        CSharpGeneratorDriver.Create(new TraceEvaluatorGenerator()).RunGeneratorsAndUpdateCompilation(Create(source), out output, out _);
}
