namespace TraceBounds.Tool.Matrices;

/// <summary>The entries of a real sparse matrix, as the library takes them. Values for one place have yet to be added up.</summary>
internal sealed class Triplets : IDisposable
{
    private readonly NativeList<int> rows = new();
    private readonly NativeList<int> columns = new();
    private readonly NativeList<double> values = new();

    public int Count => values.Count;

    public void Add(int row, int column, double value)
    {
        rows.Add(row);
        columns.Add(column);
        values.Add(value);
    }

    public void ForEach(Action<int, int, double> take)
    {
        for (int at = 0; at < Count; at++)
        {
            take(rows.Items[at], columns.Items[at], values.Items[at]);
        }
    }

    public Sparse AsSparse(int rowCount, int columnCount) =>
        Sparse.FromTriplets(rowCount, columnCount, rows.Items, columns.Items, values.Items);

    public void Dispose()
    {
        rows.Dispose();
        columns.Dispose();
        values.Dispose();
    }
}
