using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>The lines of a dense matrix that is pinned or jagged, so that any thread can read them.</summary>
internal readonly unsafe struct DenseLines
{
    private readonly byte* first;
    private readonly double[][]? jagged;

    public DenseLines(byte* first, DenseLayout layout)
    {
        Sizes.RequireRows(layout.Lines);
        this.first = first;
        Layout = layout;
    }

    public DenseLines(double[][] matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);

        // The rows are held, so that their lengths stay as they were checked.
        jagged = [.. matrix];
        int columns = jagged is [{ } top, ..] ? top.Length : 0;
        for (int row = 0; row < jagged.Length; row++)
        {
            if (jagged[row]?.Length != columns)
            {
                string found = jagged[row] is { } line ? Invariant($"has {line.Length} columns, but row 0 has {columns}") : "is null";
                throw new ArgumentException(Invariant($"Row {row} {found}; expected rows of one length."), nameof(matrix));
            }
        }

        Sizes.RequireSides(jagged.Length, columns, nameof(matrix));
        Layout = new(jagged.Length, columns, Stride: columns, ByRows: true, EntryType.Double);
    }

    public DenseLayout Layout { get; }

    public Complex this[int line, int index] => Layout.Type switch
    {
        EntryType.Complex => ((Complex*)first)[Offset(line) + index],
        EntryType.Single => ((float*)first)[Offset(line) + index],
        _ => jagged?[line][index] ?? ((double*)first)[Offset(line) + index],
    };

    /// <summary>
    /// Some entries of a line as doubles, two for each complex one. Floats are widened into <paramref name="room"/>, and the others are
    /// read where they lie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Read(int line, int start, int count, Span<double> room)
    {
        if (Layout.Type == EntryType.Single)
        {
            Magnitudes.Widen(new((float*)first + Offset(line) + start, count), room);
            return room[..count];
        }

        int parts = Layout.Type == EntryType.Complex ? 2 : 1;
        return jagged is null ? new((double*)first + (parts * (Offset(line) + start)), parts * count) : jagged[line].AsSpan(start, count);
    }

    /// <summary>Writes some lines of a real matrix as the columns of a block.</summary>
    public void CopyLines(int start, Block<double> destination)
    {
        for (int column = 0; column < destination.Columns; column++)
        {
            Read(start + column, 0, Layout.Length, destination.Column(column)).CopyTo(destination.Column(column));
        }
    }

    /// <summary>The refusal of the first entry of a line that is not finite, from <paramref name="start"/> on.</summary>
    public ArgumentException Refusal(int line, int start)
    {
        int index = start;
        while (index < Layout.Length - 1 && Complex.IsFinite(this[line, index]))
        {
            index++;
        }

        Complex entry = this[line, index];
        (int row, int column) = Layout.ByRows ? (line, index) : (index, line);
        return BadValue.Refusal(row, column, Layout.Type == EntryType.Complex ? entry : (IFormattable)entry.Real);
    }

    private nint Offset(int line) => (nint)line * Layout.Stride;
}
