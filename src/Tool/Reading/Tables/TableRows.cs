using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Walks the rows of a table, and checks what every reading of it must: their width, their labels and their number.</summary>
internal sealed partial class TableRows(Table table)
{
    public const string NeedsZeros = "a whole matrix needs its zeros too";

    // Two rows count up by chance too often.
    private const int LeastCountedRows = 3;

    private readonly CellReader cells = table.Cells;
    private readonly Extent columns = table.Layout.Cells;
    private bool countsUp = table.FirstRows[0].Number is not null;
    private bool isTotal;

    /// <summary>The rows so far, with the current one.</summary>
    public int Count { get; private set; }

    /// <summary>The line of the current row, or of the last.</summary>
    public long Line { get; private set; }

    /// <summary>Whether the first column goes up by one in each row, and is long enough for that to be no chance.</summary>
    public bool SeemNumbered => countsUp && Count >= LeastCountedRows;

    /// <summary>Whether the last row lacks cells and a line end, as when a file is cut off.</summary>
    public bool EndsShort { get; private set; }

    /// <summary>The first row that may as well be a comment.</summary>
    public GuessedLine? MarkedRow { get; private set; }

    // The label of the sum in a spreadsheet or a pivot table.
    [GeneratedRegex("^(?:(?:grand )?totals?|sum|summe|all|mean|average):?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalName { get; }

    public static string Miscount(long? expected, ReadOnlySpan<char> found) =>
        $"expected the row number {(expected is null ? "0 or 1" : expected)}, but found {Quote.Of(found)}";

    /// <summary>In a matrix smaller than this, the first row can fill every column, so no later row reaches further.</summary>
    public static int LeastSteppedWidth(ReadOptions options) => options.Dense ? TableReader.WholeWidth - 1 : TableReader.WholeWidth;

    public bool MoveNext()
    {
        if (Count > 0 && !cells.MoveNext())
        {
            cells.RequireCertainNumbers();
            RequireFirstRowIsNoSize();
            return isTotal
                ? throw new RefusalException(Line, "the last row is labelled as a summary of the others; delete it, or change its label")
                : false;
        }

        Line = cells.Line;
        InputLimits.RequireRows(++Count, Line);
        if (cells.Count > columns.End || (columns.First > 0 && cells.First < columns.First))
        {
            throw RefuseStrayCell();
        }

        RequireLabel(cells[columns.First], table.Layout.Labels);
        bool isDoubtful = cells.IsMarkedRow && table.Start.Header?.Names.Contains(cells[0].ToString()) != true;
        MarkedRow ??= isDoubtful ? GuessedLine.Of(cells) : null;
        EndsShort = Count > 1 && cells.Count < columns.End && !cells.HasLineEnd && cells.PaddedWidth < columns.End;
        return true;
    }

    // The looks of the labels may be all that tells them from entries.
    private void RequireLabel(ReadOnlySpan<char> label, LabelKind kind)
    {
        isTotal = kind is LabelKind.Names or LabelKind.Any && TotalName.IsMatch(label);
        if (kind == LabelKind.Names && Numerals.TryParse(label, out _))
        {
            throw cells.Refuse($"the rows above start with a label, but this one with the number {Quote.Of(label)}");
        }

        long? first = table.FirstRows[0].Number, expected = first + Count - 1;
        countsUp = countsUp && cells.WholeNumber(columns.First) == expected;
        if (kind == LabelKind.RowNumbers && !(countsUp && first is 0 or 1))
        {
            throw cells.Refuse(
                $"{Miscount(Count == 1 ? null : expected, label)}; is a row lost? Pass --labels yes if not, or --dense for entries");
        }
    }

    private RefusalException RefuseStrayCell()
    {
        // With empty cells for zeros, each row of a banded matrix reaches one column further than the one above.
        bool isStep = cells.Count == columns.End + 1 && Numerals.TryParse(cells[columns.End], out _)
            && (cells.First > columns.First || cells.PaddedWidth >= LeastSteppedWidth(table.Options));
        bool mayBeBands = table.Options is { Bands: false, Dense: false } && (cells.Delimiter != Delimiter.Spaces || table.IsShort);
        string advice = Count == 2 && mayBeBands
            ? "; if that row lacks only the unused cell of a band, pass --bands"
            : "";
        int stray = cells.Count > columns.End ? cells.Count - 1 : cells.First;
        return isStep
            ? table.Refuse($"entries are missing at the end of the row; {NeedsZeros}{advice}")
            : cells.Refuse(
                $"{Quote.Of(cells[stray])} is in column {stray + 1}, but the first row, on line {table.FirstRows[0].Line}, "
                + $"fills columns {columns.First + 1} to {columns.End}{advice}");
    }

    private void RequireFirstRowIsNoSize()
    {
        if (table.Start.PossibleSize is { Rows: > 1 } size && size.Rows == Count - 1
            && (size.Columns is null || size.Columns == columns.Width || (size.Columns == size.Rows && !table.Options.Dense)))
        {
            string cause = $"the line is ambiguous: it may give the shape of the {size.Rows} rows below it, or be a row itself; "
                + $"start it with # if it is the shape; pass --header no, or write its {size.Rows} as {size.Rows}.0, if it is a row";
            throw new RefusalException(size.Line, cause) { IsAmbiguity = true };
        }
    }
}
