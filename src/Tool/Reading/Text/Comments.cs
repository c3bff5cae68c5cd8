using System.Text.RegularExpressions;

namespace TraceBounds.Tool.Reading.Text;

/// <summary>Tells comments from cells. A spreadsheet's error value starts like a comment, but stands for a lost number.</summary>
internal static partial class Comments
{
    // #DIV/0!, #NAME?, #N/A and their translations.
    private const string ErrorName = """(?:[¡¿]?[\p{Lu}/0_]{3,20}[!?]|N/[ABD]|NV)(?=$|[\s,;"])""";

    // The ### of a column that was too narrow. Only a number or more of the same after it tells it from a ruled comment.
    private const string Hashes = @"#{2,99}(?=[,;\t ]+[-+]?[0-9][-+0-9.,eE]*\s*$|[,;\t]#)";

    [GeneratedRegex($"^#(?:{ErrorName}|{Hashes})")]
    private static partial Regex ErrorValue { get; }

    public static bool StartsWithErrorValue(ReadOnlySpan<char> text) => text is ['#', ..] && ErrorValue.IsMatch(text);

    /// <summary>The line without its comment; empty if nothing else is on it.</summary>
    public static ReadOnlySpan<char> Strip(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> content = line.TrimStart();
        if (content is [] or ['%' or '!', ..] or ['/', '/', ..] || (content[0] == '#' && !StartsWithErrorValue(content)))
        {
            return [];
        }

        // Only # starts a comment after a number, since "50 %" is not 50.
        int hash = line.IndexOf('#');
        bool isComment = hash > 0 && char.IsWhiteSpace(line[hash - 1]) && !StartsWithErrorValue(line[hash..])
            && !IsNameBetweenTabs(line, hash);
        return isComment ? line[..hash].TrimEnd(' ') : line;
    }

    private static bool IsNameBetweenTabs(ReadOnlySpan<char> line, int hash) =>
        line[hash - 1] == '\t' && (line[0] == '\t' || line[hash..].Contains('\t'))
        && line[..hash].TrimEnd() is [.., char last] && char.IsLetter(last);
}
