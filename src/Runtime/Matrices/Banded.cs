using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Matrices;
using static System.FormattableString;

namespace TraceBounds;

/// <summary>A view of a square or rectangular banded matrix in the caller's memory. It need not be symmetric.</summary>
/// <remarks>The spans are never changed. Their values are checked by the call that reads them, and floats are widened exactly.</remarks>
public readonly ref struct Banded
{
    // All the diagonals; or the main one of a tridiagonal matrix, whose two others have spans of their own.
    private readonly ref readonly byte main;
    private readonly ref readonly byte lower;
    private readonly ref readonly byte upper;
    private readonly bool isSeparate;
    private readonly bool isSingle;

    private Banded(ref readonly byte main, ref readonly byte lower, ref readonly byte upper, bool isSeparate, bool isSingle)
    {
        this.main = ref main;
        this.lower = ref lower;
        this.upper = ref upper;
        this.isSeparate = isSeparate;
        this.isSingle = isSingle;
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; private init; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; private init; }

    /// <summary>The number of bands below the diagonal.</summary>
    public int Below { get; private init; }

    /// <summary>The number of bands above the diagonal.</summary>
    public int Above { get; private init; }

    /// <summary>Views a square tridiagonal matrix.</summary>
    /// <param name="lower">The N − 1 entries below the diagonal, from (1, 0) on.</param>
    /// <param name="diagonal">The N diagonal entries.</param>
    /// <param name="upper">The N − 1 entries above the diagonal, from (0, 1) on.</param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">There are no rows, or the lengths disagree.</exception>
    [OverloadResolutionPriority(1)]
    public static Banded FromTridiagonal(ReadOnlySpan<double> lower, ReadOnlySpan<double> diagonal, ReadOnlySpan<double> upper) =>
        Separate(lower, diagonal, upper);

    /// <inheritdoc cref="FromTridiagonal(ReadOnlySpan{double}, ReadOnlySpan{double}, ReadOnlySpan{double})"/>
    public static Banded FromTridiagonal(ReadOnlySpan<float> lower, ReadOnlySpan<float> diagonal, ReadOnlySpan<float> upper) =>
        Separate(lower, diagonal, upper);

    /// <summary>Views diagonals that lie one after another, from the highest to the lowest, as in SciPy's <c>solve_banded</c>.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="below">The number of bands below the diagonal.</param>
    /// <param name="above">The number of bands above it.</param>
    /// <param name="values">
    /// (below + above + 1)·columns values, with entry (i, j) at <c>(above + i - j) * columns + j</c>. Those that lie outside the
    /// matrix are ignored.
    /// </param>
    /// <returns>The view.</returns>
    /// <exception cref="ArgumentException">
    /// The matrix is empty, a number of bands is negative, or the span has the wrong length.
    /// </exception>
    [OverloadResolutionPriority(1)]
    public static Banded FromDiagonals(int rows, int columns, int below, int above, ReadOnlySpan<double> values) =>
        Stacked(rows, columns, below, above, values);

    /// <inheritdoc cref="FromDiagonals(int, int, int, int, ReadOnlySpan{double})"/>
    public static Banded FromDiagonals(int rows, int columns, int below, int above, ReadOnlySpan<float> values) =>
        Stacked(rows, columns, below, above, values);

    /// <summary>Tells whether a matrix is better passed as a band than as a dense one, before you store it either way.</summary>
    /// <param name="size">The shorter side of the matrix.</param>
    /// <param name="bands">The number of bands beside the diagonal, on both sides together.</param>
    /// <returns>Whether the band takes less memory, and its method is as quick or more accurate.</returns>
    /// <exception cref="ArgumentOutOfRangeException">An argument is negative.</exception>
    public static bool IsWorthwhile(int size, int bands)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        ArgumentOutOfRangeException.ThrowIfNegative(bands);
        return BandChoice.IsWorthwhile(size, bands);
    }

    /// <summary>The entries of the matrix whose row less their column is <paramref name="offset"/>.</summary>
    internal int Length(int offset) => Math.Max(0, offset >= 0 ? Math.Min(Rows - offset, Columns) : Math.Min(Rows, Columns + offset));

    /// <summary>Copies those entries, from the top left on, and refuses one that is not finite.</summary>
    /// <returns>Their range.</returns>
    internal Magnitudes Copy(int offset, Span<double> destination)
    {
        int length = Length(offset), firstColumn = Math.Max(0, -offset);
        ref readonly byte start = ref !isSeparate || offset == 0 ? ref main : ref offset > 0 ? ref lower : ref upper;
        int index = isSeparate ? 0 : ((Above + offset) * Columns) + firstColumn;
        if (isSingle)
        {
            Magnitudes.Widen(Values<float>(in start, index, length), destination);
        }
        else
        {
            Values<double>(in start, index, length).CopyTo(destination);
        }

        Magnitudes range = Magnitudes.Of(destination[..length]);
        for (int i = 0; !double.IsFinite(range.Largest); i++)
        {
            if (!double.IsFinite(destination[i]))
            {
                throw BadValue.Refusal(firstColumn + offset + i, firstColumn + i, destination[i]);
            }
        }

        return range;
    }

    private static ReadOnlySpan<T> Values<T>(ref readonly byte start, int index, int length) =>
        MemoryMarshal.CreateReadOnlySpan(in Unsafe.Add(ref Unsafe.As<byte, T>(ref Unsafe.AsRef(in start)), index), length);

    private static ref readonly byte Start<T>(ReadOnlySpan<T> values) => ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(values));

    private static Banded Separate<T>(ReadOnlySpan<T> lower, ReadOnlySpan<T> diagonal, ReadOnlySpan<T> upper)
    {
        int size = diagonal.Length;
        Sizes.RequireSides(size, size, nameof(diagonal));
        if (lower.Length != size - 1 || upper.Length != size - 1)
        {
            (string name, int length) = lower.Length != size - 1 ? (nameof(lower), lower.Length) : (nameof(upper), upper.Length);
            throw Sizes.WrongLength(name, length, Invariant($"for N = {size}, expected {size - 1}, without padding"));
        }

        return new(in Start(diagonal), in Start(lower), in Start(upper), isSeparate: true, typeof(T) == typeof(float))
        {
            Rows = size,
            Columns = size,
            Below = 1,
            Above = 1,
        };
    }

    private static Banded Stacked<T>(int rows, int columns, int below, int above, ReadOnlySpan<T> values)
    {
        Sizes.RequireSides(rows, columns);
        ArgumentOutOfRangeException.ThrowIfNegative(below);
        ArgumentOutOfRangeException.ThrowIfNegative(above);
        long diagonals = (long)below + above + 1;
        if (values.Length != diagonals * columns)
        {
            string expected = Invariant($"for {diagonals} diagonals and {columns} columns, expected {diagonals * columns}");
            throw Sizes.WrongLength(nameof(values), values.Length, expected);
        }

        return new(in Start(values), in Start(values), in Start(values), isSeparate: false, typeof(T) == typeof(float))
        {
            Rows = rows,
            Columns = columns,
            Below = below,
            Above = above,
        };
    }
}
