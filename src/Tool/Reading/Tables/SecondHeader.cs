using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Judges by its looks whether a line of text under a header belongs to it, or may be a damaged first row.</summary>
internal static partial class SecondHeader
{
    // A unit is known by being short: at most three letters after a metric prefix.
    private const string Unit = @"(?>[pnµμumcdkMG]?\p{L}{1,3}|°[CF]?|%)(?:\^?-?[0-9]|[²³])?";
    private const string CompoundUnit = $"(?:1/)?{Unit}(?:[/*·. ]{Unit})*";
    private const string Bracketed = @"[\[(<](?:1(?:/.*)?|(?![-+]?[0-9]).*)[\])>]";

    [GeneratedRegex($"^(?:{CompoundUnit}|{Bracketed}|[-=_:]{{3,}}|(?i:units?))$")]
    private static partial Regex UnitOrRule { get; }

    [GeneratedRegex(@"^(?:\p{L}[_\[(]?\w[\])]?|\p{L}+ ?[0-9]+|(?i:.*diag.*|alpha|beta))$")]
    private static partial Regex ColumnName { get; }

    public static bool IsUnits(CellReader cells) => cells.From(0).All(IsUnit);

    /// <summary>For a line of units: whether brackets or a rule show that it is no damaged row.</summary>
    public static bool IsSurelyUnits(CellReader cells) =>
        cells.From(0).All(cell => cell is [] or ['[' or '(' or '<', ..] or [_, '-' or '=', '-' or '=', ..]);

    /// <summary>Whether the cells are usual names for columns, so that the line above was a title.</summary>
    public static bool IsNames(CellReader cells) => cells.From(0).All(
        cell => IsUnit(cell) || ColumnName.IsMatch(cell) || Header.IsIndexName(cell) || BandNames.RoleOf(cell) != BandRole.None);

    private static bool IsUnit(string cell) =>
        cell is "" or "-" or "–" or "—"
        || (UnitOrRule.IsMatch(cell) && !Numerals.TryParse(cell, out _) && NonNumbers.Describe(cell) is null);
}
