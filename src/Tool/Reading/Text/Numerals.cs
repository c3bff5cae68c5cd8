using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace TraceBounds.Tool.Reading.Text;

/// <summary>The ways in which programs spell a number, or the lack of one.</summary>
internal static partial class Numerals
{
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    // Far more than the 24 characters that a double needs, so that hardly any cell allocates.
    private const int MaxStackLength = 128;

    // A sign and three digits.
    private const int BareExponentLength = 4;

    private static readonly SearchValues<char> MantissaCharacters = SearchValues.Create("+-−.,0123456789");
    private static readonly string[] MissingMarks = ["", "NA", "NaN", "N/A", "#N/A", "None", "null"];

    [GeneratedRegex(@"^[-+−]?[0-9]{1,3}(?:[.,'’\s][0-9]{3})+(?:[.,][0-9]+)?$")]
    public static partial Regex Grouped { get; }

    // A spreadsheet writes them in its own language.
    [GeneratedRegex("^(?:true|wahr|vrai|verdadero)$", RegexOptions.IgnoreCase)]
    private static partial Regex True { get; }

    [GeneratedRegex("^(?:false|falsch|faux|falso)$", RegexOptions.IgnoreCase)]
    private static partial Regex False { get; }

    /// <summary>1 for True and 0 for False; null for any other text.</summary>
    public static double? TruthValue(ReadOnlySpan<char> text) =>
        text is not [>= 'A', ..] ? null : True.IsMatch(text) ? 1 : False.IsMatch(text) ? 0 : null;

    public static bool IsZero(ReadOnlySpan<char> text) => TryParse(text, out double value) && value == 0;

    /// <summary>Parses to the nearest double, which may be NaN or infinite. A comma is a decimal mark.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value) || TryParseRespelled(text, out value);

    /// <summary>Whether the text marks a cell that has no value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        foreach (string mark in MissingMarks)
        {
            if (text.Equals(mark, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a number that parsed to 0 was written as 0, and is not merely too small for a double.</summary>
    public static bool IsWrittenAsZero(ReadOnlySpan<char> text)
    {
        int digit = text.IndexOfAnyInRange('1', '9');
        return digit < 0 || text[..digit].ContainsAnyExcept(MantissaCharacters) || text[..digit].LastIndexOfAny('+', '-') > 0;
    }

    private static bool TryParseRespelled(ReadOnlySpan<char> text, out double value)
    {
        if (text.TrimStart("+-").Equals("inf", StringComparison.OrdinalIgnoreCase))
        {
            value = double.PositiveInfinity;
            return true;
        }

        Span<char> plain = text.Length < MaxStackLength ? stackalloc char[MaxStackLength] : new char[text.Length + 1];
        int length = 0;
        for (int index = 0; index < text.Length; index++)
        {
            if (index == text.Length - BareExponentLength && HasBareExponent(text))
            {
                plain[length++] = 'e';
            }

            plain[length++] = text[index] switch
            {
                ',' => '.',
                '−' => '-',
                'D' or 'd' or 'Q' or 'q' => 'e',
                char other => other,
            };
        }

        // "2," is a cell and its delimiter, not a decimal comma.
        return double.TryParse(plain[..length], Plain, CultureInfo.InvariantCulture, out value) && text[^1] != ',';
    }

    // Fortran drops the letter to make room for a third digit: 1.5-103.
    private static bool HasBareExponent(ReadOnlySpan<char> text) =>
        text is [.., (>= '0' and <= '9') or '.', '+' or '-', _, _, _] && text.ContainsAny('.', ',');
}
