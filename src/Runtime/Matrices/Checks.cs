using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>The library's refusals. Indices and rows in messages count from 0, as the caller's spans do.</summary>
internal static class Checks
{
    public static string DiagonalName(MatrixKind kind) => kind == MatrixKind.BidiagonalSquares ? "q" : "diagonal";

    public static string OffDiagonalName(MatrixKind kind) => kind == MatrixKind.BidiagonalSquares ? "e" : "offDiagonal";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireShape<T>(int size, ReadOnlySpan<T> offDiagonal, MatrixKind kind)
        where T : INumberBase<T>
    {
        if (size == 0 || (offDiagonal.Length != size - 1 && (offDiagonal.Length != size || !T.IsZero(offDiagonal[^1]))))
        {
            ThrowShape(size, offDiagonal, kind);
        }
    }

    /// <summary>Refuses <c>default</c>, the one view that no factory has checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireRows(int size, string parameter = "matrix")
    {
        if (size == 0)
        {
            Throw("The matrix has no rows; expected a view made by one of the factory methods.", parameter);
        }
    }

    public static void RequireOrder(int m)
    {
        if (m is < 1 or > Limits.MaxOrder)
        {
            throw new ArgumentOutOfRangeException(nameof(m), m, Invariant($"Expected an order from 1 to {Limits.MaxOrder}."));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireParallelism(int maxDegreeOfParallelism)
    {
        if (maxDegreeOfParallelism is 0 or < -1)
        {
            ThrowParallelism(maxDegreeOfParallelism);
        }
    }

    public static void RequireDefined<T>(T value, [CallerArgumentExpression(nameof(value))] string parameter = "")
        where T : struct, Enum
    {
        if (!Enum.IsDefined(value))
        {
            throw new ArgumentOutOfRangeException(parameter, value, $"Expected one of {string.Join(", ", Enum.GetNames<T>())}.");
        }
    }

    public static void RequireDestination(int length, int needed, bool overlapsInput, string parameter = "destination")
    {
        if (length < needed)
        {
            Throw(Invariant($"{parameter} has length {length}; expected at least {needed}."), parameter);
        }

        if (overlapsInput)
        {
            Throw($"{parameter} overlaps the input, which is never changed; expected separate memory.", parameter);
        }
    }

    public static void RequireDestination(
        ReadOnlySpan<double> destination, int needed, ref readonly byte diagonal, long diagonalBytes, ref readonly byte offDiagonal, long offDiagonalBytes)
    {
        ReadOnlySpan<double> written = destination[..Math.Min(needed, destination.Length)];
        RequireDestination(destination.Length, needed, Overlaps(in diagonal, diagonalBytes, written) || Overlaps(in offDiagonal, offDiagonalBytes, written));
    }

    private static bool Overlaps(ref readonly byte start, long bytes, ReadOnlySpan<double> destination)
    {
        long offset = Unsafe.ByteOffset(in start, in Unsafe.As<double, byte>(ref MemoryMarshal.GetReference(destination)));
        return bytes > 0 && !destination.IsEmpty && offset < bytes && -offset < (long)destination.Length * sizeof(double);
    }

    /// <summary>Throws for the first NaN, infinity or negative square, in row order.</summary>
    public static void RequireValues(in Bands bands) => IsRegular(bands);

    /// <summary>Whether no diagonal value is 0. It throws as <see cref="RequireValues"/> does.</summary>
    public static bool IsRegular(in Bands bands) =>
        FindBadValue(bands, out bool regular) is { } bad
            ? throw BadValue(bad.OnDiagonal ? DiagonalName(bands.Kind) : OffDiagonalName(bands.Kind), bad.Row, bad.Value)
            : regular;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (bool OnDiagonal, int Row, double Value)? FindBadValue(in Bands source, out bool regular)
    {
        Bands bands = source;
        double least = bands.Kind == MatrixKind.BidiagonalSquares ? 0 : double.MinValue;
        regular = true;
        for (int row = 0; row < bands.Size; row++)
        {
            double d = bands.Diagonal(row), e = row < bands.Size - 1 ? bands.OffDiagonal(row) : 0;
            if (!(d >= least && d <= double.MaxValue))
            {
                return (true, row, d);
            }

            if (!(e >= least && e <= double.MaxValue))
            {
                return (false, row, e);
            }

            if (d == 0)
            {
                regular = false;
            }
        }

        return null;
    }

    public static ArgumentException BadValue<T>(string span, long index, T value, string place = "")
        where T : INumberBase<T>
    {
        string expected = T.IsFinite(value) ? "a square, which is never negative" : "a finite number";
        return new ArgumentException(Invariant($"{span}[{index}]{place} is {value}; expected {expected}."), span);
    }

    public static ArgumentException Refusal(string message, string parameter) => new(message, parameter);

    [DoesNotReturn]
    private static void ThrowShape<T>(int size, ReadOnlySpan<T> offDiagonal, MatrixKind kind)
    {
        if (size == 0)
        {
            Throw($"{DiagonalName(kind)} is empty; expected at least one row.", DiagonalName(kind));
        }

        string name = OffDiagonalName(kind);
        string found = offDiagonal.Length == size
            ? Invariant($"{name}[{size - 1}] is {offDiagonal[^1]}, but lies outside the matrix")
            : Invariant($"{name} has length {offDiagonal.Length}");
        Throw(Invariant($"{found}; for N = {size}, expected length {size - 1}, or {size} with a last value of 0."), name);
    }

    [DoesNotReturn]
    private static void ThrowParallelism(int maxDegreeOfParallelism) =>
        throw new ArgumentOutOfRangeException(
            nameof(maxDegreeOfParallelism), maxDegreeOfParallelism, "Expected 1 or more, or -1 for every core.");

    [DoesNotReturn]
    private static void Throw(string message, string parameter) => throw Refusal(message, parameter);
}
