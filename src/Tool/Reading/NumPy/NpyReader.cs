using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>Reads NumPy's binary format, block by block, so that the matrix is held once.</summary>
internal static class NpyReader
{
    public static Matrix Read(Stream stream, ReadOptions options)
    {
        var array = new NpyArray(stream);
        return array.Annotate(array.Header.Shape switch
        {
            [long rows, long columns] => ReadMatrix(array, rows, columns, options),
            [long layers, long rows, long columns] => NpyStack.Read(array, layers, rows, columns, options),
            [] => throw new RefusalException(null, "the array is a single number, not a matrix; save a.reshape(1, 1)"),
            [long length] when options.Dense => ReadMatrix(array, length, columns: 1, options),
            [long length] => throw new RefusalException(
                null,
                $"the array has one dimension, of {length:N0}, and a matrix has two; save a.reshape(rows, -1) or numpy.diag(a), "
                + "or pass --dense for a column"),
            long[] sides => throw new RefusalException(
                null,
                $"the array has {sides.Length} dimensions ({array.Sides}), but a matrix has two and a stack of matrices three; "
                + $"save a.reshape(-1, {sides[^2]}, {sides[^1]})"),
        });
    }

    private static Matrix ReadMatrix(NpyArray array, long rows, long columns, ReadOptions options)
    {
        using WholeMatrix matrix = BinaryEntries.StartDense(rows, columns, options);
        BinaryEntries.AddAll(matrix, array.Header.ByColumns, array.Numbers.Next);
        array.Finish();
        return matrix.Build();
    }
}
