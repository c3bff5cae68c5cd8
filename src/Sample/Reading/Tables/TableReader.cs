using TraceBounds.Sample.Matrices;
using TraceBounds.Sample.Reading.Text;

namespace TraceBounds.Sample.Reading.Tables;

/// <summary>Reads a table as two bands or as a whole matrix, according to its width.</summary>
internal static class TableReader
{
    public static Matrix Read(CellReader cells, ReadOptions options)
    {
        var start = TableStart.Find(cells);
        return options.Dense || start.Row.Width >= DenseTable.ImpliedWidth
            ? DenseTable.Read(cells, start, options)
            : BandTable.Read(cells, start, options.Form);
    }
}
