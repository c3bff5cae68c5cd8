using System.Numerics;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.Matlab;

/// <summary>
/// Reads the entries of a numeric array. Its indices, real parts and imaginary parts lie one after the other, so each gets a cursor
/// of its own, and none has to be held.
/// </summary>
internal sealed class MatEntries(MatFile file, MatRecord record, MatArray array) : IDisposable
{
    private readonly List<MatCursor> cursors = [];

    // Where the next part of the array starts.
    private long offset = array.Start;

    public static Matrix Read(MatFile file, MatRecord record, long variableEnd, MatArray array, ReadOptions options)
    {
        if (array.Shape is not [long rows, long columns])
        {
            throw new RefusalException(
                null,
                $"the array has {array.Shape.Length} dimensions ({string.Join('×', array.Shape)}), and a matrix has two; "
                + "save one page, such as A(:, :, 1), or a stack of matrices as a .npy file");
        }

        using var reader = new MatEntries(file, record, array);
        Matrix matrix = CheckedStream.BlameDamageFirst(reader.cursors.TakeLast(1), () => reader.IsSparse()
            ? reader.ReadSparse(rows, columns, variableEnd, options)
            : reader.ReadDense(rows, columns, variableEnd, options));
        matrix.IsSingle = array.Class == MatClass.Single;
        return matrix;
    }

    public void Dispose() => cursors.ForEach(cursor => cursor.Dispose());

    // Octave gives a sparse logical matrix the class of a dense one. It shows only in having more than one part.
    private bool IsSparse()
    {
        if (array.Class == MatClass.Sparse || !array.IsLogical)
        {
            return array.Class == MatClass.Sparse;
        }

        return OpenCursor().ReadTag(array.End) is { Type: MatType.Int32 } first && first.End < array.End;
    }

    private Matrix ReadDense(long rows, long columns, long variableEnd, ReadOptions options)
    {
        using WholeMatrix matrix = BinaryEntries.StartDense(rows, columns, options);
        BinaryEntries.AddAll(matrix, byColumns: true, OpenValues(rows * columns, rows * columns));
        cursors[^1].Finish(variableEnd);
        return matrix.Build();
    }

    // The rows of the values, where each column starts among them, and the values. There may be room for more than are used.
    private Matrix ReadSparse(long rows, long columns, long variableEnd, ReadOptions options)
    {
        NumberReader indices = OpenPart(0, long.MaxValue);
        using WholeMatrix matrix = BinaryEntries.StartSparse(rows, columns, indices.Count, options);
        long startsOffset = offset;
        NumberReader starts = OpenPart(columns + 1, columns + 1);
        offset = startsOffset;
        long used = Last(OpenPart(columns + 1, columns + 1), indices.Count);
        Func<Complex> next = OpenValues(used, long.MaxValue);
        long taken = 0;
        BinaryEntries.WalkCompressed(starts, indices, matrix.Rows, (column, row) =>
            BinaryEntries.Add(matrix, row, column, ++taken <= used ? next() : throw MatCursor.WrongSize()));
        cursors[^1].Finish(variableEnd);
        return matrix.Build();
    }

    private static long Last(NumberReader starts, long room)
    {
        for (long left = starts.Count; left > 1; left--)
        {
            starts.Next();
        }

        return starts.NextWhole(0, room, "the number of values of the sparse matrix");
    }

    private Func<Complex> OpenValues(long least, long most)
    {
        NumberReader real = OpenPart(least, most, areValues: true);
        NumberReader? imaginary = array.IsComplex ? OpenPart(real.Count, real.Count, areValues: true) : null;
        return offset != array.End ? throw MatCursor.WrongSize()
            : imaginary is null ? real.Next
            : () => new Complex(real.Next().Real, imaginary.Next().Real);
    }

    // Any class may be stored in a smaller type that holds its values.
    private NumberReader OpenPart(long least, long most, bool areValues = false)
    {
        MatCursor cursor = OpenCursor();
        MatTag tag = cursor.ReadTag(array.End);
        offset = tag.End;

        // MATLAB may declare the values of a sparse logical matrix as doubles, and yet write one byte for each.
        bool areBytes = areValues && array is { Class: MatClass.Sparse, IsLogical: true } && tag.Length == least;
        NumberReader numbers = cursor.Numbers(areBytes ? tag with { Type = MatType.UInt8 } : tag);
        return numbers.Count >= least && numbers.Count <= most ? numbers : throw MatCursor.WrongSize();
    }

    private MatCursor OpenCursor()
    {
        cursors.Add(new MatCursor(file, record));
        cursors[^1].MoveTo(offset);
        return cursors[^1];
    }
}
