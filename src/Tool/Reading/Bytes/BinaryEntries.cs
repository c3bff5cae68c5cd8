using System.Numerics;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>Brings the arrays of a binary file into a <see cref="WholeMatrix"/>.</summary>
internal static class BinaryEntries
{
    public static WholeMatrix StartDense(long rows, long columns, ReadOptions options)
    {
        InputLimits.RequireDense(rows, columns, line: null);
        return new WholeMatrix(rows, columns, options, line: null);
    }

    public static WholeMatrix StartSparse(long rows, long columns, long values, ReadOptions options)
    {
        InputLimits.RequireRows(rows, line: null);
        InputLimits.RequireColumns(columns, line: null);
        BinaryLimits.RequireValues(values, "the sparse matrix");
        InputLimits.RequireFilled(rows, columns, values, line: null);
        return new WholeMatrix(rows, columns, options, line: null) { AllowsSparse = values <= InputLimits.MaxSparseEntries };
    }

    public static void AddAll(WholeMatrix matrix, bool byColumns, Func<Complex> next)
    {
        (int majors, int minors) = byColumns ? (matrix.Columns, matrix.Rows) : (matrix.Rows, matrix.Columns);
        for (int major = 0; major < majors; major++)
        {
            for (int minor = 0; minor < minors; minor++)
            {
                Add(matrix, byColumns ? minor : major, byColumns ? major : minor, next());
            }
        }
    }

    public static void Add(WholeMatrix matrix, int row, int column, Complex value) =>
        matrix.Add(row, column, Complex.IsFinite(value) ? value : throw NotFinite($"({row + 1}, {column + 1})", value), line: null);

    public static RefusalException NotFinite(string place, Complex value) =>
        new(null, $"entry {place}, counted from 1, is {(Complex.IsNaN(value) ? "NaN" : "infinite")}; give it a finite value");

    /// <summary>Walks compressed rows or columns, and gives the place of each value: first its row or column, then its index.</summary>
    /// <param name="starts">Where each row or column starts among the indices, and where the last one ends.</param>
    /// <param name="indices">The place of each value within its row or column.</param>
    /// <param name="side">The length of a row or column.</param>
    /// <param name="take">Is called once for each index that is used.</param>
    public static void WalkCompressed(NumberReader starts, NumberReader indices, int side, Action<int, int> take)
    {
        const string Start = "the start of a sparse row or column";
        long used = starts.NextWhole(0, 0, Start);
        for (int major = 0; major < starts.Count - 1; major++)
        {
            for (long end = starts.NextWhole(used, indices.Count, Start); used < end; used++)
            {
                take(major, NextIndex(indices, side));
            }
        }
    }

    public static int NextIndex(NumberReader indices, int side) => (int)indices.NextWhole(0, side - 1, "an index of the sparse matrix");
}
