using System.Globalization;
using System.Numerics;

namespace TraceBounds.Tests.Oracles;

/// <summary>The rational number Significand·2^Exponent. Sums and products are exact, and every double is one.</summary>
internal readonly struct Dyadic(BigInteger significand, long exponent)
{
    public const int Precision = 192;

    public BigInteger Significand => significand;

    public long Exponent => exponent;

    public int Sign => significand.Sign;

    public long Log2 => exponent + BigInteger.Abs(significand).GetBitLength() - 1;

    public static implicit operator Dyadic(double value)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(double.IsFinite(value), false);
        int shift = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new(new BigInteger(Math.ScaleB(value, -shift)), shift);
    }

    public static Dyadic operator -(Dyadic value) => new(-value.Significand, value.Exponent);

    public static Dyadic operator -(Dyadic left, Dyadic right) => left + -right;

    public static Dyadic operator *(Dyadic left, Dyadic right) => new(left.Significand * right.Significand, left.Exponent + right.Exponent);

    public static Dyadic operator +(Dyadic left, Dyadic right) =>
        left.Sign == 0 ? right
        : right.Sign == 0 ? left
        : left.Exponent < right.Exponent ? right + left
        : new((left.Significand << (int)(left.Exponent - right.Exponent)) + right.Significand, right.Exponent);

    public static bool operator <=(Dyadic left, Dyadic right) => (left - right).Sign <= 0;

    public static bool operator >=(Dyadic left, Dyadic right) => right <= left;

    /// <summary>Reads a decimal such as 1.25e-400 to <see cref="Precision"/> bits.</summary>
    public static Dyadic Parse(string text)
    {
        string[] parts = text.Split('e');
        int point = parts[0].IndexOf('.', StringComparison.Ordinal);
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int decimals = point < 0 ? 0 : parts[0].Length - point - 1;
        int power = exponent - decimals;
        var digits = new Dyadic(BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture), 0);
        var scale = new Dyadic(BigInteger.Pow(10, Math.Abs(power)), 0);
        return power >= 0 ? digits * scale : digits.Divide(scale);
    }

    public Dyadic ScaleB(long power) => new(significand, exponent + power);

    public Dyadic Abs() => Sign < 0 ? -this : this;

    public Dyadic Truncate(int bits = Precision)
    {
        int excess = (int)Math.Max(0, significand.GetBitLength() - bits);
        return new(significand >> excess, exponent + excess);
    }

    public Dyadic Divide(Dyadic divisor, int bits = Precision)
    {
        Dyadic top = Truncate(bits), bottom = divisor.Truncate(bits);
        return new Dyadic((top.Significand << (2 * bits)) / bottom.Significand, top.Exponent - bottom.Exponent - (2 * bits)).Truncate(bits);
    }

    /// <summary>For a quotient that is known to be a dyadic number.</summary>
    public Dyadic DivideExactly(Dyadic divisor)
    {
        int twos = (int)BigInteger.TrailingZeroCount(divisor.Significand);
        BigInteger quotient = significand / (divisor.Significand >> twos);
        int spare = quotient.IsZero ? 0 : (int)BigInteger.TrailingZeroCount(quotient);
        return new(quotient >> spare, exponent - divisor.Exponent - twos + spare);
    }

    /// <summary>Of a number that is not negative, by Newton's method.</summary>
    public Dyadic Sqrt(int bits = Precision)
    {
        long half = Log2 / 2;
        Dyadic root = Sign == 0 ? 0 : ((Dyadic)Math.Sqrt(ScaleB(-2 * half).ToDouble())).ScaleB(half);
        for (int known = 50; Sign != 0 && known < bits; known *= 2)
        {
            root = (root + Divide(root, bits)).ScaleB(-1).Truncate(bits);
        }

        return root;
    }

    public Dyadic Pow(int power) => new(BigInteger.Pow(significand, power), exponent * power);

    public double ToDouble()
    {
        Dyadic leading = Truncate(64);
        return Math.ScaleB((double)leading.Significand, int.CreateSaturating(leading.Exponent));
    }

    public override string ToString() => Sign == 0 ? "0" : $"{ScaleB(-Log2).ToDouble()}·2^{Log2}";
}
