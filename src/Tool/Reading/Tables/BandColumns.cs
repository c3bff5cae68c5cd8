using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Reads two or three bands that stand in columns.</summary>
internal static class BandColumns
{
    /// <summary>The columns of the diagonal and the off-diagonal.</summary>
    public const int PlainWidth = 2;

    /// <summary>The same after a row number.</summary>
    public const int NumberedWidth = PlainWidth + 1;

    public static Matrix Read(Table table)
    {
        (int Column, BandRole Role)[] columns = table.Layout.NamedColumns ?? ByPosition(table);

        // Only a flag or a name can overrule the convention that the diagonal comes first and the unused cell last.
        bool prefersEnd = !table.Options.Bands && columns is [(_, BandRole.Diagonal), _];
        bool mustPadEnd = prefersEnd && columns[1].Role != BandRole.Lower;

        // The first release read the columns under "e,d" by position, so their padding has the last word.
        bool mayBeSwapped = columns is [(_, BandRole.Off), (_, BandRole.Diagonal)] && table.Start.Header?.Names is [.., [_], [_]];
        using var bands = new BandSet(columns.Select(column => mayBeSwapped ? BandRole.None : column.Role), table.Options);
        var rows = new TableRows(table);
        bool mayPadStart = !mustPadEnd && FirstRowShowsItsGaps(table);
        while (rows.MoveNext())
        {
            table.Start.Size?.RequireAtMost(rows.Count, rows.Line);
            bands.Lines.Record(rows.Count - 1, rows.Line);
            for (int index = 0; index < columns.Length; index++)
            {
                Band band = bands.Bands[index];
                double value = band.Parse(table.Cells, columns[index].Column, table.Options.Form);
                if (rows.Count > 1 && double.IsNaN(band.Last) && !(rows.Count == 2 && mayPadStart))
                {
                    throw RefuseGap(table, band, mustPadEnd);
                }

                band.Values.Add(value);
                band.Lines = (rows.Count == 1 ? rows.Line : band.Lines.First, rows.Line);
            }
        }

        table.Start.Size?.RequireExactly(rows.Count, [table.Layout.Values.Width, table.Layout.Cells.Width, rows.Count], rows.Line);
        (Band first, Band second) = (bands.Bands[0], bands.Bands[1]);
        bool isSwapped = mayBeSwapped && !first.IsPadded && second.IsPaddedAtEnd;
        if (mayBeSwapped)
        {
            (first.Role, second.Role) = isSwapped ? (BandRole.Diagonal, BandRole.Off) : (BandRole.Off, BandRole.Diagonal);
        }

        bool isGuessed = mustPadEnd && table.Layout.NamedColumns is null;
        if (mustPadEnd && !second.IsPaddedAtEnd)
        {
            bool isFrame = isGuessed && table is { IsDataFrame: true, Layout.Cells.Width: NumberedWidth, Start.Size: null };
            return isFrame && table.Options.Form == MatrixForm.Bidiagonal
                ? DenseTable.FromColumns(table, rows, bands)
                : throw RefuseLastEntry(bands, isNamed: !isGuessed);
        }

        bool mayBeWhole = isGuessed && second.Last == 0;
        return Guesses.OfBands(table, rows, bands.Build(prefersEnd || isSwapped), mayBeWhole, isSwapped);
    }

    private static (int Column, BandRole Role)[] ByPosition(Table table)
    {
        Extent values = table.Layout.Values;
        BandRole[] roles = table.Options.Bands ? BandSet.ByPosition(values.Width, inRows: false) : [BandRole.Diagonal, BandRole.Off];
        return [.. roles.Select((role, index) => (values.First + index, role))];
    }

    // A blank between spaces does not show which cell it stands for.
    private static bool FirstRowShowsItsGaps(Table table) =>
        table.Cells.Delimiter != Delimiter.Spaces || table.FirstRows[0].Cells.End == table.Layout.Cells.End;

    private static RefusalException RefuseGap(Table table, Band band, bool mustPadEnd)
    {
        string advice = band.Values.Count > 1 ? ""
            : table.FirstRows.All(row => row.Cells.Width == 1) ? "; if the table is a matrix of one column, pass --dense"
            : table.FirstRows.Any(row => row.Cells.End > table.Layout.Cells.End) ? $"; {TableRows.NeedsZeros}"
            : table.Start.PossibleSize is { Columns: null } ? "; if the line gives N, start it with #"
            : mustPadEnd && FirstRowShowsItsGaps(table) ? "; if this is the band's unused cell, pass --bands"
            : "";
        string place = mustPadEnd ? "in the last row" : band.Values.Count > 1 ? "at an end of the band" : "if NaN or NA marks its place";
        return new RefusalException(
            band.Lines.Last, $"the {band.Name} entry is missing, which it may be only {place}; write 0 for a zero{advice}");
    }

    // A column that starts with its unused cell would pair every value with the wrong row.
    private static RefusalException RefuseLastEntry(BandSet bands, bool isNamed)
    {
        Band offDiagonal = bands.Bands[1];
        string advice = offDiagonal.IsPadded && (isNamed || bands.PaddedBand is not null) ? ", or --bands if the unused 0 comes first"
            : !isNamed && bands.PaddedBand is not null ? ", or --bands if the off-diagonal is the first column"
            : "";
        return new RefusalException(
            offDiagonal.Lines.Last,
            $"the last off-diagonal entry is {offDiagonal.Last}, but lies outside the matrix and must be 0 or empty; "
            + $"the file may be cut short; pass --dense if the table is the whole matrix{advice}");
    }
}
