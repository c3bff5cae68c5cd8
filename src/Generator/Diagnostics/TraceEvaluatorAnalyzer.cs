using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using TraceBounds.Generator.Model;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Reports on annotated types. The generator does not, as locations would defeat its cache.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TraceEvaluatorAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Descriptors.NotPartial,
        Descriptors.FileLocal,
        Descriptors.InvalidOrder,
        Descriptors.GeneratedSetting,
        Descriptors.Collision,
        Descriptors.OldLanguage,
        Descriptors.ReservedName,
        Descriptors.AliasedReference,
        Descriptors.HidesInherited,
        Descriptors.NotUnrolled,
        Descriptors.ConflictingSettings,
        Descriptors.GeneratedType,
        Descriptors.InvalidShape,
        Descriptors.ShapeNotUnrolled,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // The generator also serves types in files that a tool wrote.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        IEnumerable<Diagnostic> diagnostics = EvaluatorKind.All
            .Select(kind => AnnotatedType.Find(kind, context.Compilation, context.Symbol, context.CancellationToken))
            .OfType<AnnotatedType>()
            .SelectMany(Rules.Review);

        // A type with both attributes is told of one fault once.
        foreach (IGrouping<(string, Location), Diagnostic> fault in diagnostics.GroupBy(diagnostic => (diagnostic.Id, diagnostic.Location)))
        {
            context.ReportDiagnostic(fault.First());
        }
    }
}
