using System.Runtime.CompilerServices;

namespace TraceBounds.Simd;

/// <summary>Exponents and powers of two, from the bits of a double.</summary>
internal static class Binary
{
    /// <summary>2^n is a normal double for every n from the negative of this to this.</summary>
    public const int MaxExponent = 1022;

    /// <summary>2^−1022.</summary>
    public const double LeastNormal = 2.2250738585072014e-308;

    /// <summary>Masking with this leaves the power of two at or below a number's magnitude; 0 for a subnormal.</summary>
    public const long ExponentBits = 0x7FFL << FractionBits;

    public const int SignPosition = 63;
    public const long SignBit = 1L << SignPosition;
    public const int FractionBits = 52;
    public const int Bias = 1023;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + Bias) << FractionBits);

    /// <summary>
    /// The whole part of the base-2 logarithm of a positive normal number; −1023 for zero and the subnormals, and 1024 or more for the
    /// rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Log2(double value) => (int)(BitConverter.DoubleToUInt64Bits(value) >> FractionBits) - Bias;

    /// <summary>Two normal powers of two whose product is 2^<paramref name="exponent"/>, which need not be a double itself.</summary>
    public static (double First, double Second) InTwoFactors(int exponent) =>
        (PowerOfTwo(exponent / 2), PowerOfTwo(exponent - (exponent / 2)));

    /// <summary><paramref name="value"/> times 2^<paramref name="power"/>, rounded once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ScaleB(double value, long power)
    {
        if (power is >= -MaxExponent and <= MaxExponent)
        {
            return value * PowerOfTwo((int)power);
        }

        // Math.ScaleB would be a call, which pushes a loop's doubles out of their registers even when it is not taken.
        // The odd part goes first, so that a result within range is rounded by one product only.
        // Three steps take any double to 0 or ∞.
        const int Step = 1000;
        long steps = Math.Clamp(power, -3 * Step, 3 * Step);
        value *= PowerOfTwo((int)(steps % Step));
        for (steps /= Step; steps != 0; steps -= Math.Sign(steps))
        {
            value *= PowerOfTwo(steps < 0 ? -Step : Step);
        }

        return value;
    }

    /// <summary>As <see cref="ScaleB"/> for a normal number or 0, with the same bits on a thread that flushes subnormal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ScaleResult(double value, long power)
    {
        double product = ScaleB(value, power);
        return Math.Abs(product) < LeastNormal ? ScaleToSubnormal(value, power) : product;
    }

    // The bits of a subnormal number count its multiples of 2^−1074.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ScaleToSubnormal(double value, long power)
    {
        long multiples = (long)Math.Round(ScaleB(Math.Abs(value), power + MaxExponent + FractionBits), MidpointRounding.ToEven);
        return BitConverter.Int64BitsToDouble(multiples | (BitConverter.DoubleToInt64Bits(value) & SignBit));
    }
}
