using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Checks a first column that holds no entries, since its looks may be all that tells it from one that does.</summary>
internal sealed partial class RowLabels(int column, LabelKind kind)
{
    private long? next;

    /// <summary>Whether the current row is labelled as the sum of a spreadsheet or a pivot table is.</summary>
    public bool IsTotal { get; private set; }

    [GeneratedRegex("^(?:(?:grand )?totals?|sum|summe|all|mean|average):?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalName { get; }

    /// <summary>Such a column holds labels, whatever they are. pandas adds .1 when it saves its index yet again.</summary>
    [GeneratedRegex(@"^(?:id|index|Unnamed: 0(?:\.[0-9]+)?)$", RegexOptions.IgnoreCase)]
    public static partial Regex LabelName { get; }

    [GeneratedRegex(@"^(?:i|idx|n[or]\.?|row)$", RegexOptions.IgnoreCase)]
    private static partial Regex IndexName { get; }

    public static bool IsIndexName(ReadOnlySpan<char> name) => IndexName.IsMatch(name) || LabelName.IsMatch(name);

    public static string Miscount(long? expected, ReadOnlySpan<char> found) =>
        $"expected the row number {(expected is null ? "0 or 1" : expected)}, but found {Quote.Of(found)}";

    public void Require(CellReader cells)
    {
        IsTotal = kind is LabelKind.Names or LabelKind.Any && TotalName.IsMatch(cells[column]);
        if (kind == LabelKind.Names && Numerals.TryParse(cells[column], out _))
        {
            throw cells.Refuse($"the rows above start with a label, but this one with the number {Quote.Of(cells[column])}");
        }

        if (kind == LabelKind.RowNumbers)
        {
            long? number = cells.WholeNumber(column);
            next = (next is null ? number is 0 or 1 : number == next)
                ? number + 1
                : throw cells.Refuse($"{Miscount(next, cells[column])}; is a row lost? Pass --labels yes if not, or --dense for entries");
        }
    }
}
