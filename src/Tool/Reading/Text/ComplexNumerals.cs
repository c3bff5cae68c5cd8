namespace TraceBounds.Tool.Reading.Text;

/// <summary>The ways in which programs spell a complex number: 1+2i, (1+2j), 2j and Fortran's (1.0,2.0).</summary>
internal static class ComplexNumerals
{
    public static bool IsComplex(ReadOnlySpan<char> text) => IsComplex(text, out _, out _);

    /// <summary>Whether the text is built like a complex number, and both of its parts are numbers.</summary>
    public static bool IsComplex(ReadOnlySpan<char> text, out ReadOnlySpan<char> real, out ReadOnlySpan<char> imaginary) =>
        TrySplit(text, out real, out imaginary) && Numerals.TryParse(real, out _) && Numerals.TryParse(imaginary, out _);

    /// <summary>Finds the two parts of a text that is built like a complex number. They may yet fail to be numbers.</summary>
    public static bool TrySplit(ReadOnlySpan<char> text, out ReadOnlySpan<char> real, out ReadOnlySpan<char> imaginary)
    {
        ReadOnlySpan<char> inner = text is ['(', .. var enclosed, ')'] ? enclosed : text;
        if (inner is [.. var sum, 'i' or 'j'] && sum is [.., (>= '0' and <= '9') or '.'])
        {
            int sign = FindSignBetweenParts(sum);
            real = sign == 0 ? "0" : sum[..sign];

            // Older versions of NumPy write 1+-2j.
            imaginary = sum[sign..] is ['+', '-', ..] ? sum[(sign + 1)..] : sum[sign..];
            return true;
        }

        // Without both points, (2,5) may be an accountant's −2.5.
        return TrySplitPair(text, out real, out imaginary) && real.Contains('.') && imaginary.Contains('.');
    }

    /// <summary>Finds the two parts of (1,2), for a format in which that can mean nothing else.</summary>
    public static bool TrySplitPair(ReadOnlySpan<char> text, out ReadOnlySpan<char> real, out ReadOnlySpan<char> imaginary)
    {
        ReadOnlySpan<char> inner = text is ['(', .. var enclosed, ')'] ? enclosed : [];
        int comma = inner.IndexOf(',');
        real = inner[..Math.Max(comma, 0)];
        imaginary = inner[(comma + 1)..];
        return comma >= 0;
    }

    private static int FindSignBetweenParts(ReadOnlySpan<char> sum)
    {
        int index = sum.Length - 1;
        while (index > 0 && !(sum[index] is '+' or '-' && sum[index - 1] is (>= '0' and <= '9') or '.'))
        {
            index--;
        }

        return index;
    }
}
