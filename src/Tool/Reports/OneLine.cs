namespace TraceBounds.Tool.Reports;

/// <summary>Makes text from a file or its name safe to show.</summary>
internal static class OneLine
{
    /// <summary>A control character could end the line, reverse it or drive a terminal, so it becomes a space.</summary>
    public static string Of(string text) => string.Concat(text.Select(character => IsControl(character) ? ' ' : character));

    private static bool IsControl(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
