using TraceBounds.Sample.Reading.Text;

namespace TraceBounds.Sample.Reading.Tables;

/// <summary>What the lines above a table are if it has one given delimiter: titles, a header, or a damaged row.</summary>
internal sealed class TitleLines
{
    private bool doubtHasLabel;

    /// <summary>The last line of names.</summary>
    public Extent? Header { get; private set; }

    /// <summary>The refusal of the first line that may be a row, and must then not be skipped.</summary>
    public RefusalException? Doubt { get; private set; }

    /// <summary>Takes a line with a cell that is not a number.</summary>
    public void Add(CellReader cells, int fault)
    {
        int filled = Enumerable.Range(0, cells.Count).Count(index => !cells[index].IsEmpty);
        int numberLike = Enumerable.Range(0, cells.Count).Count(index => CellShape.IsNumberLike(cells[index]));
        if (2 * numberLike < filled)
        {
            // "Run 3" or "size,5" above the first line of column names was no row.
            if (doubtHasLabel && Header is not { Width: > 1 } && filled > 1 && numberLike == 0)
            {
                Doubt = null;
            }

            SetHeader(cells);
        }
        else if (Doubt is null)
        {
            Doubt = cells.Refuse($"{CellReader.NotANumber(cells[fault], "the value")}; if the line is a title, start it with #");
            doubtHasLabel = !CellShape.IsNumberLike(cells[cells.First]);
        }
    }

    public void SetHeader(CellReader cells) => Header = Extent.Of(cells);
}
