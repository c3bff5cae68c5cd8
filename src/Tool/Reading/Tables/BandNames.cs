using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>The names that a header gives to bands.</summary>
/// <param name="Columns">The cells that name a band, from left to right.</param>
/// <param name="Ignored">The quoted names of the further columns.</param>
/// <param name="IsComplete">Whether the names settle the reading. If not, they only show that the table may hold bands.</param>
internal sealed partial record BandNames((int Column, BandRole Role)[] Columns, string[] Ignored, bool IsComplete)
{
    private const string Diagonal = "diag(?:onale?)?";

    // Three letters in a row, as in a,b,c,d,e, are enough to show that the columns are merely counted.
    private const int AlphabetRun = 3;

    public int DiagonalColumn => Columns.First(band => band.Role == BandRole.Diagonal).Column;

    [GeneratedRegex(
        $"^(?:(?<Diagonal>d|main|(?:main|haupt)?{Diagonal})|(?<Off>e|(?:off|neben)(?:{Diagonal})?)"
        + $"|(?<Lower>l|dl|(?:sub|lower)(?:{Diagonal})?)|(?<Upper>u|du|(?:sup|super|upper)(?:{Diagonal})?)"
        + $"|(?<Farther>(?:off|sub|lower|sup|super|upper)(?:{Diagonal})?[0-9]))$")]
    private static partial Regex Name { get; }

    // A unit in brackets, and whatever joins the words of a name.
    [GeneratedRegex(@"[\[(][^0-9].*|[-_.:=\s]")]
    private static partial Regex Decoration { get; }

    public static BandRole RoleOf(ReadOnlySpan<char> name)
    {
        Match match = Name.Match(Decoration.Replace(name.ToString(), "").ToLowerInvariant());
        return match.Success ? Enum.GetValues<BandRole>().First(role => match.Groups[role.ToString()].Success) : BandRole.None;
    }

    /// <summary>Whether a name is seldom used for anything but a band, unlike <c>main</c>, <c>off</c> or <c>u</c>.</summary>
    public static bool IsTelling(string name) => name is "e" or "E" || name.Contains("diag", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the roles are a diagonal with one band beside it, or with one on each side.</summary>
    public static bool AreOneMatrix(IEnumerable<BandRole> roles) => roles.Where(role => role != BandRole.None).Order().ToArray()
        is [BandRole.Diagonal, BandRole.Off or BandRole.Lower or BandRole.Upper] or [BandRole.Diagonal, BandRole.Lower, BandRole.Upper];

    /// <summary>Null unless the line names a diagonal and another band.</summary>
    public static BandNames? Find(CellReader cells)
    {
        BandRole[] roles = [.. Enumerable.Range(0, cells.Count).Select(index => RoleOf(cells[index]))];
        int[] bands = [.. Enumerable.Range(0, cells.Count).Where(index => roles[index] != BandRole.None)];
        if (!roles.Contains(BandRole.Diagonal) || !roles.Any(role => role > BandRole.Diagonal)
            || RunsThroughAlphabet(cells) || IsPhrase(cells, bands))
        {
            return null;
        }

        string[] ignored =
        [
            .. Enumerable.Range(0, cells.Count)
                .Where(index => roles[index] == BandRole.None && !cells[index].IsEmpty)
                .Where(index => index > cells.First || !Header.IsIndexName(cells[index]))
                .Select(index => Quote.Of(cells[index])),
        ];

        // Among many names, a d and an e may be there by chance.
        bool areLetters = bands.All(index => cells[index].Length == 1);
        return new([.. bands.Select(index => (index, roles[index]))], ignored, AreOneMatrix(roles) && (ignored.Length <= 1 || !areLetters));
    }

    private static bool RunsThroughAlphabet(CellReader cells) =>
        cells.Count - cells.First >= AlphabetRun
        && Enumerable.Range(cells.Count - AlphabetRun, AlphabetRun - 1)
            .All(index => cells[index] is [char letter] && cells[index + 1] is [char next] && next == letter + 1);

    // Spaces cut the titles "Upper diagonal matrix" and "diagonal and superdiagonal" into what look like names.
    private static bool IsPhrase(CellReader cells, int[] bands) =>
        cells.Delimiter == Delimiter.Spaces && bands is [int first, int second]
        && (second > first + 1 || cells[second].Equals("diagonal", StringComparison.OrdinalIgnoreCase))
        && !(second == first + 1 && cells[first].Contains("diag", StringComparison.OrdinalIgnoreCase));
}
