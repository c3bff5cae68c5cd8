namespace TraceBounds.Tool.Matrices;

/// <summary>A real matrix in another form, for a call of the library that needs it. A copy lives as long as its original.</summary>
internal static class Conversions
{
    public static Matrix ToSparse(this Matrix matrix)
    {
        if (matrix.Form == MatrixForm.Sparse)
        {
            return matrix;
        }

        var triplets = new Triplets();
        Matrix copy = matrix.Keep(Matrix.FromTriplets(matrix.Rows, matrix.Columns, triplets, matrix.Lines, matrix.Below, matrix.Above));
        matrix.ForEach(triplets.Add);
        return copy;
    }

    /// <summary>The caller has checked that it fits.</summary>
    public static Matrix ToDense(this Matrix matrix)
    {
        if (matrix.Form == MatrixForm.Dense)
        {
            return matrix;
        }

        using var entries = new DenseEntries(matrix.Rows, matrix.Columns);
        matrix.ForEach((row, column, value) => entries.Add(row, column, value));
        return matrix.Keep(entries.Build(matrix.Rows, matrix.Lines));
    }

    /// <summary>With the bands that the matrix says it has, which the caller has checked to fit.</summary>
    public static Matrix ToBanded(this Matrix matrix)
    {
        (int below, int above, int columns) = (matrix.Below, matrix.Above, matrix.Columns);
        using var diagonals = new NativeList<double>((below + above + 1) * columns);
        matrix.ForEach((row, column, value) =>
            Sum.AddTo(ref diagonals.Items[((above + row - column) * columns) + column], value, row, column));
        return matrix.Keep(Matrix.FromDiagonals(matrix.Rows, columns, below, above, diagonals.Move(), matrix.Lines));
    }

    /// <summary>Takes one column out of a matrix that has others, and that fits the dense form.</summary>
    public static (Matrix Others, double[] Column) Split(this Matrix matrix, int column)
    {
        using var entries = new DenseEntries(matrix.Rows, matrix.Columns - 1);
        double[] taken = new double[matrix.Rows];
        matrix.ForEach((i, j, value) =>
        {
            if (j == column)
            {
                Sum.AddTo(ref taken[i], value, i, j);
            }
            else
            {
                entries.Add(i, j < column ? j : j - 1, value);
            }
        });
        Matrix others = matrix.Keep(entries.Build(matrix.Rows, matrix.Lines));
        others.ColumnNames = matrix.ColumnNames?.Where((_, j) => j != column).ToArray();
        return (others, taken);
    }

    /// <summary>The length of each row and of each column, roughly.</summary>
    public static (double[] Rows, double[] Columns) Lengths(this Matrix matrix)
    {
        (double[] rows, double[] columns) = (new double[matrix.Rows], new double[matrix.Columns]);
        matrix.ForEach((i, j, value) => (rows[i], columns[j]) = (double.Hypot(rows[i], value), double.Hypot(columns[j], value)));
        return (rows, columns);
    }
}
