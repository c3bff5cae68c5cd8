using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Judges by their looks whether cells at the top of a table are text or numbers, mistyped ones included.</summary>
internal static partial class CellShape
{
    [GeneratedRegex(@"^[^\p{L}\d]{0,3}\d")]
    private static partial Regex NumberStart { get; }

    [GeneratedRegex(@"[0-9]:[0-9]{2}|^[0-9]{4}[-/][0-9]{2}[-/][0-9]{2}$|^[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4}$")]
    private static partial Regex TimeOrDate { get; }

    [GeneratedRegex(@"\p{L}{3}")]
    private static partial Regex Word { get; }

    // R prints [,1] above a column and [1,] before a row.
    [GeneratedRegex(@"^\[(?:,[0-9]+|[0-9]+,)\]$")]
    private static partial Regex Subscript { get; }

    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        Numerals.TryParse(cell, out _) || ComplexNumerals.IsComplex(cell) || Numerals.TruthValue(cell) is not null;

    public static bool IsDigits(string cell) =>
        cell.AsSpan().TrimStart('-') is [_, ..] digits && !digits.ContainsAnyExceptInRange('0', '9');

    /// <summary>Whether the cell was probably meant to be a number.</summary>
    public static bool IsNumberLike(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && !NonNumbers.MonthAndYear.IsMatch(cell) && !Subscript.IsMatch(cell)
        && (IsNumber(cell) || NonNumbers.Describe(cell) is not null
            || (NumberStart.IsMatch(cell) && !Word.IsMatch(cell) && !TimeOrDate.IsMatch(cell)));

    /// <summary>Whether the cell can be nothing but a row's name: a word or a date, and not a number with its unit.</summary>
    public static bool IsLabel(ReadOnlySpan<char> cell) =>
        !cell.IsEmpty && !IsNumberLike(cell) && (!NumberStart.IsMatch(cell) || TimeOrDate.IsMatch(cell) || Subscript.IsMatch(cell));

    public static int CountNumberLike(CellReader cells) => cells.From(0).Count(cell => IsNumberLike(cell));

    /// <summary>
    /// Whether several cells hold nothing but dates or times. One alone, or a date and a time between spaces, is a title.
    /// </summary>
    public static bool IsRowOfDates(CellReader cells) =>
        cells.Delimiter != Delimiter.Spaces && cells.Count - cells.First > 1
        && cells.From(cells.First).All(cell => IsDate(cell)) && !AreNumberedInTurn(cells[cells.First], cells[cells.First + 1]);

    /// <summary>The index of the first cell that keeps the line from being a row of numbers, or null.</summary>
    public static int? FindFault(CellReader cells)
    {
        int first = cells.First;
        for (int index = first; index < cells.Count; index++)
        {
            bool mayBeMissing = index > first && index == cells.Count - 1;
            if (!IsNumber(cells[index]) && !(mayBeMissing && Numerals.IsMissing(cells[index])))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>Whether the cells from <paramref name="first"/> on are numbers, of which any but one may be missing.</summary>
    public static bool AreNumbersWithGaps(CellReader cells, int first) =>
        cells.From(first).Any(cell => !Numerals.IsMissing(cell))
        && cells.From(first).All(cell => Numerals.IsMissing(cell) || IsNumber(cell));

    public static bool AreMostlyNumbers(CellReader cells) => 2 * cells.From(0).Count(cell => IsNumber(cell)) > cells.Count - cells.First;

    /// <summary>The number in cell <paramref name="first"/>, if two or more cells count up from it to the end of the line.</summary>
    public static long? CountsFrom(CellReader cells, int first) =>
        cells.Count - first > 1 && cells.WholeNumber(first) is long start
        && Enumerable.Range(0, cells.Count - first).All(column => cells[first + column].SequenceEqual($"{start + column}"))
            ? start
            : null;

    // "Run 13" and "Run 14" are names, although each alone looks like a month and a year.
    private static bool AreNumberedInTurn(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        NonNumbers.MonthAndYear.IsMatch(first) && int.TryParse(first[^2..], out int number)
        && second.SequenceEqual($"{first[..^2]}{number + 1}");

    private static bool IsDate(ReadOnlySpan<char> cell) =>
        (TimeOrDate.IsMatch(cell) && !Word.IsMatch(cell)) || NonNumbers.MonthAndYear.IsMatch(cell);
}
