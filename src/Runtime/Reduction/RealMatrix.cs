using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// A dense matrix as the reduction wants it: checked, real, no wider than it is tall, and scaled so that its largest entry is near 1.
/// Each entry x + iy of a complex one becomes the block [x −y; y x], which doubles every singular value's multiplicity.
/// </summary>
internal sealed unsafe class RealMatrix : ITallMatrix
{
    /// <summary>A line is read in pieces of this many entries, which fit the first-level cache and the stack.</summary>
    private const int PieceEntries = 512;

    private readonly DenseLines lines;
    private readonly double firstScale;
    private readonly double secondScale;

    /// <summary>Refuses a matrix with an entry that is not finite.</summary>
    public RealMatrix(DenseLines lines, CancellationToken cancellation)
    {
        this.lines = lines;
        (double largest, bool isComplex) = Scan(lines, cancellation);
        Multiplicity = isComplex ? 2 : 1;
        Exponent = largest == 0 ? 0 : (int)((Unbounded)largest).Log2;
        (firstScale, secondScale) = Binary.InTwoFactors(-Exponent);
    }

    public int Multiplicity { get; }

    public int Exponent { get; }

    public int Rows => checked(Multiplicity * Math.Max(lines.Layout.Lines, lines.Layout.Length));

    public int Columns => Multiplicity * Math.Min(lines.Layout.Lines, lines.Layout.Length);

    /// <summary>Transposing changes no singular value, so the longer lines become the columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        Span<double> room = stackalloc double[PieceEntries];
        if (lines.Layout.Length >= lines.Layout.Lines)
        {
            for (int column = 0; column < destination.Columns; column++)
            {
                CopyLine(column, firstRow, destination.Rows, destination.At(0, column), step: 1, room);
            }
        }
        else
        {
            for (int row = 0; row < destination.Rows; row++)
            {
                CopyLine(firstRow + row, start: 0, destination.Columns, destination.At(row, 0), destination.Stride, room);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Largest, bool IsComplex) Scan(in DenseLines lines, CancellationToken cancellation)
    {
        Span<double> room = stackalloc double[PieceEntries];
        (double largest, bool isComplex) = (0, false);
        for (int line = 0; line < lines.Layout.Lines; line++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int start = 0, count; start < lines.Layout.Length; start += count)
            {
                count = Math.Min(PieceEntries, lines.Layout.Length - start);
                ReadOnlySpan<double> piece = lines.Read(line, start, count, room);
                double inPiece = Magnitudes.Largest(piece);
                largest = double.IsFinite(inPiece) ? double.MaxNative(largest, inPiece) : throw lines.Refusal(line, start);
                for (int i = 1; piece.Length > count && !isComplex && i < piece.Length; i += 2)
                {
                    isComplex = piece[i] != 0;
                }
            }
        }

        return (largest, isComplex);
    }

    /// <summary>Some entries of a line of the real matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyLine<T>(int line, int start, int count, T* destination, nint step, Span<double> room)
        where T : unmanaged, IReals<T, T>
    {
        if (lines.Layout.Type == EntryType.Complex)
        {
            CopyComplexLine(line, start, count, destination, step);
            return;
        }

        (double first, double second) = (firstScale, secondScale);
        for (int left = count; left > 0; left -= PieceEntries)
        {
            foreach (double entry in lines.Read(line, start + (count - left), Math.Min(PieceEntries, left), room))
            {
                *destination = T.From(entry * first * second);
                destination += step;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyComplexLine<T>(int line, int start, int count, T* destination, nint step)
        where T : unmanaged, IReals<T, T>
    {
        // With no imaginary part anywhere, each block shrinks to its first entry.
        int shift = Multiplicity - 1;
        for (int index = start; index < start + count; index++, destination += step)
        {
            System.Numerics.Complex entry = lines[line >> shift, index >> shift];
            int side = (index & shift) - (line & shift);
            *destination = T.From((side == 0 ? entry.Real : side * entry.Imaginary) * firstScale * secondScale);
        }
    }
}
