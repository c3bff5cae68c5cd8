using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Reads two or three bands that stand in rows.</summary>
internal static class BandRows
{
    public static Matrix Read(Table table)
    {
        BandRole[] roles = table.Layout.NamedRows ?? BandSet.ByPosition(table.FirstRows.Count, inRows: true);
        using var bands = new BandSet(roles, table.Options);
        Extent values = table.Layout.Values;
        var rows = new TableRows(table);
        while (rows.MoveNext())
        {
            Band band = bands.Bands[rows.Count - 1];
            band.Lines = (rows.Line, rows.Line);
            for (int column = values.First; column < values.End; column++)
            {
                band.Values.Add(band.Parse(table.Cells, column, table.Options.Form));
                if (double.IsNaN(band.Last) && column > values.First && column < values.End - 1)
                {
                    throw table.Cells.Refuse(
                        $"the value in column {column + 1} is missing, which it may be only at an end of the band; write 0 for a zero");
                }
            }
        }

        // The line above may give the shape of the table or that of the matrix.
        if (table.Start.Size is { } declared && (declared.Rows, declared.Columns) != (rows.Count, values.Width))
        {
            declared.RequireExactly(values.Width, [values.Width], rows.Line);
        }

        return Guesses.OfBands(table, rows, bands.Build(prefersEnd: false));
    }
}
