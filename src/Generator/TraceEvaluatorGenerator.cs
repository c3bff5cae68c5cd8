using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TraceBounds.Generator.Diagnostics;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;

namespace TraceBounds.Generator;

/// <summary>
/// Adds the evaluator's members, and an unrolled kernel, to each type marked <c>[TraceEvaluator]</c> or <c>[SpectrumEvaluator]</c>.
/// It passes over a type that breaks a rule; <see cref="TraceEvaluatorAnalyzer"/> says why.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class TraceEvaluatorGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (EvaluatorKind kind in EvaluatorKind.All)
        {
            IncrementalValuesProvider<EvaluatorModel> evaluators = context.SyntaxProvider
                .ForAttributeWithMetadataName(
                    kind.AttributeType, static (node, _) => node is TypeDeclarationSyntax, (target, token) => Read(kind, target, token))
                .Where(static model => model is not null)
                .Select(static (model, _) => model!)
                .WithTrackingName(nameof(EvaluatorModel));

            context.RegisterSourceOutput(
                evaluators,
                static (output, model) => output.AddSource(model.HintName, SourceText.From(FilePrinter.Print(model), Encoding.UTF8)));
        }
    }

    // If several parts of a type carry the attribute, which the compiler reports, only the first gets a file.
    private static EvaluatorModel? Read(EvaluatorKind kind, GeneratorAttributeSyntaxContext target, CancellationToken cancellation) =>
        AnnotatedType.Find(kind, target.SemanticModel.Compilation, target.TargetSymbol, cancellation) is { } type
        && type.Declaration == target.TargetNode
        && Rules.FirstObstacle(type) is null
            ? ModelReader.Read(type, YieldRules.HasRoomForInstance(type, cancellation), YieldRules.YieldedConstants(type))
            : null;
}
