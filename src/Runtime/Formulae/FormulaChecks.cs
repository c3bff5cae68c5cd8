using System.Numerics;
using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using static System.FormattableString;

namespace TraceBounds.Paper;

/// <summary>The library's rules for input and for overflow, applied to any number type.</summary>
internal static class FormulaChecks<T>
    where T : INumberBase<T>
{
    /// <summary>The checked matrix, and the index of its first zero q or −1.</summary>
    public static PaperMatrix<T> Read(ReadOnlySpan<T> q, ReadOnlySpan<T> e, int m, Direction direction, out int zero)
    {
        // Whole-number literals make T an int, whose division would give a wrong answer in silence.
        if (T.IsZero(T.One / (T.One + T.One)))
        {
            throw new ArgumentException(
                $"{typeof(T).Name} has no fractions; expected a type such as double, decimal or a rational.", nameof(q));
        }

        Sizes.RequireBands(q.Length, e, MatrixKind.BidiagonalSquares);
        Arguments.RequireOrder(m);
        Arguments.RequireDefined(direction);
        zero = -1;
        for (int i = 0; i < q.Length; i++)
        {
            RequireSquare(q, i);
            RequireSquare(e, i);
            zero = zero < 0 && T.IsZero(q[i]) ? i : zero;
        }

        if ((typeof(T) == typeof(double) || typeof(T) == typeof(float)) && Subnormals.AreFlushed && MayUnderflow(q, e, m, zero >= 0))
        {
            Subnormals.Require();
        }

        return new PaperMatrix<T>(q, e, direction == Direction.Backward);
    }

    public static void RequireRegular(int zero)
    {
        if (zero >= 0)
        {
            throw NoInverse(zero);
        }
    }

    public static void RequireDestination(
        ReadOnlySpan<T> destination, ReadOnlySpan<T> q, ReadOnlySpan<T> e, [CallerArgumentExpression(nameof(destination))] string name = "")
    {
        ReadOnlySpan<T> written = destination[..Math.Min(destination.Length, q.Length)];
        Destinations.Require(destination.Length, q.Length, written.Overlaps(q) || written.Overlaps(e), name);
    }

    /// <summary>+∞, or a refusal if the type has no such value.</summary>
    public static T SingularTrace(int zero)
    {
        try
        {
            if (T.One / T.Zero is var infinity && !T.IsFinite(infinity))
            {
                return infinity;
            }
        }
        catch (ArithmeticException)
        {
            // As for decimal.
        }

        throw NoInverse(zero);
    }

    /// <summary>With finite input, only overflow leads to NaN or −∞.</summary>
    public static T OverflowAsInfinity(T value) => T.IsFinite(value) ? value : T.One / T.Zero;

    /// <summary>For doubles or floats. "Formulae" in docs/proofs/flushing.md derives the least product.</summary>
    private static bool MayUnderflow(ReadOnlySpan<T> q, ReadOnlySpan<T> e, int m, bool isSingular)
    {
        // The least normal number of each type over its unit roundoff, so that a difference that cancels loses nothing either.
        const int LeastDoubleBits = -1022 + 53, LeastSingleBits = -126 + 24;
        double largestQ = 1, leastE = double.PositiveInfinity;
        for (int i = 0; i < q.Length; i++)
        {
            T beside = i < e.Length ? e[i] : T.Zero;
            if (T.IsSubnormal(q[i]) || T.IsSubnormal(beside))
            {
                return true;
            }

            largestQ = Math.Max(largestQ, double.CreateTruncating(q[i]));
            leastE = T.IsZero(beside) ? leastE : Math.Min(leastE, double.CreateTruncating(beside));
        }

        double bBits = -Math.Log2(largestQ), fBits = Math.Min(0, Math.Log2(leastE) + bBits);
        return !isSingular && (2 * fBits) + (m * bBits) < (typeof(T) == typeof(double) ? LeastDoubleBits : LeastSingleBits);
    }

    private static ArgumentException NoInverse(int zero, string span = "q") =>
        new(Invariant($"{span}[{zero}] is 0, so the matrix has no inverse; expected a positive number."), span);

    private static void RequireSquare(ReadOnlySpan<T> span, int index, [CallerArgumentExpression(nameof(span))] string name = "")
    {
        T value = index < span.Length ? span[index] : T.Zero;
        if (!T.IsFinite(value) || (T.IsNegative(value) && !T.IsZero(value)))
        {
            throw BadValue.Refusal(name, index, value);
        }
    }
}
