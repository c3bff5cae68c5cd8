using System.Globalization;
using System.Numerics;

namespace TraceBounds.Enclosures;

/// <summary>A numeric format that lays a number out as <see cref="double"/> does, but rounds it down or up and not to nearest.</summary>
internal sealed class DirectedFormat
{
    // These six are the conventions of double's own formats.
    private const int MaxPrecision = 999_999_999;
    private const int DefaultDecimalsOfE = 6;
    private const int ExponentDigitsOfE = 3;
    private const int ExponentDigitsOfG = 2;
    private const int LeastPlainExponent = -4;
    private const int PlainDigitsOfR = 17;

    private readonly Notation notation;
    private readonly int precision;
    private readonly char exponentLetter;
    private readonly NumberFormatInfo culture;

    private DirectedFormat(Notation notation, int precision, char exponentLetter, NumberFormatInfo culture) =>
        (this.notation, this.precision, this.exponentLetter, this.culture) = (notation, precision, exponentLetter, culture);

    private enum Notation
    {
        Scientific,
        Fixed,
        Grouped,
        General,
        RoundTrip,
    }

    /// <summary>Reads a format that is not empty. One that it does not know counts as R, which loses nothing.</summary>
    public static DirectedFormat Parse(ReadOnlySpan<char> format, NumberFormatInfo culture)
    {
        bool hasPrecision = int.TryParse(format[1..], NumberStyles.None, CultureInfo.InvariantCulture, out int given)
            && given <= MaxPrecision;
        (Notation notation, int precision) = format switch
        {
            ['0'] => (Notation.Fixed, 0),
            ['0', '.', .. var decimals] when !decimals.ContainsAnyExcept('0') => (Notation.Fixed, decimals.Length),
            [_, _, ..] when !hasPrecision => (Notation.RoundTrip, 0),
            ['E' or 'e', ..] => (Notation.Scientific, hasPrecision ? given : DefaultDecimalsOfE),
            ['F' or 'f', ..] => (Notation.Fixed, hasPrecision ? given : culture.NumberDecimalDigits),
            ['N' or 'n', ..] => (Notation.Grouped, hasPrecision ? given : culture.NumberDecimalDigits),
            ['G' or 'g', ..] when given > 0 => (Notation.General, given),
            _ => (Notation.RoundTrip, 0),
        };
        return new DirectedFormat(notation, precision, char.IsAsciiLetterLower(format[0]) ? 'e' : 'E', culture);
    }

    public string Down(double value) => Write(value, awayFromZero: value < 0);

    public string Up(double value) => Write(value, awayFromZero: value > 0);

    private string Write(double value, bool awayFromZero)
    {
        if (!double.IsFinite(value))
        {
            return value.ToString(culture);
        }

        var exact = DecimalDigits.Of(value);
        string magnitude = notation switch
        {
            Notation.Scientific => WithExponent(exact.RoundToDigits(precision + 1, awayFromZero), precision, ExponentDigitsOfE),
            Notation.Fixed or Notation.Grouped => Plain(exact.RoundToPlace(-precision, awayFromZero), precision),
            Notation.General => General(exact.RoundToDigits(precision, awayFromZero), precision),
            _ => General(ShortestRoundTrip(exact, awayFromZero), PlainDigitsOfR),
        };
        return double.IsNegative(value) ? Negated(magnitude) : magnitude;
    }

    // The search ends by 18 digits: one more than rounding to nearest needs, because the error may be twice as large.
    private static DecimalDigits ShortestRoundTrip(DecimalDigits exact, bool awayFromZero)
    {
        double value = exact.ToDouble();
        for (int count = 1; ; count++)
        {
            DecimalDigits rounded = exact.RoundToDigits(count, awayFromZero);
            if (rounded.ToDouble() == value)
            {
                return rounded;
            }
        }
    }

    private string General(DecimalDigits number, int maxWholeDigits) =>
        number.Exponent >= LeastPlainExponent && number.Exponent < maxWholeDigits
            ? Plain(number, leastDecimals: 0)
            : WithExponent(number, leastDecimals: 0, ExponentDigitsOfG);

    private string WithExponent(DecimalDigits number, int leastDecimals, int leastExponentDigits)
    {
        string sign = number.Exponent < 0 ? culture.NegativeSign : culture.PositiveSign;
        string exponent = Math.Abs(number.Exponent).ToString(CultureInfo.InvariantCulture).PadLeft(leastExponentDigits, '0');
        return $"{Plain(number with { Exponent = 0 }, leastDecimals)}{exponentLetter}{sign}{exponent}";
    }

    private string Plain(DecimalDigits number, int leastDecimals)
    {
        (string whole, string fraction) = number.Split();
        if (notation == Notation.Grouped)
        {
            whole = BigInteger.Parse(whole, CultureInfo.InvariantCulture).ToString("N0", culture);
        }

        fraction = fraction.PadRight(leastDecimals, '0');
        return fraction.Length == 0 ? whole : whole + culture.NumberDecimalSeparator + fraction;
    }

    // Under N a culture may put the sign last or use brackets. Its way of writing −1 shows which.
    private string Negated(string magnitude) => notation == Notation.Grouped
        ? (-1).ToString("N0", culture).Replace("1", magnitude, StringComparison.Ordinal)
        : culture.NegativeSign + magnitude;
}
