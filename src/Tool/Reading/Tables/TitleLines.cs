using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>What the lines above a table are if it has one given delimiter: titles, a header, or a damaged row.</summary>
internal sealed partial class TitleLines(ReadOptions options)
{
    // A header may have a line or two of other text under it.
    private const int HeadersKept = 3;

    private List<Header> headers = [];
    private bool doubtHasLabel;

    // Text under a header and as wide: a damaged row if the table turns out to be that wide too.
    private (int End, RefusalException Refusal)? secondHeader;

    /// <summary>The last line of text, other than units.</summary>
    public Header? Last => headers.LastOrDefault();

    /// <summary>The last line that names bands.</summary>
    public Header? OfBands => headers.FindLast(header => header.Bands is { IsComplete: true });

    /// <summary>The last line that was dropped as units by its looks alone.</summary>
    public GuessedLine? Units { get; private set; }

    /// <summary>The refusal of the first line that may be a row, and must then not be skipped.</summary>
    public RefusalException? Doubt { get; private set; }

    [GeneratedRegex(@"^\s*[0-9.]+e[-+][0-9]+\s+\*\s*$")]
    private static partial Regex MatlabScale { get; }

    /// <summary><see cref="Doubt"/>, once the first line of numbers shows the table's width.</summary>
    public RefusalException? DoubtAbove(CellReader row) =>
        Doubt ?? (secondHeader is { } second && second.End == Math.Max(row.Count, BandColumns.PlainWidth) ? second.Refusal : null);

    /// <summary>The line that most probably names the columns of this row.</summary>
    public Header? HeaderOf(Extent row) =>
        OfBands ?? headers.FindLast(header => header.Cells.Width == row.Width || header.SkipsFirstOf(row)) ?? Last;

    /// <summary>Takes a line with a cell that is not a number.</summary>
    public void Add(CellReader cells, int fault)
    {
        if (IsUnitsUnderHeader(cells))
        {
            (secondHeader, Units) = (null, options.Header == true || SecondHeader.IsSurelyUnits(cells) ? Units : GuessedLine.Of(cells));
            return;
        }

        // In the title "Results ...", the dots stand for no number.
        bool isPhrase = cells.Delimiter == Delimiter.Spaces && CellShape.IsLabel(cells[0]);
        int filled = cells.From(0).Count(cell => cell != "");
        int numberLike = cells.From(0).Count(cell => CellShape.IsNumberLike(cell) && (!isPhrase || cell.Any(char.IsLetterOrDigit)));
        bool isSaidToBeNames = options.Header == true && !(Last is { Cells.Width: > 1 } && cells.Count - Last.Cells.End is 0 or 1);
        if (isSaidToBeNames || (2 * numberLike < filled && !CellShape.IsRowOfDates(cells)))
        {
            // "Run 3" or "size,5" above the first line of column names was no row.
            if (doubtHasLabel && Last is not { Cells.Width: > 1 } && filled > 1 && numberLike == 0)
            {
                Doubt = null;
            }

            WatchForSecondHeader(cells, fault);
            SetHeader(cells);
        }
        else if (Doubt is null)
        {
            Doubt = RefuseDamagedRow(cells, fault, mayBeTitle: 2 * numberLike == filled && !IsUnderHeader(cells));
            doubtHasLabel = !CellShape.IsNumberLike(cells[cells.First]);
        }
    }

    public void SetHeader(CellReader cells) => headers = [.. headers.TakeLast(HeadersKept - 1), Header.Of(cells)];

    private static RefusalException RefuseDamagedRow(CellReader cells, int fault, bool mayBeTitle)
    {
        int after = cells.Count - fault - 1;
        bool isNamedRow = fault == cells.First && after >= BandColumns.PlainWidth && CellShape.CountNumberLike(cells) == after;

        // A # before a row would drop it, so it is advised only where the fault is a word.
        string advice = CellShape.IsNumberLike(cells[fault]) || NonNumbers.Describe(cells[fault]) is not null ? ""
            : isNamedRow ? "; if it is a label, every row needs one, and if the line is a header, pass --header yes"
            : mayBeTitle ? "; if the line is a title, start it with #"
            : fault > cells.First ? "; only the first column may hold labels"
            : "";
        return cells.Refuse(MatlabScale.IsMatch(cells.Text)
            ? $"{Quote.Of(cells.Text.Trim())} is MATLAB's factor for the rounded numbers below it; save the matrix with writematrix instead"
            : CellReader.NotANumber(cells[fault], "the value") + advice);
    }

    private bool IsUnitsUnderHeader(CellReader cells) =>
        Last is { Cells: { Width: > 1 } names } && (names.End == cells.Count || names.End == cells.PaddedWidth)
        && SecondHeader.IsUnits(cells) && BandNames.Find(cells) is null;

    // Spaces cut any title into cells, so there the width says nothing unless a number leads the line.
    private bool IsUnderHeader(CellReader cells) =>
        Last is { Cells: { Width: > 1 } header } && header.End == cells.Count
        && (cells.Delimiter != Delimiter.Spaces || CellShape.IsNumberLike(cells[0]));

    private void WatchForSecondHeader(CellReader cells, int fault)
    {
        if (SecondHeader.IsNames(cells) || BandNames.Find(cells) is not null)
        {
            secondHeader = null;
        }
        else if (secondHeader is null && IsUnderHeader(cells))
        {
            secondHeader = (cells.Count, cells.Refuse(
                $"{CellReader.NotANumber(cells[fault], "the value")}, and line {Last?.Line} is a header already; "
                + "mend the row, or keep one line of names, with any units below it in brackets"));
        }
    }
}
