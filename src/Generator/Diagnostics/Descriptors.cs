using Microsoft.CodeAnalysis;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>The diagnostics of docs/diagnostics.md. An error cannot be turned off, because its type gets no members.</summary>
internal static class Descriptors
{
    // Each constructor call is spelled out, because release tracking reads its arguments.
    private const string Category = "TraceBounds";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "TB001",
        "An annotated type and the types around it must be partial",
        "Add the 'partial' modifier to '{0}', so that [{2}] can add members to '{1}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor FileLocal = new(
        "TB002",
        "An annotated type cannot be file-local",
        "Replace the 'file' modifier of '{0}' with 'internal', so that [{2}] can add members to '{1}' from another file",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor InvalidOrder = new(
        "TB003",
        "The order is missing or out of range",
        "{0} is {1}; set it to an order from 1 to {2}, as in [TraceEvaluator(M = 4)]",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor GeneratedSetting = new(
        "TB004",
        "An order or a shape cannot come from generated code",
        "'{0}' depends on generated code, which a generator cannot read; write {1} = {2}, or use a constant of your own",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor Collision = new(
        "TB005",
        "A name collides with a generated member",
        "'{0}' collides with the member '{1}' that [{3}] adds to '{2}'; rename it, or move the attribute to another type",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor OldLanguage = new(
        "TB006",
        "The language version is too old",
        "[{2}] needs C# {0} or later, but the project uses C# {1}; raise or remove <LangVersion>",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor ReservedName = new(
        "TB007",
        "A declaration takes a name that generated code needs",
        "The code that [{1}] generates needs the name 'global::{0}'; rename your own '{0}', or move it to another namespace",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor AliasedReference = new(
        "TB008",
        "TraceBounds is referenced only through an extern alias",
        "The code that [{1}] generates cannot use an extern alias; set Aliases=\"global,{0}\" on the reference to TraceBounds",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor HidesInherited = new(
        "TB009",
        "A generated member hides an inherited one",
        "The inherited '{0}' is hidden by the member '{1}' that [{3}] adds to '{2}'; "
            + "rename it, or move the attribute to another type",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotUnrolled = new(
        "TB010",
        "The order is too high to unroll",
        "Order {0} uses the slower looped kernel of DynamicEvaluator; choose an M of at most {1} for unrolled code",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor ConflictingSettings = new(
        "TB011",
        "A setting is given two different values",
        "{0} is given as {1} and as {2}; remove one of them",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor GeneratedType = new(
        "TB012",
        "The annotated type is itself generated code",
        "'{0}' gets no members, because a generator cannot see .razor files or other generators' output; declare it in a .cs file",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor InvalidShape = new(
        "TB013",
        "A side of the shape is missing or out of range",
        "{0} is {1}; set it to a number from 1 to {2}, as in [SpectrumEvaluator(Rows = 6, Columns = 7)], "
            + "or use SingularSpectrum.Of for a larger matrix",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor ShapeNotUnrolled = new(
        "TB014",
        "The shape is too large to unroll",
        "A {0} matrix uses the loops of DynamicSpectrumEvaluator; only a shape with no more arithmetic than {1}×{1} is unrolled",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);
}
