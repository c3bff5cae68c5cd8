using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TraceBounds.Generator.Model;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>
/// A place where the user wrote <c>Instance</c>. The generator sees the project without generated members, so whatever the
/// name means there is the user's. Names are looked up and never bound, which would compile a method on every keystroke.
/// </summary>
internal sealed class InstanceMention(SemanticModel model, SyntaxNode node)
{
    private const string Name = EvaluatorKind.InstanceName;

    // An edit replaces one tree, so the others are searched only once.
    private static readonly ConditionalWeakTable<SyntaxTree, SyntaxNode[]> NodesByTree = new();

    public static IEnumerable<InstanceMention> AllIn(Compilation compilation, CancellationToken cancellation) =>
        from tree in compilation.SyntaxTrees
        let nodes = NodesByTree.GetValue(tree, _ => Search(tree.GetRoot(cancellation)))
        where nodes.Length > 0
        let model = compilation.GetSemanticModel(tree)
        from node in nodes
        select new InstanceMention(model, node);

    /// <summary>Whether a new member of that name in the type would change what is written here, or draw a warning.</summary>
    public bool IsDisturbedBy(INamedTypeSymbol type) => node switch
    {
        not SimpleNameSyntax => WouldHideMemberOf(type),
        { Parent: MemberAccessExpressionSyntax access } when access.Name == node => IsExtensionOf(type),
        { Parent: MemberBindingExpressionSyntax } => IsExtensionOf(type),
        { Parent: QualifiedNameSyntax qualified } when qualified.Right == node => false,
        _ => WouldReach(type) && Meanings(container: null).Any(symbol => !IsLocal(symbol)),
    };

    private static SyntaxNode[] Search(SyntaxNode root) =>
    [
        .. root.DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == Name)
            .Select(token => token.Parent!),
    ];

    // These win over any member. A primary constructor's parameter does not.
    private static bool IsLocal(ISymbol symbol) =>
        symbol is ILocalSymbol or IRangeVariableSymbol
            or IParameterSymbol { ContainingSymbol: not IMethodSymbol { MethodKind: MethodKind.Constructor } };

    private bool WouldHideMemberOf(INamedTypeSymbol type) =>
        EnclosingTypes().FirstOrDefault() is { } owner
        && owner.IsOrInherits(type)
        && !owner.GetMembers(Name).IsEmpty
        && node.FirstAncestorOrSelf<MemberDeclarationSyntax>()?.Modifiers.Any(SyntaxKind.NewKeyword) is false;

    // A type's own member wins over an extension property.
    private bool IsExtensionOf(INamedTypeSymbol type) => Meanings(type).Any(symbol => symbol is IPropertySymbol);

    /// <summary>Follows the search for a simple name: outward through the enclosing types, and then to <c>using static</c>.</summary>
    private bool WouldReach(INamedTypeSymbol type)
    {
        foreach (INamedTypeSymbol enclosing in EnclosingTypes())
        {
            if (model.LookupSymbols(node.SpanStart, enclosing, Name).Any(symbol => !GeneratedMembers.Contains(symbol)))
            {
                return false;
            }

            if (enclosing.IsOrInherits(type))
            {
                return true;
            }
        }

        return model.GetImportScopes(node.SpanStart).SelectMany(scope => scope.Imports)
            .Any(import => import.NamespaceOrType is INamedTypeSymbol imported && imported.IsOrInherits(type));
    }

    private IEnumerable<ISymbol> Meanings(INamedTypeSymbol? container) => model
        .LookupSymbols(node.SpanStart, container, Name, includeReducedExtensionMethods: container is not null)
        .Where(symbol => !GeneratedMembers.Contains(symbol));

    private IEnumerable<INamedTypeSymbol> EnclosingTypes() =>
        node.Ancestors().OfType<TypeDeclarationSyntax>().Select(type => model.GetDeclaredSymbol(type)).OfType<INamedTypeSymbol>();
}
