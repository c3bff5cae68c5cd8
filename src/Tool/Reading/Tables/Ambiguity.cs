using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Refuses a whole matrix that could as well be bands, or have a column of labels, and says what would settle it.</summary>
internal static class Ambiguity
{
    private const string Dense = "pass --dense if the table is the whole matrix";
    private const string Triplets = "for triplets of row, column and value, put a Matrix Market header above them";

    /// <summary>For a table of three or more columns, about which neither a flag nor a name says anything.</summary>
    public static void RequireWholeMatrix(Table table)
    {
        Extent values = table.Layout.Values;
        var ends = table.Cells.Peek(Table.LookAhead, row => (First: IsPadding(row[values.First]), Last: IsPadding(row[values.End - 1])));
        List<bool> areFull = table.Cells.Peek(Table.LookAhead, row => IsFull(row, values));
        string orDense = !areFull.Contains(false) ? $"; {Dense}" : "";
        orDense += table.Start.First.Guess?.Line == table.FirstRows[0].Line ? "; pass --header yes if the first row holds names" : "";
        if (values.Width < TableReader.WholeWidth)
        {
            RequireCertainFirstColumn(table, ends.Count, counts: false);
            bool mayBeBands = ends is not [var top, _, var bottom] || ArePadding(top.First, top.Last, bottom.First, bottom.Last);
            if (mayBeBands && !(table.IsDataFrame && areFull[0] && areFull[^1]))
            {
                List<RowOutline> rows = table.FirstRows;
                int index = RowOutline.FindMiscount(rows) ?? 0;
                string miscount = index > 0 ? $" ({TableRows.Miscount(rows[0].Number + index, rows[index].Lead)})" : "";
                throw new RefusalException(
                    rows[index].Line, $"three columns without row numbers are ambiguous{miscount}: {AsBands(table)}{orDense}; {Triplets}");
            }
        }
        else if (table.Start.Header is { Bands: not null } header && header.Cells.Width >= values.Width)
        {
            throw new RefusalException(
                header.Line, $"the header names bands among other columns; keep a diagonal and one or two bands beside it, or {Dense}");
        }
        else if (ends.Count == 1)
        {
            throw table.Refuse($"a single row is ambiguous: if it is a matrix written on one line, give each row a line; {Dense}");
        }
        else if (table.IsShort && ends.Any(row => row.First || row.Last))
        {
            throw table.Refuse($"{ends.Count} long rows with a 0 or an empty cell at an end are ambiguous: {AsBands(table)}{orDense}");
        }
    }

    /// <summary>For a whole matrix of so many rows; <paramref name="counts"/> says whether its first column counts up.</summary>
    public static void RequireCertainFirstColumn(Table table, int rows, bool counts)
    {
        const string Cause = "the first column is ambiguous: it may hold row labels or entries";
        const string AsLabels = "pass --labels yes if it holds labels";
        (TableLayout layout, Header? header) = (table.Layout, table.Start.Header);
        bool isSquare = rows == layout.Values.Width;
        if ((layout.MustBeSquare && !isSquare) || (layout.MayBeEntries && rows == layout.Cells.Width))
        {
            throw table.Refuse($"{Cause}, since line {header?.Line} has no name for it; {AsLabels}, or else --labels no");
        }

        bool isNamed = header?.Cells == layout.Cells && (!header.IsSurelyNames || layout.Cells.Width < TableReader.WholeWidth);
        if (counts && table.FirstRows[0].Number is 0 or 1 && layout.Labels == LabelKind.None && !isNamed && !isSquare
            && table.Options is { Dense: false, Labels: null })
        {
            string orBands = layout.Values.Width == BandSet.MaxBands + 1 ? ", or --bands if it numbers the rows of three bands" : "";
            throw table.Refuse($"{Cause}, since it counts the rows; {AsLabels}; pass --dense if it holds entries{orBands}");
        }
    }

    private static bool IsPadding(ReadOnlySpan<char> cell) => Numerals.IsMissing(cell) || Numerals.IsZero(cell);

    private static bool IsFull(CellReader row, Extent values) =>
        Enumerable.Range(values.First, values.Width).All(column => !Numerals.IsMissing(row[column]));

    // Both outer bands are padded. The other two corners are 0 in every tridiagonal matrix, so alone they show nothing.
    public static bool ArePadding(bool topLeft, bool topRight, bool bottomLeft, bool bottomRight) =>
        (topLeft && bottomRight) || ((topLeft || bottomRight) && (topRight || bottomLeft));

    // The flag is tried before it is advised, so that the advice works.
    private static string AsBands(Table table) =>
        table.Try(_ => UnnamedBands.Read(new Table(table.Cells, table.Start, table.Options with { Bands = true }))) is { } refusal
            ? $"as bands they need more than --bands (on line {refusal.Line}, {refusal.Message})"
            : "pass --bands if they are the bands";
}
