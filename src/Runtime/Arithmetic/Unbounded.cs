using System.Numerics;
using System.Runtime.CompilerServices;

namespace TraceBounds.Arithmetic;

/// <summary>
/// A number with the precision of a double and a 64-bit exponent. Each operation rounds once, to nearest,
/// and none overflows or underflows.
/// </summary>
/// <remarks>
/// The exponent is a multiple of 512 and the significand's magnitude lies in [2^−256, 2^256), so numbers of ordinary
/// size all have the exponent 0 and cost a double operation and a predictable branch.
/// </remarks>
internal readonly struct Unbounded
    : ISubtractionOperators<Unbounded, Unbounded, Unbounded>,
      IMultiplyOperators<Unbounded, Unbounded, Unbounded>,
      IDivisionOperators<Unbounded, Unbounded, Unbounded>
{
    private const int Step = 512;

    // 2^Step and 2^(Step/2).
    private const double StepUp = 1.3407807929942597e154;
    private const double StepDown = 1 / StepUp;
    private const double High = 1.157920892373162e77;
    private const double Low = 1 / High;

    private readonly double significand;
    private readonly long exponent;

    private Unbounded(double significand, long exponent)
    {
        this.significand = significand;
        this.exponent = exponent;
    }

    // Below every other exponent, with room to add two of them.
    public static Unbounded Zero
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(0, long.MinValue / 4);
    }

    public static Unbounded One
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(1, 0);
    }

    public bool IsZero => significand == 0;

    public bool IsPositive => significand > 0;

    public bool IsNegative => significand < 0;

    /// <summary>The whole part of the base-2 logarithm of a positive number.</summary>
    public long Log2 => exponent + Binary.Log2(significand);

    /// <summary>The base-2 logarithm of a number that is not negative, with its fraction.</summary>
    public double Bits => exponent + Math.Log2(significand);

    /// <summary>Converts a finite double exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Unbounded(double value) => Normalised(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unbounded operator *(Unbounded left, Unbounded right) =>
        Normalised(left.significand * right.significand, left.exponent + right.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unbounded operator /(Unbounded left, Unbounded right) =>
        Normalised(left.significand / right.significand, left.exponent - right.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unbounded operator +(Unbounded left, Unbounded right) =>
        left.exponent >= right.exponent
            ? Normalised(left.significand + right.SignificandAt(left.exponent), left.exponent)
            : Normalised(left.SignificandAt(right.exponent) + right.significand, right.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unbounded operator -(Unbounded value) => new(0 - value.significand, value.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unbounded operator -(Unbounded left, Unbounded right) => left + new Unbounded(-right.significand, right.exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Unbounded left, Unbounded right) =>
        left.exponent == right.exponent ? left.significand < right.significand
        : left.exponent < right.exponent ? right.IsPositive
        : left.IsNegative;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >(Unbounded left, Unbounded right) => right < left;

    public static Unbounded Min(Unbounded left, Unbounded right) => left < right ? left : right;

    public static Unbounded Max(Unbounded left, Unbounded right) => left > right ? left : right;

    /// <summary>Whether a double is positive, and so moderate that a product or quotient of three such is still normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOrdinary(double value) => value is >= Low and < High;

    /// <summary>The square of a finite double, with one range check where the usual product would make two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unbounded Square(double value) => IsOrdinary(value * value) ? new(value * value, 0) : (Unbounded)value * value;

    /// <summary>Gives this number as a double, if its magnitude <see cref="IsOrdinary"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetOrdinary(out double value)
    {
        value = significand;
        return exponent == 0;
    }

    /// <summary>This number times 2^<paramref name="power"/>, exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Unbounded ScaleB(long power)
    {
        int remainder = (int)((power + (Step / 2)) & (Step - 1)) - (Step / 2);
        return Normalised(significand * Binary.PowerOfTwo(remainder), exponent + power - remainder);
    }

    /// <summary>The nearest double, which may be 0 or +∞.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ToDouble() => exponent == 0 ? significand : Binary.ScaleB(significand, exponent);

    /// <summary>The nearest double for a caller, which is right even on a thread that flushes subnormal numbers.</summary>
    public double ToResult() => Binary.ScaleResult(significand, exponent);

    /// <summary>The nearest double to this number times 2^<paramref name="power"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ToDouble(long power) => Binary.ScaleB(significand, exponent + power);

    /// <summary>The next number above one that is not zero.</summary>
    public Unbounded NextUp() => Normalised(Math.BitIncrement(significand), exponent);

    /// <summary>Of a number that is not negative.</summary>
    public Unbounded Sqrt() => IsZero ? Zero : ((Unbounded)Math.Sqrt(significand)).ScaleB(exponent / 2);

    // Two steps down, a number is below 2^−512 of the other operand and cannot change the rounded result.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SignificandAt(long largerExponent) =>
        exponent == largerExponent ? significand : exponent == largerExponent - Step ? significand * StepDown : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Unbounded Normalised(double significand, long exponent) =>
        IsOrdinary(significand) ? new(significand, exponent) : Renormalised(significand, exponent);

    // Negative numbers come here too. Inlined although it is rare: a call in a loop would push the loop's doubles out
    // of their registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Unbounded Renormalised(double significand, long exponent)
    {
        if (significand == 0)
        {
            return Zero;
        }

        for (; Math.Abs(significand) < Low; exponent -= Step)
        {
            significand *= StepUp;
        }

        for (; Math.Abs(significand) is >= High and <= double.MaxValue; exponent += Step)
        {
            significand *= StepDown;
        }

        return new(significand, exponent);
    }
}
