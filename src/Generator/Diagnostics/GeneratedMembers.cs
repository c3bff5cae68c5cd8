using System.CodeDom.Compiler;
using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Compares symbols with the members that an attribute adds to one type, apart from those that yield.</summary>
internal sealed class GeneratedMembers
{
    private readonly ILookup<string, Member> methods;

    public GeneratedMembers(AnnotatedType type)
    {
        methods = type.Kind.Members(type.Size).ToLookup(member => member.Name);
        IEnumerable<string> constants = type.Kind.ConstantsYield ? [] : type.Kind.Settings.Select(setting => setting.Name);
        Names = [.. constants, .. methods.Select(overloads => overloads.Key)];
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Whether the generator wrote the symbol, in this assembly or another.</summary>
    public static bool Contains(ISymbol symbol) => symbol.GetAttributes().Any(attribute =>
        attribute is { AttributeClass.Name: nameof(GeneratedCodeAttribute), ConstructorArguments: [{ Value: FilePrinter.Tool }, _] });

    public static bool WereAddedTo(AnnotatedType type) => type.Kind.Members(type.Size)[0] is var first
        && type.Symbol.GetMembers(first.Name).Any(member => Contains(member) && member is IMethodSymbol method && Matches(method, first));

    /// <summary>Whether the symbol is the user's and has a generated name, without being just another overload.</summary>
    public bool ClashWith(ISymbol symbol) =>
        Names.Contains(symbol.Name)
        && !Contains(symbol)
        && (symbol is not IMethodSymbol method || !methods.Contains(method.Name) || methods[method.Name].Any(one => Matches(method, one)));

    private static bool Matches(IMethodSymbol method, Member member) =>
        method.Arity == 0
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None)
        && method.Parameters.Select(parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat))
            .SequenceEqual(member.Parameters.Select(parameter => parameter.Type));
}
