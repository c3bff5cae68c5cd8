using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Model;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>
/// Decides whether a type gets <c>Instance</c>, and the constants of a shape. Each is left out, with no diagnostic, wherever it would break
/// a program or change its meaning.
/// </summary>
internal static class YieldRules
{
    public static bool HasRoomForInstance(AnnotatedType type, CancellationToken cancellation) =>
        CanNameTheInterface(type)
        && EvaluatorKind.All.First(kind => AnnotatedType.HasAttribute(type.Symbol, kind)) == type.Kind
        && IsFree(type, EvaluatorKind.InstanceName)
        && !InstanceMention.AllIn(type.Compilation, cancellation).Any(mention => mention.IsDisturbedBy(type.Symbol));

    /// <inheritdoc cref="EvaluatorModel.YieldedConstants"/>
    public static int YieldedConstants(AnnotatedType type) =>
        type.Kind.Settings.Select((setting, bit) => type.Kind.ConstantsYield && !IsFree(type, setting.Name) ? 1 << bit : 0).Sum();

    private static bool IsFree(AnnotatedType type, string name) =>
        !type.OwnNames.Any(symbol => symbol.Name == name || symbol.Name == $"get_{name}")
        && !Inherits(type, name)
        && !ReplacesADefaultImplementation(type.Symbol, name);

    // A type of that name in the user's source would win over the runtime's.
    private static bool CanNameTheInterface(AnnotatedType type) =>
        type.Compilation.GetTypeByMetadataName(type.Kind.InstanceType) is { } contract
        && SymbolEqualityComparer.Default.Equals(contract.ContainingAssembly, type.Runtime);

    private static bool Inherits(AnnotatedType type, string name) => type.Symbol.BaseTypes()
        .SelectMany(baseType => baseType.GetMembers(name))
        .Any(member => !GeneratedMembers.Contains(member) && type.Compilation.IsSymbolAccessibleWithin(member, type.Symbol));

    private static bool ReplacesADefaultImplementation(INamedTypeSymbol type, string name) => type.AllInterfaces
        .SelectMany(contract => contract.GetMembers(name))
        .Any(member => type.FindImplementationForInterfaceMember(member) is { ContainingType.TypeKind: TypeKind.Interface });
}
