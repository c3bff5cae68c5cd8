using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>Arithmetic whose result lies on a known side of the exact one.</summary>
internal static class Outward
{
    /// <summary>u = 2^−53, the relative error of one rounding.</summary>
    public const double UnitRoundoff = 1.0 / (1L << 53);

    /// <summary>
    /// A first-order error bound times this is a true bound. It pays for the terms of second order, for underflow, and for
    /// rounding in the formula for the bound, each of which docs/ shows to be far smaller where it is used.
    /// </summary>
    public const double Slack = 1 + (1.0 / 1024);

    // The factor and the product round too, and one more u pays for the second-order terms of up to 1e7 roundings.
    // A larger count has to include its own, as a trace's does.
    private const int OwnRoundings = 3;

    /// <summary>At least the exact positive number that <paramref name="value"/> missed by up to <paramref name="roundings"/>·u.</summary>
    public static Unbounded Above(this Unbounded value, double roundings) => value * (1 + ((roundings + OwnRoundings) * UnitRoundoff));

    /// <summary>At most the exact positive number that <paramref name="value"/> missed by up to <paramref name="roundings"/>·u.</summary>
    public static Unbounded Below(this Unbounded value, double roundings) => value * (1 - ((roundings + OwnRoundings) * UnitRoundoff));

    /// <summary>The largest double that is not above <paramref name="value"/>.</summary>
    public static double RoundDown(this Unbounded value)
    {
        double nearest = NearestFinite(value);
        return nearest > value ? Math.BitDecrement(nearest) : nearest;
    }

    /// <summary>The smallest double that is not below <paramref name="value"/>.</summary>
    public static double RoundUp(this Unbounded value)
    {
        double nearest = NearestFinite(value);
        return nearest < value ? Math.BitIncrement(nearest) : nearest;
    }

    /// <summary>At least the root of the given degree (1 to 512), and within 20 u of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Unbounded RootAbove(this Unbounded value, int degree)
    {
        if (degree == 1 || value.IsZero)
        {
            return value;
        }

        // A later root shrinks an earlier one's error, so all the square roots together lose less than 2 u.
        for (; int.IsEvenInteger(degree); degree /= 2)
        {
            value = value.Sqrt();
        }

        return (degree == 1 ? value : OddRootAbove(value, degree)).Above(roundings: 2);
    }

    // Where subnormal numbers are flushed, an end below the normal range could be neither found nor compared by the caller.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double NearestFinite(Unbounded value)
    {
        double nearest = Math.Clamp(value.ToDouble(), double.MinValue, double.MaxValue);
        if (Math.Abs(nearest) < Binary.LeastNormal && !value.IsZero)
        {
            Subnormals.Require();
        }

        return nearest;
    }

    private static Unbounded OddRootAbove(Unbounded value, int degree)
    {
        (long quotient, long remainder) = Math.DivRem(value.Log2, degree);
        long exponent = remainder < 0 ? quotient - 1 : quotient;
        double radicand = value.ScaleB(-exponent * degree).ToDouble();

        // Math.Pow promises no accuracy, so its answer is only a guess that multiplication has to confirm.
        // The step is two units in the last place of 1, so it always moves the root.
        const double Nudge = 1 + (4 * UnitRoundoff);
        double root = Math.Pow(radicand, 1.0 / degree) * Nudge;
        while (Power(root, degree) * (1 - ((degree + 1) * UnitRoundoff)) < radicand)
        {
            root *= Nudge;
        }

        return ((Unbounded)root).ScaleB(exponent);
    }

    /// <summary>Has the error of <paramref name="degree"/> − 1 roundings.</summary>
    private static double Power(double value, int degree)
    {
        double power = value;
        for (int bit = int.Log2(degree) - 1; bit >= 0; bit--)
        {
            power *= power;
            power *= ((degree >> bit) & 1) == 1 ? value : 1;
        }

        return power;
    }
}
