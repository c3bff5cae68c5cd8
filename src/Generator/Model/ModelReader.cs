using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TraceBounds.Generator.Model;

/// <summary>
/// Reduces an annotated type to an <see cref="EvaluatorModel"/>. Names are copied as the user spelled them,
/// because only that is sure to escape every keyword of their compiler.
/// </summary>
internal static class ModelReader
{
    /// <summary>The compiler that this is built against has no name for C# 13 yet.</summary>
    private const LanguageVersion FirstWithPriorities = (LanguageVersion)1300;

    /// <summary>Reads a type that breaks no rule.</summary>
    public static EvaluatorModel Read(AnnotatedType type, bool hasInstance, int yieldedConstants) => new(
        type.Kind, HintName.For(type.Symbol, type.Kind.FileSuffix), ReadNamespace(type.Declaration), ReadType(type.Declaration), type.Size)
    {
        IsOptimised = type.Compilation.Options.OptimizationLevel == OptimizationLevel.Release,
        CanPreferOverloads = type.Compilation is CSharpCompilation { LanguageVersion: >= FirstWithPriorities },
        HasInstance = hasInstance,
        YieldedConstants = yieldedConstants,
    };

    private static string? ReadNamespace(TypeDeclarationSyntax type)
    {
        string[] names =
        [
            .. type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse()
                .Select(space => string.Concat(space.Name.DescendantTokens().Select(token => token.Text))),
        ];
        return names.Length == 0 ? null : string.Join(".", names);
    }

    private static TypeModel ReadType(TypeDeclarationSyntax type)
    {
        SyntaxToken recordKind = type is RecordDeclarationSyntax record ? record.ClassOrStructKeyword : default;
        string parameters = type.TypeParameterList is { } list
            ? $"<{string.Join(", ", list.Parameters.Select(parameter => Words(parameter.VarianceKeyword, parameter.Identifier)))}>"
            : string.Empty;
        return new TypeModel(
            Words(type.Keyword, recordKind, type.Identifier) + parameters,
            type.Parent is TypeDeclarationSyntax container ? ReadType(container) : null);
    }

    private static string Words(params SyntaxToken[] tokens) =>
        string.Join(" ", tokens.Select(token => token.Text).Where(text => text.Length > 0));
}
