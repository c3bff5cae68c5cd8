using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Shapes;

/// <summary>One matrix of doubles or floats in the caller's pinned memory.</summary>
/// <param name="first">Its first entry.</param>
/// <param name="isSingle">Whether it holds floats.</param>
/// <param name="index">Its place in a batch, or −1.</param>
internal readonly unsafe struct ShapeInput(void* first, bool isSingle, int index)
{
    public void* First => first;

    public bool IsSingle => isSingle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ShapeInput Of<T>(T* first)
        where T : unmanaged => new(first, typeof(T) == typeof(float), index: -1);

    /// <summary>A matrix of the batch that starts with this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShapeInput At(int matrix, int length) =>
        new((byte*)first + ((nint)matrix * length * (isSingle ? sizeof(float) : sizeof(double))), isSingle, matrix);

    /// <summary>The entries as doubles: where they lie, or else widened into <paramref name="room"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes1* AsDoubles(Lanes1* room, int length)
    {
        for (int i = 0; isSingle && i < length; i++)
        {
            room[i] = new(((float*)first)[i]);
        }

        return isSingle ? room : (Lanes1*)first;
    }

    /// <summary>Checks the entries, and copies them so that the largest is near 1.</summary>
    /// <returns>The power of two that leads back, or null for a matrix of zeros.</returns>
    public int? CopyScaled(Shape shape, Span<double> copy)
    {
        if (isSingle)
        {
            Magnitudes.Widen(new(first, copy.Length), copy);
        }
        else
        {
            new Span<double>(first, copy.Length).CopyTo(copy);
        }

        Magnitudes range = Magnitudes.Of(copy);
        double largest = double.IsFinite(range.Largest) ? range.RequireThread().Largest : throw Refusal(shape, copy);
        if (largest == 0)
        {
            return null;
        }

        int exponent = Math.ILogB(largest);
        foreach (ref double entry in copy)
        {
            entry = Binary.ScaleB(entry, -exponent);
        }

        return exponent;
    }

    private ArgumentException Refusal(Shape shape, ReadOnlySpan<double> entries)
    {
        int at = 0;
        while (double.IsFinite(entries[at]))
        {
            at++;
        }

        (int row, int column) = Math.DivRem(at, shape.Columns);
        return index < 0
            ? Matrices.BadValue.Refusal(row, column, entries[at])
            : Matrices.BadValue.Refusal(
                "matrices", ((long)index * shape.Length) + at, entries[at], Invariant($" (matrix {index}, row {row}, column {column})"));
    }
}
