using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>A line of text above a table, which may name its columns.</summary>
/// <param name="Line">Where it stands.</param>
/// <param name="Cells">The cells that it fills.</param>
/// <param name="Names">All its cells.</param>
/// <param name="Bands">The bands that it names.</param>
/// <param name="IsSurelyNames">Whether it is quoted or numbered, as a program writes names and nobody writes a title.</param>
/// <param name="IsIndented">Whether it starts with a space, as pandas and R print names above row labels.</param>
internal sealed partial record Header(long Line, Extent Cells, string[] Names, BandNames? Bands, bool IsSurelyNames, bool IsIndented)
{
    public string FirstName => Names[Cells.First];

    /// <summary>Whether the second name is that of a column index, as in <c>i,j</c> and <c>row,col,value</c>.</summary>
    public bool NamesPlaces => Cells.Width > 1 && Names[Cells.First + 1].ToUpperInvariant() is "J" or "COL" or "COLUMN";

    /// <summary>Such a column holds labels, whatever they are. pandas adds .1 when it saves its index yet again.</summary>
    [GeneratedRegex(@"^(?:id|index|Unnamed: 0(?:\.[0-9]+)?)$", RegexOptions.IgnoreCase)]
    public static partial Regex LabelName { get; }

    /// <summary>Such a column may hold labels.</summary>
    [GeneratedRegex(@"^(?i:id|index|Unnamed: 0.*|.*[-_. ](?:id|index|nr|no))$|\p{Ll}I[Dd]$")]
    public static partial Regex LikeLabelName { get; }

    [GeneratedRegex(@"^(?:i|idx|n[or]\.?|row)$", RegexOptions.IgnoreCase)]
    private static partial Regex IndexName { get; }

    public static bool IsIndexName(ReadOnlySpan<char> name) => IndexName.IsMatch(name) || LabelName.IsMatch(name);

    public static Header Of(CellReader cells)
    {
        string[] names = [.. cells.From(0).Select(name => name.Replace("\"\"", "\"", StringComparison.Ordinal))];
        bool isSurelyNames = names.All(name => name is [] or [.., >= '0' and <= '9']) || cells.Text is ['"', ..];
        return new(cells.Line, Extent.Of(cells), names, BandNames.Find(cells), isSurelyNames, cells.Text[0] == ' ');
    }

    /// <summary>Whether it has a name for every column of the row but the first.</summary>
    public bool SkipsFirstOf(Extent row) => Cells.Width == row.Width - 1;
}
