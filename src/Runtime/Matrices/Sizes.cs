using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>Refuses spans whose lengths make no matrix.</summary>
internal static class Sizes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireBands<T>(int size, ReadOnlySpan<T> offDiagonal, MatrixKind kind)
        where T : INumberBase<T>
    {
        bool fits = offDiagonal.Length == size - 1 || (size > 0 && offDiagonal.Length == size && T.IsZero(offDiagonal[^1]));
        if (!fits)
        {
            ThrowBands(size, offDiagonal, kind);
        }
    }

    /// <summary>Refuses <c>default</c>, the one view that no factory has checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireRows(int size, string parameter = "matrix")
    {
        if (size == 0)
        {
            ThrowNoRows(parameter);
        }
    }

    public static void RequireSides(int rows, int columns, string? parameter = null)
    {
        if (rows < 1 || columns < 1)
        {
            string message = Invariant($"The matrix has {rows} rows and {columns} columns; expected at least one of each.");
            throw new ArgumentException(message, parameter ?? (rows < 1 ? nameof(rows) : nameof(columns)));
        }
    }

    public static ArgumentException WrongLength(string span, long length, string expected) =>
        new(Invariant($"{span} has length {length}; {expected}."), span);

    [DoesNotReturn]
    private static void ThrowBands<T>(int size, ReadOnlySpan<T> offDiagonal, MatrixKind kind)
    {
        string name = kind.SpanName(onDiagonal: size == 0);
        if (size == 0)
        {
            throw new ArgumentException($"{name} is empty; expected at least one row.", name);
        }

        string found = offDiagonal.Length == size
            ? Invariant($"{name}[{size - 1}] is {offDiagonal[^1]}, but lies outside the matrix")
            : Invariant($"{name} has length {offDiagonal.Length}");
        string expected = Invariant($"expected length {size - 1}, or {size} with a last value of 0");
        throw new ArgumentException(Invariant($"{found}; for N = {size}, {expected}."), name);
    }

    [DoesNotReturn]
    private static void ThrowNoRows(string parameter) =>
        throw new ArgumentException("The matrix has no rows; expected a view made by one of the factory methods.", parameter);
}
