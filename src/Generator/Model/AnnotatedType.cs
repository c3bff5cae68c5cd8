using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TraceBounds.Generator.Model;

/// <summary>
/// A type with one of the attributes, as the compiler sees it. The rules check it, and the model is read from it.
/// It holds symbols, so it must not be the result of a step of the generator.
/// </summary>
internal sealed class AnnotatedType
{
    private AnnotatedType(
        EvaluatorKind kind, Compilation compilation, INamedTypeSymbol symbol, AttributeData data, AttributeSyntax attribute)
    {
        (Kind, Compilation, Symbol, Attribute) = (kind, compilation, symbol, attribute);
        Runtime = data.AttributeClass!.ContainingAssembly;
        Settings = [.. kind.Settings.Select((setting, position) => GivenSetting.Read(setting, position, data, Arguments))];
    }

    public EvaluatorKind Kind { get; }

    public Compilation Compilation { get; }

    public INamedTypeSymbol Symbol { get; }

    /// <summary>The assembly that defines the attribute.</summary>
    public IAssemblySymbol Runtime { get; }

    public AttributeSyntax Attribute { get; }

    public IReadOnlyList<GivenSetting> Settings { get; }

    /// <summary>It may be out of range.</summary>
    public Size Size => new(Settings[0].Value, Settings.Count > 1 ? Settings[1].Value : 0);

    public IReadOnlyList<AttributeArgumentSyntax> Arguments => Attribute.ArgumentList?.Arguments ?? default;

    /// <summary>The part of the type that carries the attribute.</summary>
    public TypeDeclarationSyntax Declaration => Attribute.Ancestors().OfType<TypeDeclarationSyntax>().First();

    /// <summary>The type, then the types around it from the inside out.</summary>
    public IEnumerable<INamedTypeSymbol> SelfAndContainers
    {
        get
        {
            for (INamedTypeSymbol? type = Symbol; type is not null; type = type.ContainingType)
            {
                yield return type;
            }
        }
    }

    /// <summary>All that the type declares whose name a new member could not share.</summary>
    public IEnumerable<ISymbol> OwnNames =>
    [
        Symbol,
        .. Symbol.TypeParameters,
        .. Symbol.InstanceConstructors.Where(IsPrimary).SelectMany(constructor => constructor.Parameters),
        .. Symbol.GetMembers(),
    ];

    /// <summary>Null without the attribute, and for half-written code, where the compiler's own error says enough.</summary>
    public static AnnotatedType? Find(EvaluatorKind kind, Compilation compilation, ISymbol symbol, CancellationToken cancellation)
    {
        if (symbol is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type
            || type.GetAttributes().FirstOrDefault(candidate => Is(candidate, kind)) is not { } data
            || data.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax attribute)
        {
            return null;
        }

        var annotated = new AnnotatedType(kind, compilation, type, data, attribute);
        bool argumentIsBroken = annotated.Settings.Sum(setting => setting.Values.Count) < annotated.Arguments.Count;
        return argumentIsBroken || !IsFullyNamed(type) || annotated.SelfAndContainers.Any(HasNamesake) ? null : annotated;
    }

    public static bool HasAttribute(ISymbol symbol, EvaluatorKind kind) => symbol.GetAttributes().Any(data => Is(data, kind));

    private static bool Is(AttributeData data, EvaluatorKind kind) =>
        data.AttributeClass is { TypeKind: TypeKind.Class } type
        && type.Name.StartsWith(kind.Attribute, StringComparison.Ordinal)
        && type.ToDisplayString() == kind.AttributeType;

    private static bool IsPrimary(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

    private static bool IsFullyNamed(ISymbol symbol) =>
        symbol is INamespaceSymbol { IsGlobalNamespace: true }
        || (SyntaxFacts.IsValidIdentifier(symbol.Name)
            && (symbol is not INamedTypeSymbol type || type.TypeParameters.All(parameter => SyntaxFacts.IsValidIdentifier(parameter.Name)))
            && IsFullyNamed(symbol.ContainingSymbol));

    // A class and a struct of one name are two symbols, and would ask for the same file.
    private static bool HasNamesake(INamedTypeSymbol type) =>
        ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(type.Name, type.Arity).Count(other => !other.IsFileLocal) > 1;
}
