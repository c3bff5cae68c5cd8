using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Model;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Puts the rules in order. The generator and the analyzer both ask here, so they cannot disagree.</summary>
internal static class Rules
{
    /// <summary>Why the type can get no members, or null if it can.</summary>
    public static Diagnostic? FirstObstacle(AnnotatedType type) =>
        ProjectRules.OldLanguage(type)
        ?? ProjectRules.AliasedReference(type)
        ?? ProjectRules.ReservedName(type)
        ?? DeclarationRules.FileLocal(type)
        ?? DeclarationRules.NotPartial(type)
        ?? SettingRules.Conflicting(type)
        ?? SettingRules.Invalid(type)
        ?? MemberRules.Collision(type);

    /// <summary>All there is to say about a type once the generator has run.</summary>
    public static IEnumerable<Diagnostic> Review(AnnotatedType type) =>
        (FirstObstacle(type) ?? DeclarationRules.GeneratedType(type) ?? SettingRules.Generated(type)) is { } cause
            ? [cause]
            : new[] { MemberRules.HidesInherited(type), SettingRules.NotUnrolled(type) }.OfType<Diagnostic>();
}
