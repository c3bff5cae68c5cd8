using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Checks that generated code can compile in the project around the type.</summary>
internal static class ProjectRules
{
    // For file-local types and static interface members.
    private const LanguageVersion OldestLanguage = LanguageVersion.CSharp11;

    // What generated code names after global::, where a declaration in source wins over a referenced one.
    private static readonly string[] Namespaces = ["System", "TraceBounds", "TraceBounds.CompilerServices"];

    public static Diagnostic? OldLanguage(AnnotatedType type) =>
        type.Compilation is CSharpCompilation { LanguageVersion: < OldestLanguage and var version }
            ? Diagnostic.Create(
                Descriptors.OldLanguage,
                type.Attribute.GetLocation(),
                OldestLanguage.ToDisplayString(),
                version.ToDisplayString(),
                type.Kind.Attribute)
            : null;

    public static Diagnostic? AliasedReference(AnnotatedType type) =>
        type.Compilation.GetMetadataReference(type.Runtime)?.Properties.Aliases is [var alias, ..]
        && !Declared(type.Compilation.GlobalNamespace, type.Kind.AttributeType).Any()
            ? Diagnostic.Create(Descriptors.AliasedReference, type.Attribute.GetLocation(), alias, type.Kind.Attribute)
            : null;

    public static Diagnostic? ReservedName(AnnotatedType type)
    {
        IAssemblySymbol assembly = type.Compilation.Assembly;
        if (SymbolEqualityComparer.Default.Equals(assembly, type.Runtime))
        {
            return null;
        }

        IEnumerable<ISymbol> Own(string[] names) => names.SelectMany(name => Declared(assembly.GlobalNamespace, name));
        string[] types = [.. type.Kind.NeededTypes.Select(name => $"TraceBounds.{name}")];
        IEnumerable<ISymbol> culprits =
            [.. Own(Namespaces).OfType<INamedTypeSymbol>(), .. Own(types), .. Own([FilePrinter.Namespace]).Where(IsTaken)];
        return culprits.FirstOrDefault() is { } culprit
            ? Diagnostic.Create(Descriptors.ReservedName, culprit.Locations[0], culprit.ToDisplayString(), type.Kind.Attribute)
            : null;
    }

    // The generator puts only file-local types in its namespace, so anything else is the user's.
    private static bool IsTaken(ISymbol symbol) =>
        symbol is not INamespaceSymbol space || space.GetMembers().Any(member => member is not INamedTypeSymbol { IsFileLocal: true });

    /// <summary>The namespaces and types that a dotted name could mean in a generated file.</summary>
    private static IEnumerable<ISymbol> Declared(INamespaceSymbol root, string dottedName) => dottedName.Split('.')
        .Aggregate<string, IEnumerable<ISymbol>>(
            [root], (outer, name) => outer.OfType<INamespaceSymbol>().SelectMany(space => space.GetMembers(name)))
        .Where(symbol => symbol is INamespaceSymbol or INamedTypeSymbol { Arity: 0, IsFileLocal: false });
}
