using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TraceBounds.Generator.Model;
using static System.FormattableString;

namespace TraceBounds.Generator.Diagnostics;

/// <summary>Checks M, or the rows and columns.</summary>
internal static class SettingRules
{
    public static Diagnostic? Conflicting(AnnotatedType type) =>
        type.Settings.FirstOrDefault(setting => setting.Values is [var first, var second] && first != second) is { } twice
            ? Diagnostic.Create(
                Descriptors.ConflictingSettings, twice.Arguments[1].GetLocation(), twice.Setting.Meaning, twice.Values[0], twice.Values[1])
            : null;

    public static Diagnostic? Invalid(AnnotatedType type) =>
        type.Settings.FirstOrDefault(setting => setting.Value < 1 || setting.Value > type.Kind.MaxSetting) is { } bad
            ? Diagnostic.Create(
                type.Kind == EvaluatorKind.Trace ? Descriptors.InvalidOrder : Descriptors.InvalidShape,
                At(type, bad),
                bad.Setting.Name,
                bad.Values is [var given, ..] ? Invariant($"{given}") : "missing",
                type.Kind.MaxSetting)
            : null;

    /// <summary>
    /// In <c>M = 2 * Order4.M</c> the generator finds no value, yet the finished compilation has one.
    /// A literal is exempt because an editor may run the analyzer before it runs the generator.
    /// </summary>
    public static Diagnostic? Generated(AnnotatedType type) => GeneratedMembers.WereAddedTo(type) ? null : (
        from setting in type.Settings
        from argument in setting.Arguments
        where argument.Expression is not LiteralExpressionSyntax
        select Diagnostic.Create(
            Descriptors.GeneratedSetting, argument.GetLocation(), argument.Expression.ToString(), setting.Setting.Name, setting.Value))
        .FirstOrDefault();

    public static Diagnostic? NotUnrolled(AnnotatedType type) =>
        type.Kind.CanUnroll(type.Size) ? null : type.Kind.NotUnrolled(At(type, type.Settings[0]), type.Size);

    private static Location At(AnnotatedType type, GivenSetting setting) =>
        (setting.Arguments is [var first, ..] ? first : (SyntaxNode)type.Attribute).GetLocation();
}
