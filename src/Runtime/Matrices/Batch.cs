using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>Matrices of one size in two shared spans.</summary>
/// <param name="first">The first of them.</param>
/// <param name="count">How many there are.</param>
/// <param name="strides">The elements from one matrix to the next.</param>
internal readonly ref struct Batch(Bands first, int count, LaneStrides strides)
{
    public readonly Bands First = first;

    public int Count => count;

    public LaneStrides Strides => strides;

    // The elements of each span, up to the last that belongs to a matrix.
    private int Diagonals => First.Size * count;

    private int OffDiagonals => First.Size == 1 || count == 0 ? 0 : Index(onDiagonal: false, count - 1, First.Size - 2) + 1;

    public Bands this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            nint bytes = (nint)index * First.Layout.ElementBytes;
            return new Bands(
                in Unsafe.Add(ref Unsafe.AsRef(in First.DiagonalStart), bytes * strides.Diagonal),
                in Unsafe.Add(ref Unsafe.AsRef(in First.OffDiagonalStart), bytes * strides.OffDiagonal),
                First.Layout);
        }
    }

    /// <summary>A view, once the lengths are known to agree.</summary>
    public static Batch Of<T>(int size, ReadOnlySpan<T> diagonals, ReadOnlySpan<T> offDiagonals, MatrixKind kind, bool interleaved)
        where T : unmanaged, INumberBase<T>
    {
        if (size < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(size), size, "Expected at least one row in each matrix.");
        }

        (int count, int excess) = Math.DivRem(diagonals.Length, size);
        if (excess != 0)
        {
            string name = Name(kind, onDiagonal: true);
            throw new ArgumentException(
                Invariant($"{name} has length {diagonals.Length}; expected a multiple of the size, {size}."), name);
        }

        bool padded = offDiagonals.Length == diagonals.Length;
        if (!padded && offDiagonals.Length != diagonals.Length - count)
        {
            string name = Name(kind, onDiagonal: false);
            throw new ArgumentException(
                Invariant($"{name} has length {offDiagonals.Length}; for a count of {count} and a size of {size}, ")
                + Invariant($"expected {diagonals.Length - count}, or {diagonals.Length} with a last 0 in each matrix."),
                name);
        }

        // With one row there is no off-diagonal to step through.
        LaneStrides strides = interleaved ? new(1, offDiagonals.IsEmpty ? 0 : 1) : new(size, padded ? size : size - 1);
        var layout = new Layout(size, kind, IsSingle: typeof(T) == typeof(float), RowStride: interleaved ? count : 1);
        var batch = new Batch(Bands.Over(diagonals, offDiagonals, layout), count, strides);
        for (int matrix = 0; padded && matrix < count; matrix++)
        {
            int index = batch.Index(onDiagonal: false, matrix, size - 1);
            if (!T.IsZero(offDiagonals[index]))
            {
                string name = Name(kind, onDiagonal: false);
                string found = Invariant($"{name}[{index}]{Place(matrix, size - 1)} is {offDiagonals[index]}");
                throw new ArgumentException($"{found}, but lies outside the matrix; expected 0.", name);
            }
        }

        return batch;
    }

    /// <summary>Refuses a destination that is too short, or where writing could change a matrix.</summary>
    public void RequireDestination(ReadOnlySpan<double> destination) =>
        Destinations.Require(destination, count, First, Diagonals, OffDiagonals);

    /// <summary>Refuses a subnormal value on a thread that flushes.</summary>
    public void RequireReadable() => SubnormalValues.ThrowIfFlushed(First, Diagonals, OffDiagonals);

    /// <summary>Throws for the first bad value of the first matrix that has one.</summary>
    public void RequireValues()
    {
        for (int matrix = 0; matrix < count; matrix++)
        {
            if (BadValue.FindFirst(this[matrix]) is (bool onDiagonal, int row, double value))
            {
                throw BadValue.Refusal(Name(First.Kind, onDiagonal), Index(onDiagonal, matrix, row), value, Place(matrix, row));
            }
        }
    }

    private static string Name(MatrixKind kind, bool onDiagonal) =>
        kind.SpanName(onDiagonal) + (kind == MatrixKind.BidiagonalSquares ? string.Empty : "s");

    private static string Place(int matrix, int row) => Invariant($" (matrix {matrix}, row {row})");

    private int Index(bool onDiagonal, int matrix, int row) =>
        (matrix * (onDiagonal ? strides.Diagonal : strides.OffDiagonal)) + (row * First.Layout.RowStride);
}

/// <summary>The elements from one lane's row to the next lane's, in each of the caller's spans.</summary>
internal readonly record struct LaneStrides(int Diagonal, int OffDiagonal);
