using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Reads a table that holds every entry of the matrix.</summary>
internal static class DenseTable
{
    public static Matrix Read(Table table)
    {
        int[] columns = EntryColumns(table);
        string? decimalLabel = table.Cells.Peek(Table.LookAhead, row => DecimalLabel(table, row, columns)).Find(name => name is not null);
        using var matrix = new WholeMatrix(columns.Length, table.Options, table.Cells.Line);
        var rows = new TableRows(table);
        while (rows.MoveNext())
        {
            table.Start.Size?.RequireAtMost(rows.Count, rows.Line);
            ReadRow(table.Cells, columns, matrix);
        }

        table.Start.Size?.RequireExactly(rows.Count, [columns.Length], rows.Line);
        Ambiguity.RequireCertainFirstColumn(table, rows.Count, rows.SeemNumbered);
        return Finish(table, rows, matrix.Build(), columns, decimalLabel);
    }

    /// <summary>Makes a whole matrix of two columns that were bands until their last cell, and of any guessed row numbers.</summary>
    public static Matrix FromColumns(Table table, TableRows rows, BandSet bands)
    {
        table.Layout = table.Layout.WithoutGuessedNumbers;
        using var matrix = new WholeMatrix(rows.Count, table.Layout.Values.Width, table.Options, table.FirstRows[0].Line);
        for (int row = 0; row < matrix.Rows; row++)
        {
            for (int column = 0; column < matrix.Columns; column++)
            {
                int band = column - (matrix.Columns - bands.Bands.Length);
                double value = band < 0 ? table.FirstRows[0].Number!.Value + row : bands.Bands[band].Values.Items[row];
                matrix.Add(row, column, double.IsNaN(value) ? throw table.Refuse(TableRows.NeedsZeros) : value, line: null);
            }
        }

        return Finish(table, rows, matrix.Build(), [.. Enumerable.Range(table.Layout.Values.First, matrix.Columns)]);
    }

    private static string? NameOf(Table table, int column) =>
        table is { Options.Header: not false, Start.Header: { } header, Layout: var layout }
        && (header.Cells.End == layout.Cells.End || header.Cells.Width == layout.Values.Width)
            ? header.Names.ElementAtOrDefault(column + header.Cells.End - layout.Cells.End)
            : null;

    // The layout has judged the first column. A further one may hold labels too, as when pandas has saved its index twice, or one of
    // several levels.
    private static int[] EntryColumns(Table table)
    {
        int[] all = [.. Enumerable.Range(table.Layout.Values.First, table.Layout.Values.Width)];
        int firstNamed = all.FirstOrDefault(column => NameOf(table, column) != "");
        bool HoldsLabels(int column) => column < firstNamed || Header.LabelName.IsMatch(NameOf(table, column) ?? "");
        int[] kept = [.. all.Where(column => column == table.Layout.Cells.First || !HoldsLabels(column))];
        return kept is [] || table.Options.Labels == false ? all : kept;
    }

    // A refractive index is no label.
    private static string? DecimalLabel(Table table, CellReader row, int[] columns) => Enumerable.Range(0, row.Count).Except(columns)
        .Where(column => Numerals.TryParse(row[column], out double value) && !double.IsInteger(value))
        .Select(column => NameOf(table, column)).FirstOrDefault(name => Header.LabelName.IsMatch(name ?? ""));

    private static Matrix Finish(Table table, TableRows rows, Matrix matrix, int[] columns, string? decimalLabel = null)
    {
        matrix.ColumnNames = NameOf(table, columns[0]) is not null ? [.. columns.Select(column => NameOf(table, column)!)]
            : table.Start.CommentNames is { } names && names.Length == table.Layout.Cells.End ? [.. columns.Select(column => names[column])]
            : null;
        matrix.Notes.AddRange(Enumerable.Range(table.Layout.Values.First, table.Layout.Values.Width).Except(columns)
            .Select(column => NameOf(table, column) is [_, ..] name ? Quote.Of(name) : $"{column + 1}")
            .Select(name => $"The column {name} is taken as row labels."));
        return Guesses.OfWhole(table, rows, matrix, decimalLabel);
    }

    private static void ReadRow(CellReader cells, int[] columns, WholeMatrix matrix)
    {
        long line = cells.Line;
        matrix.StartRow(line);
        for (int column = 0; column < columns.Length; column++)
        {
            if (cells[columns[column]].IsEmpty)
            {
                bool isCutOff = !cells.HasLineEnd && columns[column] >= cells.PaddedWidth;
                string advice = isCutOff ? "the file is cut short" : TableRows.NeedsZeros;
                throw cells.Refuse($"entry ({matrix.Rows}, {column + 1}) is missing; {advice}");
            }

            matrix.Add(matrix.Rows - 1, column, cells.ComplexNumber(columns[column], "the entry"), line);
        }
    }
}
