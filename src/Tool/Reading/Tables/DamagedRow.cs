using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Says why a line above a table is neither a row nor safe to skip.</summary>
internal static partial class DamagedRow
{
    [GeneratedRegex(@"^\s*[0-9.]+e[-+][0-9]+\s+\*\s*$")]
    private static partial Regex MatlabScale { get; }

    /// <summary>Refuses a line whose cell <paramref name="fault"/> is not a number.</summary>
    public static RefusalException Refuse(CellReader cells, int fault, bool mayBeTitle)
    {
        if (MatlabScale.IsMatch(cells.Text))
        {
            return cells.Refuse(
                $"{Quote.Of(cells.Text.Trim())} is MATLAB's factor for the rounded numbers below it; "
                + "save the matrix with writematrix instead");
        }

        // A # before a row would drop it, so it is advised only where the fault is a word.
        string advice = CellShape.IsNumberLike(cells[fault]) || NonNumbers.Describe(cells[fault]) is not null ? ""
            : IsNamedRow(cells, fault) ? "; if it is a label, every row needs one, and if the line is a header, pass --header yes"
            : mayBeTitle ? "; if the line is a title, start it with #"
            : fault > cells.First ? "; only the first column may hold labels"
            : "";
        return cells.Refuse(CellReader.NotANumber(cells[fault], "the value") + advice);
    }

    private static bool IsNamedRow(CellReader cells, int fault) =>
        fault == cells.First && cells.Count - fault > BandColumns.PlainWidth
        && CellShape.CountNumberLike(cells) == cells.Count - fault - 1;
}
