using System.Globalization;

namespace TraceBounds.Enclosures;

/// <summary>A magnitude in decimal, held exactly: d.ddd… × 10^<paramref name="Exponent"/>.</summary>
/// <param name="Digits">With no zero at either end, and so empty for 0.</param>
/// <param name="Exponent">The power of ten of the first digit, or 0 for 0.</param>
internal readonly record struct DecimalDigits(string Digits, int Exponent)
{
    // No double has more than 767 significant digits, so this format rounds nothing.
    private const string ExactFormat = "e766";

    private static DecimalDigits Zero => new("", 0);

    /// <summary>The magnitude of a finite double.</summary>
    public static DecimalDigits Of(double value)
    {
        string[] parts = Math.Abs(value).ToString(ExactFormat, CultureInfo.InvariantCulture).Split('e');
        string digits = parts[0].Replace(".", "", StringComparison.Ordinal).TrimEnd('0');
        return new(digits, int.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    /// <summary>Rounds to at most <paramref name="count"/> significant digits.</summary>
    public DecimalDigits RoundToDigits(int count, bool awayFromZero) => RoundToPlace(Exponent + 1 - count, awayFromZero);

    /// <summary>Rounds to a multiple of 10^<paramref name="place"/>.</summary>
    public DecimalDigits RoundToPlace(int place, bool awayFromZero)
    {
        int count = Exponent + 1 - place;
        if (Digits.Length == 0 || count >= Digits.Length)
        {
            return this;
        }

        if (count <= 0)
        {
            return awayFromZero ? new("1", place) : Zero;
        }

        string kept = Digits[..count];
        if (!awayFromZero)
        {
            return new(kept.TrimEnd('0'), Exponent);
        }

        // The carry turns the nines at the end into zeros.
        string beforeNines = kept.TrimEnd('9');
        return beforeNines.Length == 0 ? new("1", Exponent + 1) : new(beforeNines[..^1] + (char)(beforeNines[^1] + 1), Exponent);
    }

    /// <summary>The digits before and after the decimal mark, when the number is written without an exponent.</summary>
    public (string Whole, string Fraction) Split()
    {
        if (Exponent < 0)
        {
            return ("0", new string('0', -Exponent - 1) + Digits);
        }

        string padded = Digits.PadRight(Exponent + 1, '0');
        return (padded[..(Exponent + 1)], padded[(Exponent + 1)..]);
    }

    /// <summary>The nearest double.</summary>
    public double ToDouble() => double.Parse(FormattableString.Invariant($"0.{Digits}e{Exponent + 1}"), CultureInfo.InvariantCulture);
}
