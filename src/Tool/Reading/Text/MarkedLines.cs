namespace TraceBounds.Tool.Reading.Text;

/// <summary>Keeps the comments that start with #, % or ! until a table's first rows show whether labels may start so.</summary>
internal sealed class MarkedLines
{
    // A saved line takes about as much memory again as this many characters.
    private const int Overhead = 40;

    private readonly List<SavedLine> kept = [];
    private long room = InputLimits.MaxLineLength;

    /// <summary>Whether there were too many to keep.</summary>
    public bool HasOverflowed => room < 0;

    public static bool IsMarked(ReadOnlySpan<char> line) => line.TrimStart() is ['#' or '%' or '!', ..];

    public IEnumerable<SavedLine> Below(long line) => kept.Where(saved => saved.Number > line);

    /// <summary>The words of the comment just above a row, if it has one for each cell, as NumPy writes a header.</summary>
    public string[]? NamesFor(CellReader row)
    {
        string text = kept.Find(saved => saved.Number == row.Line - 1)?.Text.TrimStart(' ', '#', '%', '!') ?? "";
        List<Range> names = [];
        CellSplitter.Split(text, row.Delimiter, names);
        bool fits = names.Count == row.Count && !names.Exists(name => Numerals.TryParse(text.AsSpan(name), out _));
        return fits ? [.. names.Select(name => text[name])] : null;
    }

    public void Observe(LineReader lines)
    {
        if (!HasOverflowed && IsMarked(lines.Current) && (room -= lines.Current.Length + Overhead) >= 0)
        {
            kept.Add(lines.Save());
        }
    }
}
