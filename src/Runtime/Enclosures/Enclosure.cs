using System.Globalization;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace TraceBounds;

/// <summary>An interval that certainly contains an exact value, whatever rounding occurred on the way.</summary>
/// <param name="Lower">Not above the value.</param>
/// <param name="Upper">Not below the value; +∞ if no double is.</param>
/// <remarks>System.Text.Json writes an infinite end as the string <c>"Infinity"</c> or <c>"-Infinity"</c>, and reads it back.</remarks>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals | JsonNumberHandling.AllowReadingFromString)]
public readonly record struct Enclosure(double Lower, double Upper) : ISpanFormattable
{
    /// <summary>
    /// The double nearest to the centre, which is finite if both ends are. Otherwise it is the infinite end, or 0 for [−∞, +∞].
    /// </summary>
    [JsonIgnore]
    public double Midpoint
    {
        get
        {
            RequireUnflushedSums();
            if (Lower == -Upper)
            {
                return 0;
            }

            // Halving first would lose the last bit of a subnormal end, so it is kept for a sum that overflows.
            double sum = Lower + Upper;
            return double.IsFinite(sum) ? sum / 2 : (Lower / 2) + (Upper / 2);
        }
    }

    /// <summary>The least double that is not below <c>Upper − Lower</c>. It is 0 if the ends are equal, as in [+∞, +∞].</summary>
    [JsonIgnore]
    public double Width
    {
        get
        {
            RequireUnflushedSums();
            if (Lower == Upper)
            {
                return 0;
            }

            // With the larger term first, the part of the smaller one that the sum has kept is computed exactly.
            (double larger, double smaller) = Math.Abs(Upper) >= Math.Abs(Lower) ? (Upper, -Lower) : (-Lower, Upper);
            double nearest = larger + smaller;
            bool wasRoundedDown = nearest - larger < smaller;
            return wasRoundedDown ? Math.BitIncrement(nearest) : nearest;
        }
    }

    /// <summary>Tells whether a number lies in the interval, the ends included.</summary>
    /// <param name="x">The number. No interval contains NaN.</param>
    /// <returns>Whether <c>Lower ≤ x ≤ Upper</c>.</returns>
    public bool Contains(double x)
    {
        RequireReadableEnds();
        Flushing.RequireReadable(x);
        return Lower <= x && x <= Upper;
    }

    /// <summary>Formats the interval for any locale.</summary>
    /// <returns><c>[Lower, Upper]</c>, with digits that parse back to the same doubles.</returns>
    public override string ToString() => Invariant($"[{Lower}, {Upper}]");

    /// <summary>Formats the interval with each end rounded outward, so that the printed interval contains this one.</summary>
    /// <param name="format">
    /// E, F, G or N, with or without a precision, or a pattern of zeros such as <c>0.000</c>. R, G without a precision, and any
    /// other format give the fewest digits that lie outward and parse back to the same doubles. Null or empty gives
    /// <see cref="ToString()"/>, whatever the culture.
    /// </param>
    /// <param name="formatProvider">The culture, or null for the current one.</param>
    /// <returns><c>[Lower, Upper]</c>, or <c>[Lower; Upper]</c> where the decimal mark is a comma.</returns>
    public string ToString(string? format, IFormatProvider? formatProvider = null) => Format(format, formatProvider);

    /// <summary>Writes the text of <see cref="ToString(string, IFormatProvider)"/> to a span.</summary>
    /// <param name="destination">Receives the text.</param>
    /// <param name="charsWritten">The length of the text, or 0 if it does not fit.</param>
    /// <param name="format">As for <see cref="ToString(string, IFormatProvider)"/>.</param>
    /// <param name="provider">The culture, or null for the current one.</param>
    /// <returns>Whether the text fits.</returns>
    public bool TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format = default, IFormatProvider? provider = null)
    {
        string text = Format(format, provider);
        bool fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    private string Format(ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        if (format.IsEmpty)
        {
            return ToString();
        }

        RequireReadableEnds();
        var culture = NumberFormatInfo.GetInstance(provider);
        var ends = DirectedFormat.Parse(format, culture);
        char separator = culture.NumberDecimalSeparator == "," ? ';' : ',';
        return $"[{ends.Down(Lower)}{separator} {ends.Up(Upper)}]";
    }

    private void RequireReadableEnds()
    {
        Flushing.RequireReadable(Lower);
        Flushing.RequireReadable(Upper);
    }

    private void RequireUnflushedSums()
    {
        // If an end is at least this, then half of its sum with any double is 0 or normal, however much cancels.
        const double LeastSafeEnd = 4 * Binary.LeastNormal / Outward.UnitRoundoff;
        RequireReadableEnds();
        if (Math.Max(Math.Abs(Lower), Math.Abs(Upper)) is > 0 and < LeastSafeEnd)
        {
            Subnormals.Require();
        }
    }
}
