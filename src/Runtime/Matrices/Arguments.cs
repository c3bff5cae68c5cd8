using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>Refuses an option that is out of range.</summary>
internal static class Arguments
{
    /// <summary>The highest order that the bound in docs/proofs/error-bound.md covers.</summary>
    public const int MaxOrder = 256;

    public static void RequireOrder(int m)
    {
        if (m is < 1 or > MaxOrder)
        {
            throw new ArgumentOutOfRangeException(nameof(m), m, Invariant($"Expected an order from 1 to {MaxOrder}."));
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

    public static void RequireTolerance(double tolerance)
    {
        if (tolerance is < 0 or double.NaN)
        {
            throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "Expected a number that is not negative.");
        }

        Flushing.RequireReadable(tolerance);
    }

    /// <summary>The start and length of a range of <paramref name="count"/> values.</summary>
    public static (int Start, int Length) RequireRange(Range range, int count)
    {
        int start = range.Start.GetOffset(count), end = range.End.GetOffset(count);
        return start >= 0 && start <= end && end <= count
            ? (start, end - start)
            : throw new ArgumentOutOfRangeException(nameof(range), range, Invariant($"Expected a range within the {count} values."));
    }

    [DoesNotReturn]
    private static void ThrowParallelism(int maxDegreeOfParallelism) =>
        throw new ArgumentOutOfRangeException(
            nameof(maxDegreeOfParallelism), maxDegreeOfParallelism, "Expected 1 or more, or -1 for every core.");
}
