using System.Globalization;

namespace TraceBounds.Tool.Reports;

/// <summary>Prints values that are not negative to twelve digits, rounded so that a printed bound is still a bound.</summary>
internal static class Decimals
{
    private const string TwelveDigits = "g12";
    private const string ThirteenDigits = "g13";

    public static string Down(double value) => Neighbours(value, TwelveDigits).Below;

    public static string Up(double value) => Neighbours(value, TwelveDigits).Above;

    public static string Up(double value, int digits) => Neighbours(value, $"g{digits}").Above;

    public static string Nearest(double value)
    {
        // A tie goes up, where .NET would take it to even. Only a value that thirteen digits hold exactly can be one.
        (string below, string above) = Neighbours(value, ThirteenDigits);
        double untied = value > 0 && below == above ? Math.BitIncrement(value) : WithoutMinusZero(value);
        return untied.ToString(TwelveDigits, CultureInfo.InvariantCulture);
    }

    public static string Outward(Enclosure enclosure) => $"[{Down(enclosure.Lower)}, {Up(enclosure.Upper)}]";

    public static string Outward(Enclosure enclosure, int digits) =>
        $"[{Neighbours(enclosure.Lower, $"g{digits}").Below}, {Up(enclosure.Upper, digits)}]";

    // The library rounds outward, so the two ends of a single point are that value rounded down and up.
    private static (string Below, string Above) Neighbours(double value, string format)
    {
        double point = WithoutMinusZero(value);
        string[] ends = new Enclosure(point, point).ToString(format, CultureInfo.InvariantCulture).Trim('[', ']').Split(", ");
        return (ends[0], ends[1]);
    }

    private static double WithoutMinusZero(double value) => value == 0 ? 0 : value;
}
