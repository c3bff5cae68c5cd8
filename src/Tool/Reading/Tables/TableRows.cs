using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Walks the rows of a table, and checks what every reading of it must: their width, their labels and their number.</summary>
internal sealed class TableRows(Table table)
{
    public const string NeedsZeros = "a whole matrix needs its zeros too";

    private readonly CellReader cells = table.Cells;
    private readonly Extent columns = table.Layout.Cells;
    private readonly RowLabels labels = new(table.Layout.Cells.First, table.Layout.Labels);

    /// <summary>The rows so far, with the current one.</summary>
    public int Count { get; private set; }

    /// <summary>The line of the current row, or of the last.</summary>
    public long Line { get; private set; }

    /// <summary>In a matrix smaller than this, the first row can fill every column, so no later row reaches further.</summary>
    public static int LeastSteppedWidth(ReadOptions options) => options.Dense ? TableReader.WholeWidth - 1 : TableReader.WholeWidth;

    public bool MoveNext()
    {
        if (Count > 0 && !cells.MoveNext())
        {
            cells.RequireCertainNumbers();
            RequireFirstRowIsNoSize();
            return labels.IsTotal
                ? throw new RefusalException(Line, "the last row is labelled as a summary of the others; delete it, or change its label")
                : false;
        }

        Line = cells.Line;
        InputLimits.RequireRows(++Count, Line);
        if (cells.Count > columns.End || (columns.First > 0 && cells.First < columns.First))
        {
            throw RefuseStrayCell();
        }

        labels.Require(cells);
        bool isDoubtful = cells.IsMarkedRow && table.Start.Header?.Names.Contains(cells[0].ToString()) != true;
        table.MarkedRow ??= isDoubtful ? GuessedLine.Of(cells) : null;
        table.EndsShort = Count > 1 && cells.Count < columns.End && !cells.HasLineEnd && cells.PaddedWidth < columns.End;
        return true;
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
