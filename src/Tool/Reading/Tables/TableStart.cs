using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>What stood above the first row of a table.</summary>
/// <param name="Header">The names of the columns, or a title.</param>
/// <param name="Size">The size that was declared.</param>
/// <param name="PossibleSize">The first row as a size, which it may be if just so many rows follow it.</param>
/// <param name="First">What is in doubt about the first line of numbers.</param>
/// <param name="Units">A line that was dropped as units.</param>
internal sealed record TableStart(Header? Header, DeclaredSize? Size, DeclaredSize? PossibleSize, FirstLine First, GuessedLine? Units)
{
    /// <summary>The names in a comment above the first row, as NumPy writes them. They do not change how the rows are read.</summary>
    public string[]? CommentNames { get; private init; }

    /// <summary>Leaves <paramref name="cells"/> on the first row.</summary>
    public static TableStart Find(CellReader cells, ReadOptions options)
    {
        var preamble = new Preamble(cells, options);
        if (!preamble.FindNumbers())
        {
            throw cells.Refuse("the file ends without a row of numbers; cells are separated by commas, semicolons, tabs or spaces");
        }

        DeclaredSize? digits = IsRightUnderTwoNames(cells, preamble.Header) ? null : DeclaredSize.InDigits(cells);
        bool isSize = digits is not null && IsSurelySize(cells, preamble, digits, options);
        if (isSize)
        {
            InputLimits.RequireRows(digits!.Rows, digits.Line);
            if (!cells.MoveNext() || !preamble.FindNumbers())
            {
                throw new RefusalException(digits.Line, $"no rows follow the size {digits.Rows}; as an entry, write it '{digits.Rows}.0'");
            }
        }

        var first = FirstLine.Judge(cells, preamble, options);
        DeclaredSize? possibleSize = digits?.Line == cells.Line && preamble.Size is null && options.Header is null ? digits : null;
        return new TableStart(preamble.Header, isSize ? digits : preamble.Size, possibleSize, first, preamble.Titles.Units)
        {
            CommentNames = options.Header ?? cells.Delimiter != Delimiter.Spaces ? cells.Marked.NamesFor(cells) : null,
        };
    }

    // Spaces cut any title into two cells, so there the names must be those of bands.
    private static bool IsRightUnderTwoNames(CellReader cells, Header? header) => cells.Delimiter == Delimiter.Spaces
        ? cells.Count > 1 && header?.Bands is not null
        : header is { Cells.Width: BandColumns.PlainWidth } or { Bands: not null };

    // It is a size if it cannot be a row of the table under it.
    private static bool IsSurelySize(CellReader cells, Preamble preamble, DeclaredSize size, ReadOptions options)
    {
        (Delimiter delimiter, int paddedWidth) = (cells.Delimiter, cells.PaddedWidth);
        var lines = cells.Peek(2, line => line.Line > size.Line && preamble.TrySplitIntoNumbers() ? RowOutline.Of(line) : null);
        if (size.Columns is not long columns)
        {
            // A spreadsheet pads N to "5,,", and also the first row of a matrix whose zeros are left empty.
            bool mayBeRow = paddedWidth == BandColumns.PlainWidth || paddedWidth >= TableRows.LeastSteppedWidth(options);
            return lines is not [_, { } next] || next.Cells.End > (mayBeRow ? BandColumns.PlainWidth : 1);
        }

        bool isPlausible = size.Rows > 1 && columns > 1;
        return lines switch
        {
            [_, null] => isPlausible,
            [_, { Cells.End: 1 }] => options.Dense && columns == 1,
            [_, { Cells.End: > BandColumns.PlainWidth } next] => isPlausible || columns == next.Cells.End,
            [_, { } next] => isPlausible && next.Delimiter != delimiter && next.Delimiter != Delimiter.Tab,
            _ => false,
        };
    }
}
