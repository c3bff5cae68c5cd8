using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>
/// Passes over titles and headers to a line of numbers, which shows the delimiter. Until then each line is judged
/// under every delimiter, so that a mistyped first row is refused and not taken for a title.
/// </summary>
internal sealed class Preamble(CellReader cells, ReadOptions options)
{
    // In order of preference: a comma is a decimal mark if the line also splits into numbers at semicolons or tabs.
    private static readonly Delimiter[] Delimiters = [Delimiter.Semicolon, Delimiter.Tab, Delimiter.Comma, Delimiter.Spaces];

    private readonly Dictionary<Delimiter, TitleLines> titles = Delimiters.ToDictionary(key => key, _ => new TitleLines(options));

    /// <summary>The lines above the current one, under its delimiter.</summary>
    public TitleLines Titles => titles[cells.Delimiter];

    /// <summary>The header above the line that was found.</summary>
    public Header? Header => Titles.HeaderOf(Extent.Of(cells));

    /// <summary>The size that a title such as "N = 5" gave.</summary>
    public DeclaredSize? Size { get; private set; }

    /// <summary>Stops on the next line of numbers, which may be the current line. False at the end of the file.</summary>
    public bool FindNumbers()
    {
        int skipped = 0;
        while (!TrySplitIntoRow())
        {
            AddTitle();
            if (++skipped > InputLimits.MaxTitleLines)
            {
                throw FirstDoubt() ?? cells.Refuse($"there is no row of numbers in the first {InputLimits.MaxTitleLines} lines of text");
            }

            if (!cells.MoveNext())
            {
                return FirstDoubt() is { } last ? throw last : TryMarkedRowsAlone();
            }
        }

        // A single number shows no delimiter.
        bool isSingleNumber = cells.Count == 1 && cells.Delimiter == Delimiter.Spaces;
        RefusalException? doubt = isSingleNumber ? FirstDoubt() : Titles.DoubtAbove(cells);
        return doubt is null ? true : throw doubt;
    }

    /// <summary>Splits the current line at the delimiter under which it is all numbers, if there is one.</summary>
    public bool TrySplitIntoNumbers() => TrySplit(
        () => (cells.Count > 0 && CellShape.FindFault(cells) is null) || (options.Bands && CellShape.AreNumbersWithGaps(cells, 0)));

    private bool TrySplitIntoRow() => TrySplitIntoNumbers() || TrySplit(HasNumberUnderDiagonalName) || TrySplit(StartsLabelledRows);

    private bool TrySplit(Func<bool> isRow)
    {
        foreach (Delimiter delimiter in Delimiters.Where(IsOnLine))
        {
            cells.Split(delimiter);
            if (isRow())
            {
                return true;
            }
        }

        return false;
    }

    // Every label may start like a comment, if the header has room for labels.
    private bool TryMarkedRowsAlone() => Delimiters.Any(delimiter =>
    {
        cells.Split(delimiter);
        return Titles.Last is { Cells.Width: > 1 } header && (header.Cells.First == 1 || options.Labels == true)
            && cells.TakeMarkedRows(header.Line, [], line => line.Count == header.Cells.End && CellShape.AreNumbersWithGaps(line, 1));
    });

    // The other columns may then hold text, or a band's unused cell.
    private bool HasNumberUnderDiagonalName()
    {
        if (Titles.OfBands is not { Bands: { } bands } header)
        {
            return false;
        }

        int extraCells = cells.Count - header.Cells.End;
        bool fits = extraCells is 0 or 1 || (extraCells < 0 && cells.Delimiter != Delimiter.Spaces);
        return fits && CellShape.IsNumber(cells[bands.DiagonalColumn + Math.Max(extraCells, 0)]);
    }

    // One labelled line may be a damaged row, and several above a header, such as "size,5,5", are notes.
    private bool StartsLabelledRows()
    {
        bool hasRoomForLabels = options.Labels == true
            || (Titles.Last is { Cells: { Width: > 1 } names } && names.First == cells.First + 1);

        // A few damaged cells are left to the reader, which names them and not the label.
        bool IsLabelled(CellReader line) => (hasRoomForLabels || CellShape.IsLabel(line[line.First]))
            && (CellShape.AreNumbersWithGaps(line, line.First + 1) || CellShape.AreMostlyNumbers(line));

        int leastWidth = options is { Labels: true, Dense: true } ? BandColumns.PlainWidth : BandColumns.NumberedWidth;
        if (cells.Count - cells.First < leastWidth || !IsLabelled(cells))
        {
            return false;
        }

        var lines = cells.Peek(
            Table.LookAhead, line => (IsLabelled: IsLabelled(line), IsHeader: line.Count > 1 && CellShape.CountNumberLike(line) == 0));
        return hasRoomForLabels || (lines is [_, { IsLabelled: true }, ..] && !lines.Find(line => !line.IsLabelled).IsHeader);
    }

    private bool IsOnLine(Delimiter delimiter) => delimiter == Delimiter.Spaces || cells.Text.Contains((char)delimiter);

    private void AddTitle()
    {
        if (DeclaredSize.InWords(cells) is { } size)
        {
            Size = options.Header == false ? null : size;
            return;
        }

        foreach (Delimiter delimiter in Delimiters)
        {
            cells.Split(delimiter);
            if (CellShape.FindFault(cells) is int fault)
            {
                Titles.Add(cells, fault);
            }
        }
    }

    private RefusalException? FirstDoubt() =>
        titles.Values.Select(lines => lines.Doubt).OfType<RefusalException>().MinBy(doubt => doubt.Line);
}
