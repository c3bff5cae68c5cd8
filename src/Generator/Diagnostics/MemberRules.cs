using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Model;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Checks that the type has room for the generated members.</summary>
internal static class MemberRules
{
    public static Diagnostic? Collision(AnnotatedType type)
    {
        if (type.OwnNames.FirstOrDefault(new GeneratedMembers(type).ClashWith) is { } own)
        {
            return Create(Descriptors.Collision, own.Locations[0], own, type);
        }

        // The language lets no member hide an abstract one.
        return Hidden(type, new(type)).FirstOrDefault(member => member is { IsAbstract: true } and not ITypeSymbol) is { } inherited
            ? Create(Descriptors.Collision, type.Declaration.Identifier.GetLocation(), inherited, type)
            : null;
    }

    public static Diagnostic? HidesInherited(AnnotatedType type) =>
        Hidden(type, new(type)).FirstOrDefault() is { } inherited
            ? Create(Descriptors.HidesInherited, type.Declaration.Identifier.GetLocation(), inherited, type)
            : null;

    /// <summary>The nearest inherited member that each generated one hides.</summary>
    private static IEnumerable<ISymbol> Hidden(AnnotatedType type, GeneratedMembers added) => type.Symbol.BaseTypes()
        .SelectMany(baseType => added.Names.SelectMany(name => baseType.GetMembers(name)))
        .Where(member => member is not (IMethodSymbol { Arity: > 0 } or INamedTypeSymbol { Arity: > 0 }))
        .Where(member => added.ClashWith(member) && type.Compilation.IsSymbolAccessibleWithin(member, type.Symbol))
        .GroupBy(member => (member.Name, Input: InputOf(member)), (_, nearestFirst) => nearestFirst.First());

    private static string? InputOf(ISymbol member) =>
        member is IMethodSymbol method ? string.Join(", ", method.Parameters.Select(parameter => parameter.Type)) : null;

    private static Diagnostic Create(DiagnosticDescriptor descriptor, Location location, ISymbol culprit, AnnotatedType type)
    {
        string name = culprit is IParameterSymbol
            ? culprit.Name
            : culprit.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        return Diagnostic.Create(descriptor, location, name, culprit.Name, type.Symbol.Name, type.Kind.Attribute);
    }
}
