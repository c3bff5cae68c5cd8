using System.Numerics;
using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// A dense matrix as the reduction wants it: checked, real, no wider than it is tall, and scaled so that its largest entry is near 1.
/// Each entry x + iy of a complex one becomes the block [x −y; y x], which doubles every singular value's multiplicity. Complex
/// reflectors read the entries as they are.
/// </summary>
internal sealed unsafe class RealMatrix : IEmbedding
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
        (Magnitudes range, bool isComplex) = Scan(lines, cancellation);
        Range = range.RequireThread();
        int exponent = range.Largest == 0 ? 0 : Math.ILogB(range.Largest);
        Map = new() { Scale = ValueMap.PowerOfTwo(exponent), Multiplicity = isComplex ? 2 : 1 };
        (firstScale, secondScale) = Binary.InTwoFactors(-exponent);
    }

    public ValueMap Map { get; }

    public double RoundedNorm => 0;

    /// <summary>Of the input's entries.</summary>
    public Magnitudes Range { get; }

    public int Rows => checked(Map.Multiplicity * Math.Max(lines.Layout.Lines, lines.Layout.Length));

    public int Columns => Map.Multiplicity * Math.Min(lines.Layout.Lines, lines.Layout.Length);

    /// <summary>Whether this is the transpose of the input, as it may be for a square one too.</summary>
    public bool IsTransposed => LinesAreColumns == lines.Layout.ByRows;

    private bool LinesAreColumns => lines.Layout.Length >= lines.Layout.Lines;

    /// <summary>For the calls that take no complex matrix.</summary>
    public static RealMatrix RequireReal(DenseLines matrix, CancellationToken cancellation) => matrix.Layout.Type == EntryType.Complex
        ? throw new ArgumentException("The matrix is complex; expected real entries, as doubles or floats.", nameof(matrix))
        : new(matrix, cancellation);

    /// <summary>The entry of the block of a complex number whose row less its column is <paramref name="side"/>.</summary>
    public static double Part(Complex entry, int side) => side == 0 ? entry.Real : side * entry.Imaginary;

    /// <summary>The caller's matrix, which can be read while it is pinned.</summary>
    public Entries Input()
    {
        (int count, int length) = (lines.Layout.Lines, lines.Layout.Length);
        Entries byLines = new(count, length, count - 1, length - 1, (line, index) => lines[line, index])
        {
            IsComplex = Map.Multiplicity > 1,
        };
        return lines.Layout.ByRows ? byLines : byLines.Transposed();
    }

    /// <summary>Transposing changes no singular value, so the longer lines become the columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        Span<double> room = stackalloc double[PieceEntries];
        if (LinesAreColumns)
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
    public void CopyComplexRows(int firstRow, Block<Complexes<Lanes1>> destination)
    {
        (int firstLine, int count, int start, int length) =
            LinesAreColumns ? (0, destination.Columns, firstRow, destination.Rows) : (firstRow, destination.Rows, 0, destination.Columns);
        (nint lineStep, nint step) = LinesAreColumns ? (destination.Stride, (nint)1) : (1, destination.Stride);
        (double first, double second) = (firstScale, secondScale);
        for (int line = 0; line < count; line++)
        {
            Complexes<Lanes1>* target = destination.First + (line * lineStep);
            for (int done = 0; done < length; done += PieceEntries)
            {
                ReadOnlySpan<double> parts = lines.Read(firstLine + line, start + done, Math.Min(PieceEntries, length - done), room: []);
                for (int i = 0; i < parts.Length; i += 2, target += step)
                {
                    *target = new(new(parts[i] * first * second), new(parts[i + 1] * first * second));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (Magnitudes Range, bool IsComplex) Scan(in DenseLines lines, CancellationToken cancellation)
    {
        Span<double> room = stackalloc double[PieceEntries];
        (Magnitudes range, bool isComplex) = (Magnitudes.None, false);
        for (int line = 0; line < lines.Layout.Lines; line++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int start = 0, count; start < lines.Layout.Length; start += count)
            {
                count = Math.Min(PieceEntries, lines.Layout.Length - start);
                ReadOnlySpan<double> piece = lines.Read(line, start, count, room);
                Magnitudes inPiece = Magnitudes.Of(piece);
                range = double.IsFinite(inPiece.Largest) ? range.With(inPiece) : throw lines.Refusal(line, start);
                for (int i = 1; piece.Length > count && !isComplex && i < piece.Length; i += 2)
                {
                    isComplex = piece[i] != 0;
                }
            }
        }

        return (range, isComplex);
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
        int shift = Map.Multiplicity - 1;
        for (int index = start; index < start + count; index++, destination += step)
        {
            double part = Part(lines[line >> shift, index >> shift], side: (index & shift) - (line & shift));
            *destination = T.From(part * firstScale * secondScale);
        }
    }
}
