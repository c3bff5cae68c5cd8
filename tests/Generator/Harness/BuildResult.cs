using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace TraceBounds.Tests.Harness;

/// <summary>What building a <see cref="UserProject"/> gave.</summary>
internal sealed class BuildResult
{
    private readonly UserProject project;

    public BuildResult(UserProject project, GeneratorDriver driver, CompilationWithAnalyzers compilation)
    {
        this.project = project;
        Driver = driver;

        using MemoryStream image = new(), documentation = new();
        EmitResult emitted = compilation.Compilation.Emit(image, xmlDocumentationStream: documentation);
        Image = image.ToArray();
        Documentation = Encoding.UTF8.GetString(documentation.ToArray());
        Diagnostics =
        [
            .. emitted.Diagnostics.Concat(compilation.GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult())
                .Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Hidden),
        ];
    }

    public GeneratorDriver Driver { get; }

    public byte[] Image { get; }

    public string Documentation { get; }

    /// <summary>All that the compiler and the analyzers show.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IReadOnlyList<GeneratedSourceResult> Sources => Driver.GetRunResult().Results.Single().GeneratedSources;

    public Assembly Load() => LoadInto(new AssemblyLoadContext(project.Name));

    /// <summary>Loads the assembly and gives the generated <c>Instance</c> of one of its types.</summary>
    public ITraceEvaluator InstanceOf(string type) => Load().GetTypes().Single(candidate => candidate.Name == type)
        .GetProperty("Instance").GetMethod.CreateDelegate<Func<ITraceEvaluator>>()();

    /// <summary>Asserts a build without any diagnostic, whose annotated types have these orders and give the right numbers.</summary>
    public void AssertRuns(params int[] orders)
    {
        Assert.Empty(Diagnostics);
        ClosedForm.AssertEvaluators(Load(), orders);
    }

    /// <summary>The same for the types that have shapes.</summary>
    public void AssertShapesRun(params (int Rows, int Columns)[] shapes)
    {
        Assert.Empty(Diagnostics);
        ClosedForm.AssertShapes(Load(), shapes);
    }

    /// <summary>Asserts that there is one diagnostic, at the given text of the user's own code, and returns its message.</summary>
    public string AssertReports(string id, string text)
    {
        Diagnostic diagnostic = Assert.Single(Diagnostics);
        SyntaxTree file = diagnostic.Location.SourceTree;
        Assert.Equal((id, text), (diagnostic.Id, file.GetText().ToString(diagnostic.Location.SourceSpan)));
        Assert.DoesNotContain(file, Sources.Select(source => source.SyntaxTree));
        return diagnostic.GetMessage(CultureInfo.InvariantCulture);
    }

    private Assembly LoadInto(AssemblyLoadContext context)
    {
        foreach (BuildResult library in project.Libraries)
        {
            library.LoadInto(context);
        }

        return context.LoadFromStream(new MemoryStream(Image));
    }
}
