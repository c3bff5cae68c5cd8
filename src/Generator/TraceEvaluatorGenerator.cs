using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;

namespace TraceBounds.Generator;

/// <summary>Adds the evaluator's members, and a kernel unrolled for its order, to each type marked <c>[TraceEvaluator]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TraceEvaluatorGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<EvaluatorModel> evaluators = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                ModelReader.AttributeName,
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, _) => ModelReader.Read(target))
            .Where(static model => model is not null)
            .Select(static (model, _) => model!)
            .WithTrackingName(nameof(EvaluatorModel));

        context.RegisterSourceOutput(
            evaluators,
            static (output, model) => output.AddSource(model.HintName, SourceText.From(FilePrinter.Print(model), Encoding.UTF8)));
    }
}
