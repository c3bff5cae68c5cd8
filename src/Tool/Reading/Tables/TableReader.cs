using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Reads a table by the rules of docs/tables.md, in their order.</summary>
internal static class TableReader
{
    /// <summary>From this many columns on, a table is too wide for bands in columns.</summary>
    public const int WholeWidth = BandSet.MaxBands + 1;

    public static Matrix Read(CellReader cells, ReadOptions options)
    {
        var table = new Table(cells, TableStart.Find(cells, options), options);
        bool isAllNumbers = cells.From(table.Layout.Values.First).All(cell => CellShape.IsNumber(cell) && !Numerals.IsMissing(cell));
        Matrix matrix = table.Start.First.Trial is { } ambiguous ? ReadBelowCountedHeader(table, ambiguous) : ReadRows(table);
        matrix.Lines.FirstBelowText = table.Start.Header is null ? null : table.FirstRows[0].Line;
        if (table.Layout is { Labels: not LabelKind.None, NamedRows: null })
        {
            matrix.Notes.Add($"The first column is taken as row {(table.Layout.Labels == LabelKind.RowNumbers ? "numbers" : "labels")}.");
        }

        if (table is { Layout.NamedColumns: not null, Start.Header.Bands.Ignored: [_, ..] ignored })
        {
            string names = string.Join(", ", ignored);
            matrix.Notes.Add(ignored is [_] ? $"The column {names} is ignored." : $"The columns {names} are ignored.");
            if (isAllNumbers && !options.Bands && !table.Start.Header.Names.Any(BandNames.IsTelling))
            {
                matrix.Warnings.Add($"the numbers under {names} are ignored; pass --dense for the whole matrix, or --bands to confirm");
            }
        }

        return matrix;
    }

    private static Matrix ReadRows(Table table) => table switch
    {
        { Options.Dense: true } => DenseTable.Read(table),
        { Layout.NamedColumns: not null } => BandColumns.Read(table),
        { Layout.NamedRows: not null } => BandRows.Read(table),
        { Options.Bands: true } => UnnamedBands.Read(table),
        _ when IsPlainlyWhole(table) => DenseTable.Read(table),
        { Layout.Values.Width: BandColumns.PlainWidth } => BandColumns.Read(table),
        _ => ReadWholeMatrix(table),
    };

    // Two rows of bands end in an unused cell. In a whole matrix, what seemed to be row numbers is entries.
    private static bool IsPlainlyWhole(Table table)
    {
        TableLayout layout = table.Layout.WithoutGuessedNumbers;
        List<string[]> rows = table.Cells.Peek(Table.LookAhead, row => row.From(layout.Values.First).Take(WholeWidth).ToArray());
        bool isSquare = table.IsShort && rows.Count == layout.Values.Width
            && rows.TrueForAll(row => row.Length == rows.Count && row.All(cell => CellShape.IsNumber(cell) && !Numerals.IsMissing(cell)));
        bool isDeclared = table is { Start.Size: { } size, Options.Form: MatrixForm.Bidiagonal } && size.Columns == rows.Count;
        bool isWhole = table.Options.Form != MatrixForm.Squares
            && (table.HasTruthValues || (isSquare && (isDeclared || (rows is [_, [_, var last]] && !Numerals.IsZero(last)))));
        table.Layout = isWhole ? layout : table.Layout;
        return isWhole;
    }

    private static Matrix ReadWholeMatrix(Table table)
    {
        Ambiguity.RequireWholeMatrix(table);
        return DenseTable.Read(table);
    }

    // Nobody's matrix is a row 0, 1, 2, … on top of a square bidiagonal or tridiagonal one.
    private static Matrix ReadBelowCountedHeader(Table table, RefusalException ambiguous)
    {
        Matrix matrix = table.IsShort ? throw ambiguous : DenseTable.Read(table);
        if (matrix is { Below: <= 1, Above: <= 1 } && matrix.Rows == matrix.Columns)
        {
            return matrix;
        }

        matrix.Dispose();
        throw ambiguous;
    }
}
