using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>A table whose first rows have been looked at, and not yet read.</summary>
internal sealed class Table
{
    /// <summary>Enough rows to tell a table of more than three, and to make it unlikely that entries count up by chance.</summary>
    public const int LookAhead = 6;

    private readonly IReadOnlyList<SavedLine> bookmark;

    /// <summary>Starts at the current line of <paramref name="cells"/>.</summary>
    public Table(CellReader cells, TableStart start, ReadOptions options)
    {
        (Cells, Start, Options) = (cells, start, options);
        FirstRows = cells.Peek(LookAhead, RowOutline.Of);
        Layout = TableLayout.Of(FirstRows, start, options);
        bool hasText = !CellShape.IsNumber(FirstRows[0].Lead) && !Numerals.IsMissing(FirstRows[0].Lead);
        if (Layout.NamedRows is null && options.Labels != false && (hasText || Layout.Labels == LabelKind.Any) && !cells.IsMarkedRow)
        {
            // A numbered row or a line of counted names that has been made a comment stays one.
            long top = start.Header?.Line ?? cells.Line;
            cells.TakeMarkedRows(start.Header?.Line ?? 0, cells.Bookmark(LookAhead), line =>
                (line.Count == Layout.Cells.End || line.PaddedWidth == Layout.Cells.End)
                && line[0].Length > 1 && (hasText || CellShape.IsLabel(line[0][1..].Trim()))
                && 2 * CellShape.CountNumberLike(line) >= line.Count && (line.Line > top || CellShape.CountsFrom(line, 1) is null));
            FirstRows = cells.Peek(LookAhead, RowOutline.Of);
        }

        bookmark = cells.Bookmark(LookAhead);
        HasTruthValues = cells.Peek(LookAhead, row => row.From(Layout.Values.First).Any(cell => Numerals.TruthValue(cell) is not null))
            .TrueForAll(hasOne => hasOne);
    }

    public CellReader Cells { get; }

    public TableStart Start { get; }

    public ReadOptions Options { get; }

    /// <summary>All the rows, if there are fewer than <see cref="LookAhead"/>.</summary>
    public List<RowOutline> FirstRows { get; }

    public TableLayout Layout { get; set; }

    /// <summary>Whether each of the first rows has a True or a False, as no band does.</summary>
    public bool HasTruthValues { get; }

    /// <summary>Whether there are so few rows that each could be a band.</summary>
    public bool IsShort => FirstRows.Count <= BandSet.MaxBands;

    /// <summary>Whether a header or labels leave no doubt which columns hold numbers, and do not name bands.</summary>
    public bool IsDataFrame => Start.Header?.Bands is null && !(Layout.Labels == LabelKind.None && Start.Header?.NamesPlaces == true)
        && (Start.Header?.Cells == Layout.Cells || Layout is { Labels: not LabelKind.None, IsGuessed: false });

    /// <summary>Why a reading fails, or null. Only a short table can be read again afterwards.</summary>
    public RefusalException? Try(Func<Table, Matrix> read)
    {
        try
        {
            read(this).Dispose();
            return null;
        }
        catch (RefusalException refusal)
        {
            return refusal;
        }
        finally
        {
            Cells.Rewind(bookmark);
        }
    }

    public RefusalException Refuse(string cause) => new(FirstRows[0].Line, cause);
}
