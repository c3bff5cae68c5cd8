using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>Reads a real array of three dimensions as a stack of matrices along its first axis.</summary>
internal static class NpyStack
{
    public static Matrix Read(NpyArray array, long layers, long rows, long columns, ReadOptions options)
    {
        string stack = $"a stack of matrices ({array.Sides})";
        string? fault =
            options.Bands || options.Form != MatrixForm.Bidiagonal
                ? $"the array is {stack}, but {(options.Bands ? "--bands" : options.FormFlag)} is for one matrix; leave the flag out"
            : array.Type.IsComplex ? $"the array is complex, and {stack} must be real; save one matrix, such as a[0]"
            : layers == 0 ? $"the array is {stack} that holds none"
            : null;
        if (fault is not null)
        {
            throw new RefusalException(null, fault);
        }

        InputLimits.RequireRows(rows, line: null);
        InputLimits.RequireColumns(columns, line: null);
        BinaryLimits.RequireValues(array.Header.Count, stack);
        return Read(array, (int)layers, (int)rows, (int)columns);
    }

    private static Matrix Read(NpyArray array, int layers, int rows, int columns)
    {
        using var stored = new NativeList<double>();
        for (int left = layers * rows * columns; left > 0; left--)
        {
            stored.Add(array.Numbers.Next().Real);
        }

        array.Finish();
        using NativeList<double> entries = array.Header.ByColumns ? ByRows(stored.Items, layers, rows, columns) : stored.Move();
        Span<double> items = entries.Items;
        for (int index = 0; index < items.Length; index++)
        {
            if (!double.IsFinite(items[index]))
            {
                (int layer, int place) = Math.DivRem(index, rows * columns);
                throw BinaryEntries.NotFinite($"({(place / columns) + 1}, {(place % columns) + 1}) of matrix {layer + 1}", items[index]);
            }
        }

        return Matrix.FromStack(layers, rows, columns, entries.Move());
    }

    // Only once all is read: the first entries of the file touch every matrix, so a declared count would take the memory.
    private static NativeList<double> ByRows(ReadOnlySpan<double> stored, int layers, int rows, int columns)
    {
        var entries = new NativeList<double>(stored.Length);
        Span<double> items = entries.Items;
        for (int layer = 0, index = 0; layer < layers; layer++)
        {
            for (int row = 0; row < rows; row++)
            {
                for (int column = 0; column < columns; column++)
                {
                    items[index++] = stored[(((column * rows) + row) * layers) + layer];
                }
            }
        }

        return entries;
    }
}
