using System.Text.RegularExpressions;

namespace TraceBounds.Tool.Reading.Text;

/// <summary>Recognises what programs and people leave in a cell in place of its number.</summary>
internal static partial class NonNumbers
{
    private const string ShortWord = @"\p{L}{3,4}\.?";
    private const string Operand = @"(?:[0-9.]+|[Pp]i\b|π|√|[\p{L}.]{2,}[0-9]*\()";

    // Where the decimal mark is a comma, a spreadsheet turns 2.5 into "02. Mai" or "2-May".
    [GeneratedRegex($"^[0-9]{{1,2}}[-./] ?{ShortWord}$")]
    private static partial Regex DayAndMonth { get; }

    // It turns 5.25 into "May-25", but only if the digits are too large for a month. A column may have such a name too.
    [GeneratedRegex($"^{ShortWord}[-/ ](?:1[3-9]|[2-9][0-9])$")]
    public static partial Regex MonthAndYear { get; }

    // =A1, sqrt(2) or 2*pi: every word is a constant or a function of two or more letters, which leaves out the name d(1).
    [GeneratedRegex($@"^=\w|^(?=.*(?:[0-9π]|[Pp]i\b))(?=.*[*^π√\p{{L}}])(?>{Operand}|[-+*/^()])+$")]
    private static partial Regex Formula { get; }

    // np.float64(2) or Decimal('2.5'), but not the name d(1).
    [GeneratedRegex(@"^(?:(?:np|numpy)\.\w+\(.+\)|\w{3,}\('?[-+]?[0-9]+\.[-+0-9e]*'?\))$")]
    private static partial Regex Wrapped { get; }

    [GeneratedRegex(@"^[-+−]?[0-9][0-9.,]*\s?%$")]
    private static partial Regex Percentage { get; }

    /// <summary>What a filled cell holds and how to mend it, or null if it is nothing known.</summary>
    public static string? Describe(ReadOnlySpan<char> cell) =>
        Numerals.IsMissing(cell) || cell is "-" or "–" or "—" or "?" ? "the mark of a missing value; fill it in"
        : Comments.StartsWithErrorValue(cell) ? "a spreadsheet's error value; mend the cell"
        : Percentage.IsMatch(cell) ? "a percentage; save the cells as plain numbers"
        : DayAndMonth.IsMatch(cell) || MonthAndYear.IsMatch(cell) ? "a date, which a spreadsheet may have made of one; enter it again"
        : Wrapped.IsMatch(cell) ? "code for one; save the bare numbers"
        : Formula.IsMatch(cell) ? "a formula; save its value"
        : cell is "..." or ".." or "…" ? "the mark of output that was shortened; save the whole matrix to a file"
        : Numerals.TruthValue(cell) is not null ? "a truth value, which only a whole table may hold"
        : null;
}
