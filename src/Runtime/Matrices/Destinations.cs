using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>Refuses a destination that is too short, or where writing could change the input.</summary>
internal static class Destinations
{
    public static void Require(int length, int needed, bool overlapsInput, string parameter = "destination")
    {
        if (length < needed)
        {
            throw new ArgumentException(Invariant($"{parameter} has length {length}; expected at least {needed}."), parameter);
        }

        if (overlapsInput)
        {
            throw new ArgumentException($"{parameter} overlaps the input, which is never changed; expected separate memory.", parameter);
        }
    }

    /// <summary>For <paramref name="needed"/> results of the matrix <paramref name="input"/>.</summary>
    public static void Require(ReadOnlySpan<double> destination, int needed, in Bands input) =>
        Require(destination, needed, input, input.Size, input.Size - 1);

    /// <summary>For bands that start where <paramref name="input"/> does, and have the given numbers of elements.</summary>
    public static void Require(ReadOnlySpan<double> destination, int needed, in Bands input, long diagonals, long offDiagonals)
    {
        ReadOnlySpan<double> written = destination[..Math.Min(needed, destination.Length)];
        int bytes = input.Layout.ElementBytes;
        bool overlaps = Overlaps(in input.DiagonalStart, diagonals * bytes, written)
            || Overlaps(in input.OffDiagonalStart, offDiagonals * bytes, written);
        Require(destination.Length, needed, overlaps);
    }

    public static bool Overlaps<T, TResult>(ReadOnlySpan<T> input, ReadOnlySpan<TResult> destination) =>
        Overlaps(in Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(input)), (long)input.Length * Unsafe.SizeOf<T>(), destination);

    private static bool Overlaps<TResult>(ref readonly byte start, long bytes, ReadOnlySpan<TResult> destination)
    {
        long offset = Unsafe.ByteOffset(in start, in Unsafe.As<TResult, byte>(ref MemoryMarshal.GetReference(destination)));
        return bytes > 0 && !destination.IsEmpty && offset < bytes && -offset < (long)destination.Length * Unsafe.SizeOf<TResult>();
    }
}
