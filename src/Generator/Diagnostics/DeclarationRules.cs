using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TraceBounds.Generator.Model;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Checks that another file can reopen the type and the types around it.</summary>
internal static class DeclarationRules
{
    public static Diagnostic? FileLocal(AnnotatedType type) => First(type, Descriptors.FileLocal, symbol => symbol.IsFileLocal);

    // Where only some parts lack the modifier, the compiler asks for it.
    public static Diagnostic? NotPartial(AnnotatedType type) =>
        First(type, Descriptors.NotPartial, symbol => !symbol.DeclaringSyntaxReferences.Any(IsPartial));

    /// <summary>
    /// Generators do not see each other's output, but the analyzer does. Only a file that is named as generated is checked,
    /// because an editor may run the analyzer before it runs the generator.
    /// </summary>
    public static Diagnostic? GeneratedType(AnnotatedType type) =>
        type.Declaration.SyntaxTree.FilePath.EndsWith(".g.cs", StringComparison.OrdinalIgnoreCase)
        && !GeneratedMembers.WereAddedTo(type)
            ? Diagnostic.Create(Descriptors.GeneratedType, type.Declaration.Identifier.GetLocation(), type.Symbol.Name)
            : null;

    private static bool IsPartial(SyntaxReference part) =>
        part.GetSyntax() is TypeDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static Diagnostic? First(AnnotatedType type, DiagnosticDescriptor descriptor, Func<INamedTypeSymbol, bool> isAtFault) =>
        type.SelfAndContainers.FirstOrDefault(isAtFault) is { } culprit
            ? Diagnostic.Create(descriptor, culprit.Locations[0], culprit.Name, type.Symbol.Name, type.Kind.Attribute)
            : null;
}
