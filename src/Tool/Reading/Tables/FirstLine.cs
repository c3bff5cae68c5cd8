using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Tells a first line of numbers that names the columns, such as pandas' 0, 1, 2, …, from a first row.</summary>
/// <param name="Guess">The line, if it may be either.</param>
/// <param name="Trial">The refusal of a line that has been taken as a header, but that the rows must yet confirm.</param>
internal sealed record FirstLine(GuessedLine? Guess = null, RefusalException? Trial = null)
{
    // These show how a line is written, and a copy of every cell of a long one would take much memory.
    private const int CellsJudged = 100;

    // Entries are seldom all in this range.
    private const int FirstYear = 1800, LastYear = 2200;

    // A row of a matrix is seldom both in order and so many times larger than all the others.
    private const int ScaleOverEntries = 10;

    /// <summary>Passes over the current line if it is a header.</summary>
    public static FirstLine Judge(CellReader cells, Preamble preamble, ReadOptions options)
    {
        (var names, var guess) = (Extent.Of(cells), GuessedLine.Of(cells));
        Header? header = preamble.Header;
        if (options.Header == false && header is not null && (header.Bands is not null || header.Cells.End == names.End))
        {
            throw new RefusalException(header.Line, "with --header no the line is a row, but it holds text; start a title with #");
        }

        bool isUnderNames = header is not null && (header.Bands is not null || IsNamesOf(header, names, cells.Delimiter, options));
        if (options.Header == false || isUnderNames || (options.Header is null && BandNames.RoleOf(cells[names.First]) != BandRole.None))
        {
            return new();
        }

        bool hasLabel = !CellShape.IsNumber(cells[names.First]);
        int skipped = hasLabel ? 1 : 0;
        long? from = CellShape.CountsFrom(cells, names.First + skipped);
        List<RowOutline> lines = cells.Peek(Table.LookAhead, RowOutline.Of);
        List<string[]> rows = cells.Peek(Table.LookAhead, line => line.From(line.First + skipped).Take(CellsJudged).ToArray());
        (bool rises, bool isWhole) = (Rises(rows[0]), rows[0].All(CellShape.IsDigits));
        if (options.Header == true)
        {
            return !isWhole && cells.Marked.NamesFor(cells) is not null ? new() : Take(cells, preamble, new());
        }

        if (!hasLabel && lines is [_, var next, ..] && StandsBesideLabels(names, from, next, lines.Count, options))
        {
            bool isSure = from == 0 || CellShape.IsLabel(next.Lead) || ((rises || names.Width == 1) && next.Number is 0 or 1);
            return Take(cells, preamble, new(isSure ? null : guess));
        }

        // Names such as 5, 10, 20 are written unlike the entries below them, and what stands before them is unlike the labels.
        int wholeBelow = rows.Skip(1).Sum(row => row.Count(CellShape.IsDigits));
        bool standsOut = rises && isWhole && 2 * wholeBelow < rows.Skip(1).Sum(row => row.Length);
        bool hasCorner = hasLabel && rises && lines.Count > 1 && !AreAlike(lines[0].Lead, lines[1].Lead) && !options.Bands;
        if (hasCorner && standsOut && wholeBelow == 0 && names.Width >= TableReader.WholeWidth)
        {
            return Take(cells, preamble, new(guess));
        }

        // As a header, the line would leave a single band, or make a square matrix one row short.
        bool mayCount = from == 0 || (hasLabel && from is not null && names.Width >= TableReader.WholeWidth);
        bool isBand = options.Bands && lines.Count == BandColumns.PlainWidth && names.Width >= TableReader.WholeWidth;
        bool isSquare = lines.Count == names.End && lines.Count < Table.LookAhead && names.First == 0 && !hasLabel && !options.Bands
            && (names.Width == BandColumns.PlainWidth || (options.Dense && !standsOut));
        if (!mayCount || isBand || isSquare)
        {
            bool mayBeNames = mayCount || standsOut || (hasCorner && !rows.Skip(1).All(Rises)) || IsUnlikeTheRest(rows, wholeBelow);
            return new(mayBeNames && !isBand && lines.Count > 1 ? guess : null);
        }

        RefusalException ambiguous = cells.Refuse(
            $"{guess.Text} is ambiguous: it may be column names or the first row; pass --header yes if it holds names, "
            + $"and --header no, or write its {from} as {from}.0, if it is a row");

        // A mere 0 1 is too often a row, unless it has pandas' comma.
        int leastWidth = !options.Dense ? TableReader.WholeWidth : cells.Delimiter == Delimiter.Comma ? 0 : BandColumns.NumberedWidth;
        return hasLabel || options.Bands || lines.Count == 1 || names.Width < leastWidth
            ? throw ambiguous
            : Take(cells, preamble, options.Dense ? new(guess) : new(Trial: ambiguous));
    }

    private static bool IsNamesOf(Header header, Extent row, Delimiter delimiter, ReadOptions options) =>
        (header.Cells.Width > 1 || (options.Header == true && header.Cells.End == row.End))
        && ((delimiter != Delimiter.Spaces && options.Header is null) || header.Cells.Width == row.Width || header.SkipsFirstOf(row)
            || header.Cells.End == row.End);

    // The rows of a table with labels start one cell earlier than its header. So do bands whose first cell is unused.
    private static bool StandsBesideLabels(Extent names, long? from, RowOutline next, int lines, ReadOptions options)
    {
        bool isShifted = next.Cells.First == names.First - 1, isShort = next.Cells.Width == names.Width + 1;
        return ((isShifted || isShort) && (from == 0 || CellShape.IsLabel(next.Lead)))
            || (isShifted && !options.Bands
                && ((from == 1 && next.Number == 1) || (isShort && (names.Width > 1 || options.Dense) && lines > 2)));
    }

    private static double[] Values(string[] row) => [.. row.Select(cell => Numerals.TryParse(cell, out double x) ? x : double.NaN)];

    private static bool Rises(string[] row) => Values(row) is [_, _, ..] values && values.Zip(values[1..]).All(x => x.First < x.Second);

    // Names differ from each other. They are years, or whole numbers above decimals, or a scale such as wavelengths.
    private static bool IsUnlikeTheRest(List<string[]> rows, int wholeBelow)
    {
        (double[] first, double[] below) = (Values(rows[0]), [.. rows.Skip(1).SelectMany(Values)]);
        bool areYears = first.All(year => year is >= FirstYear and <= LastYear && double.IsInteger(year));
        bool isScale = (Rises(rows[0]) || Rises([.. Enumerable.Reverse(rows[0])]))
            && below.All(entry => ScaleOverEntries * Math.Abs(entry) < first.Min());
        return first.Length > 1 && first.Distinct().Count() == first.Length
            && (areYears || (first.Length > BandColumns.PlainWidth && (isScale || (wholeBelow == 0 && rows[0].All(CellShape.IsDigits)))));
    }

    private static bool AreAlike(string first, string second) =>
        (first.Length == 1 && second.Length == 1) || first.Where(char.IsLetter).SequenceEqual(second.Where(char.IsLetter));

    private static FirstLine Take(CellReader cells, Preamble preamble, FirstLine judgement)
    {
        preamble.Titles.SetHeader(cells);
        return cells.MoveNext() && preamble.FindNumbers()
            ? judgement
            : throw cells.Refuse("the file ends without a row of numbers below its header");
    }
}
