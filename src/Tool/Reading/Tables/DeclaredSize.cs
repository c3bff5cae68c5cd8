using System.Globalization;
using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>The N or the shape that a line above a table gives. It is checked against the rows, and reserves nothing.</summary>
internal sealed partial record DeclaredSize(long Rows, long? Columns, long Line, bool MayBeTitle = false)
{
    private const string Count = "(?<Count>[0-9]{1,18})";

    // N = 5, shape: (5, 4) or 5x4, and the empty cells that a spreadsheet adds.
    [GeneratedRegex(
        $@"^\s*(?:n\s*[=:]\s*{Count}|shape\s*[=:]?\s*\(?{Count}[, x×]+{Count}\)?|{Count} ?[x×] ?{Count})[\s,;]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Words { get; }

    public static DeclaredSize? InWords(CellReader cells)
    {
        Group found = Words.Match(cells.Text.ToString()).Groups["Count"];
        long[] counts = [.. found.Captures.Select(count => long.Parse(count.ValueSpan, CultureInfo.InvariantCulture))];
        return counts is [] ? null : new(counts[0], counts is [_, long columns] ? columns : null, cells.Line, MayBeTitle: counts is [_]);
    }

    /// <summary>What the line would declare, if it holds one or two numbers of digits alone.</summary>
    public static DeclaredSize? InDigits(CellReader cells)
    {
        long? CountIn(int index) => cells[index].ContainsAnyExceptInRange('0', '9') ? null : cells.WholeNumber(index);

        return (cells.Count, CountIn(0), CountIn(1)) switch
        {
            (1, long rows, _) => new DeclaredSize(rows, null, cells.Line),
            (2, long rows, long columns) => new DeclaredSize(rows, columns, cells.Line),
            _ => null,
        };
    }

    public void RequireAtMost(int rows, long line)
    {
        if (rows > Rows && !MayBeTitle)
        {
            throw new RefusalException(line, $"there are more rows than the {Rows} that line {Line} declares");
        }
    }

    /// <summary>The declared columns may be any of <paramref name="columns"/>. N alone declares a square matrix.</summary>
    public void RequireExactly(int rows, ReadOnlySpan<long> columns, long line)
    {
        if (MayBeTitle && (rows == Rows || columns.Contains(rows)))
        {
            // "N = 7" may be about something else, if the table is a square matrix without it.
            return;
        }

        (this with { MayBeTitle = false }).RequireAtMost(rows, line);
        if (rows < Rows)
        {
            throw new RefusalException(line, $"the matrix is cut short: it has {rows} of the {Rows} rows that line {Line} declares");
        }

        if (!columns.Contains(Columns ?? Rows))
        {
            throw new RefusalException(
                Line, $"the line declares {Columns ?? Rows} columns, but the table has {columns[0]}; mend it, or start it with #");
        }
    }
}
