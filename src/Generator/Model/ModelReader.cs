using Microsoft.CodeAnalysis;

namespace TraceBounds.Generator.Model;

/// <summary>Reduces an annotated type's symbols to an <see cref="EvaluatorModel"/>.</summary>
internal static class ModelReader
{
    public const string AttributeName = "TraceBounds.TraceEvaluatorAttribute";

    private static readonly SymbolDisplayFormat DeclarationFormat = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters | SymbolDisplayGenericsOptions.IncludeVariance,
        kindOptions: SymbolDisplayKindOptions.IncludeTypeKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    /// <summary>Null where nothing can be generated.</summary>
    public static EvaluatorModel? Read(GeneratorAttributeSyntaxContext target)
    {
        if (target.TargetSymbol is not INamedTypeSymbol type
            || target.Attributes[0].NamedArguments.FirstOrDefault(argument => argument.Key == "M").Value.Value
                is not (int order and >= 1 and <= EvaluatorModel.MaxOrder))
        {
            return null;
        }

        string? space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        return new EvaluatorModel(MetadataName(type) + ".g.cs", space, ReadType(type), order);
    }

    private static TypeModel ReadType(INamedTypeSymbol type) =>
        new(type.ToDisplayString(DeclarationFormat), type.ContainingType is { } container ? ReadType(container) : null);

    private static string MetadataName(ISymbol symbol) =>
        symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true }
            ? symbol.MetadataName
            : $"{MetadataName(symbol.ContainingSymbol)}.{symbol.MetadataName}";
}
