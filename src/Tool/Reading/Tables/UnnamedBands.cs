using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Reads the table that <c>--bands</c> describes, in columns or in rows according to its shape.</summary>
internal static class UnnamedBands
{
    private const string NameThem = "name the bands, in a header such as sub,diag,super or by a label before each row";

    public static Matrix Read(Table table)
    {
        // 0, 1, 2, … is also a padded band, and in a short table so are the first cells of its rows.
        bool hasHeaderForLabels = table.Start.Header is { Cells.Width: > 1 } header && header.SkipsFirstOf(table.Layout.Cells);
        bool mayBeBand = table.IsShort || (table.FirstRows[0].Number == 0 && table.Layout.Cells.Width <= BandSet.MaxBands);
        if (table.Layout.Labels == LabelKind.RowNumbers && !hasHeaderForLabels && mayBeBand)
        {
            throw table.Refuse("the first column is ambiguous: it may hold row numbers or entries; pass --labels yes or no");
        }

        bool fitsColumns = table.Layout.Values.Width <= BandSet.MaxBands;
        bool fitsRows = table.IsShort && table.FirstRows.Count > 1;
        return (fitsColumns, fitsRows) switch
        {
            (true, true) => ReadEitherWay(table),
            (true, false) => BandColumns.Read(table),
            (false, true) => BandRows.Read(table),
            _ => throw table.Refuse(
                $"--bands needs two or three columns or rows, but the table has {table.Layout.Values.Width} columns and "
                + $"{(table.IsShort ? "one row" : "more than three rows")}; {NameThem}, or leave the flag out for a whole matrix"),
        };
    }

    private static Matrix ReadEitherWay(Table table)
    {
        bool inColumns = table.Try(BandColumns.Read) is null or { IsAmbiguity: true };
        bool inRows = table.Try(BandRows.Read) is null or { IsAmbiguity: true };
        return inColumns && inRows && !IsSymmetricPair(table)
            ? throw table.Refuse($"in so small a table --bands cannot tell whether the bands are its columns or its rows; {NameThem}")
            : inRows ? BandRows.Read(table) : BandColumns.Read(table);
    }

    // Such a table has the same two bands in its rows as in its columns.
    private static bool IsSymmetricPair(Table table) =>
        table.Cells.Peek(Table.LookAhead, row => row.From(table.Layout.Values.First).ToArray()) is [[_, var upper], [var lower, _]]
        && upper == lower;
}
