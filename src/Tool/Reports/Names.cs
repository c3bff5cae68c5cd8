using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reports;

/// <summary>How the text speaks of columns and rows.</summary>
internal static class Names
{
    /// <summary>A sentence names no more than so many.</summary>
    private const int MaxListed = 12;

    /// <summary>A column's name in quotes, so that a name such as 2019 is not taken for a number; or else its number, from 1.</summary>
    public static string OfColumn(Matrix matrix, int column) =>
        matrix.ColumnNames is { } names ? $"'{OneLine.Of(names[column])}'" : $"{column + 1}";

    /// <summary>Such as "1, 3 and 4".</summary>
    public static string List(IReadOnlyList<int> lines, Func<int, string> name)
    {
        string[] words = lines.Count > MaxListed
            ? [.. lines.Take(MaxListed).Select(name), $"{lines.Count - MaxListed:N0} more"]
            : [.. lines.Select(name)];
        return words.Length == 1 ? words[0] : $"{string.Join(", ", words[..^1])} and {words[^1]}";
    }
}
