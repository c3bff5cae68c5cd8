using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TraceBounds.Tests;

/// <summary>
/// The shape that docs/architecture.md describes. It is read from the source, because public types share one namespace and
/// constants leave no trace in an assembly.
/// </summary>
public class LayerTests
{
    private const string Top = "(top)";

    private static readonly string Runtime = Path.Combine(Repository.Root, "src", "Runtime");

    private static readonly List<string> Layers =
    [
        Top, "Vectors", "Spectra", "Spectra/Counts", "Spectra/Ends", "Shapes", "Verification", "Solvers/Vectors",
        "Solvers", "Solvers/Sweeps", "Evaluators", "Traces/Bounds", "Traces", "Traces/Compatibility", "Traces/Kernels",
        "Reduction", "Reduction/Elimination", "Reduction/Householder", "Formulae",
        "Matrices", "CompilerServices", "Enclosures", "Work", "Arithmetic", "Simd",
    ];

    private static readonly string[] GlobalUsings =
    [
        "System", "System.Linq", "System.Threading",
        "TraceBounds.Arithmetic", "TraceBounds.Enclosures", "TraceBounds.Simd", "TraceBounds.Work",
    ];

    private static readonly Use[] Uses = [.. FindUses()];

    [Fact]
    public void EveryFolderIsALayer() => Assert.Equal(Layers.Order(), Uses.Select(use => use.From).Distinct().Order());

    [Fact]
    public void ReferencesOnlyPointDown() => Assert.DoesNotContain(Uses, use => Layers.IndexOf(use.To) < Layers.IndexOf(use.From));

    [Fact]
    public void NothingAfterTheSeamKnowsTheKindOfMatrix()
    {
        Use[] kinds = [.. Uses.Where(use => use.Name is "MatrixKind" or "Kind")];
        Assert.Contains(kinds, use => use.From == "Reduction");
        Assert.DoesNotContain(kinds, use => Layers.IndexOf(use.From) < Layers.IndexOf("Reduction"));
    }

    [Fact]
    public void ThePageListsTheLayersInOrder()
    {
        IEnumerable<string> firstCells = File.ReadLines(Path.Combine(Repository.Root, "docs", "architecture.md"))
            .Where(line => line.StartsWith('|')).Select(line => line.Split('|')[1].Trim(' ', '`'));
        Assert.Equal(Layers, firstCells.Where(Layers.Contains));
    }

    private static string Layer(string file) =>
        Path.GetRelativePath(Runtime, Path.GetDirectoryName(file)).Replace('\\', '/') is not "." and var folder ? folder : Top;

    private static IEnumerable<Use> FindUses()
    {
        SyntaxTree[] sources = [.. Directory.EnumerateFiles(Runtime, "*.cs", SearchOption.AllDirectories)
            .Where(file => Layer(file).Split('/')[0] is not ("bin" or "obj"))
            .Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file))];
        string frameworkFolder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        IEnumerable<MetadataReference> framework = Directory.GetFiles(frameworkFolder, "System*.dll")
            .Select(file => MetadataReference.CreateFromFile(file));
        SyntaxTree usings = CSharpSyntaxTree.ParseText(string.Concat(GlobalUsings.Select(name => $"global using {name};")));
        var compilation = CSharpCompilation.Create("Layers", [.. sources, usings], framework);

        return
            from source in sources
            let model = compilation.GetSemanticModel(source)
            from name in source.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol) && symbol.Locations is [{ IsInSource: true }, ..]
            select new Use(Layer(source.FilePath), Layer(symbol.Locations[0].SourceTree.FilePath), symbol.Name, source.FilePath);
    }

    private sealed record Use(string From, string To, string Name, string File);
}
