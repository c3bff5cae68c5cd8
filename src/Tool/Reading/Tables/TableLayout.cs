using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Which cells of each row hold labels and which hold numbers, as the header and the first rows show.</summary>
/// <param name="Cells">The cells that a row may fill.</param>
/// <param name="Labels">What the first of them holds.</param>
internal sealed record TableLayout(Extent Cells, LabelKind Labels)
{
    /// <summary>The cells after the label.</summary>
    public Extent Values => Labels == LabelKind.None ? Cells : Cells with { First = Cells.First + 1 };

    /// <summary>The columns of the bands that the header names.</summary>
    public (int Column, BandRole Role)[]? NamedColumns { get; private init; }

    /// <summary>The bands that the labels name.</summary>
    public BandRole[]? NamedRows { get; private init; }

    /// <summary>Whether the header leaves the first column in doubt, so that only a square matrix confirms the choice.</summary>
    public bool MustBeSquare { get; private init; }

    /// <summary>Whether the first column is numbers taken as labels, which is in doubt if the table is square with them.</summary>
    public bool MayBeEntries { get; private init; }

    /// <summary>Whether the labels are numbers that only their order marks as labels.</summary>
    public bool IsGuessed { get; private init; }

    public TableLayout WithoutGuessedNumbers => IsGuessed && Labels == LabelKind.RowNumbers ? new(Cells, LabelKind.None) : this;

    public static TableLayout Of(List<RowOutline> rows, TableStart start, ReadOptions options)
    {
        if (!options.Dense && start.Header is { Bands: { IsComplete: true } bands } header && ByNames(rows, header, bands) is { } named
            && !(options.Labels == true && named.NamedColumns![0].Column == named.Cells.First))
        {
            return options.Labels is bool isLabelled ? named with { Labels = isLabelled ? LabelKind.Any : LabelKind.None } : named;
        }

        BandRole[] roles = [.. rows.Select(row => BandNames.RoleOf(row.Lead))];
        if (!options.Dense && options.Labels != false && !roles.Contains(BandRole.None) && BandNames.AreOneMatrix(roles))
        {
            return new TableLayout(Span(rows), LabelKind.Names) { NamedRows = roles };
        }

        Extent cells = options.Bands ? Span(rows) : rows[0].Cells;
        TableLayout layout = options.Labels is bool said
            ? new TableLayout(cells, said ? LabelKind.Any : LabelKind.None)
            : ByFirstColumn(rows, cells, start, options);
        return layout.Values.Width == 1 && !options.Dense ? layout.WithOffDiagonal() : layout;
    }

    // Any one row of bands may lack its unused cell.
    private static Extent Span(List<RowOutline> rows) => new(rows.Min(row => row.Cells.First), rows.Max(row => row.Cells.End));

    private static TableLayout? ByNames(List<RowOutline> rows, Header header, BandNames bands)
    {
        // R writes no cell above its labels, so that the rows are one cell longer than the header.
        RowOutline row = rows[0];
        int shift = Math.Max(0, row.Cells.End - header.Cells.End);
        bool isTooShort = row.Delimiter == Delimiter.Spaces && row.Cells.End < bands.Columns[^1].Column + (rows.Count > 1 ? 1 : 0);
        if (shift > 1 || isTooShort)
        {
            return null;
        }

        var cells = new Extent(Math.Min(row.Cells.First, header.Cells.First + shift), header.Cells.End + shift);
        bool isUnnamed = cells.First < header.Cells.First + shift;
        bool isIndex = isUnnamed || Header.IsIndexName(header.FirstName);
        LabelKind labels = !isIndex ? LabelKind.None
            : row.Number is 0 or 1 || (shift > 0 && !header.IsSurelyNames && !header.IsIndented && CellShape.IsNumber(row.Lead))
                ? LabelKind.RowNumbers
                : LabelKind.Any;
        return new TableLayout(cells, labels) { NamedColumns = [.. bands.Columns.Select(band => (band.Column + shift, band.Role))] };
    }

    private static TableLayout ByFirstColumn(List<RowOutline> rows, Extent cells, TableStart start, ReadOptions options)
    {
        RowOutline row = rows[0];
        Header? header = options.Header != false && (start.Header is { Cells.Width: > 1 } || options.Dense) ? start.Header : null;
        bool hasEmptyName = header is not null && header.Cells.First > cells.First && header.Cells.End - cells.End is 0 or 1;
        if (!CellShape.IsNumber(row.Lead) && !(Numerals.IsMissing(row.Lead) && !hasEmptyName))
        {
            return new TableLayout(cells, hasEmptyName ? LabelKind.Any : LabelKind.Names);
        }

        bool counts = RowOutline.FindMiscount(rows) is null;
        bool isUnnamed = hasEmptyName || (header is { Cells.Width: > 1 } && header.SkipsFirstOf(cells));
        bool isOnlyRow = start.Size is { Rows: 1, Columns: null } && cells.Width == BandColumns.PlainWidth;
        bool mayHoldBands = cells.Width == BandColumns.NumberedWidth || isOnlyRow || (options.Bands && CanNumberThreeBands(rows, cells));
        bool isIndex = header?.Cells == cells && Header.IsIndexName(header.FirstName) && !header.NamesPlaces;
        bool isLabelName = header?.Cells.First == cells.First && Header.LabelName.IsMatch(header.FirstName)
            && (header.Cells.End == cells.End || (header.Cells.End > cells.End && row.Delimiter != Delimiter.Spaces));
        if (!options.Dense && counts && (mayHoldBands || (isUnnamed && cells.Width < BandColumns.NumberedWidth)))
        {
            bool isShown = isUnnamed && (row.Delimiter != Delimiter.Spaces || header!.IsSurelyNames || header.IsIndented);
            return new TableLayout(cells, LabelKind.RowNumbers) { IsGuessed = !(isShown || isIndex || isLabelName) };
        }

        bool rises = counts || RowOutline.AreRising(rows);
        if (header is null || !isUnnamed)
        {
            // Of two columns, the first is needed for bands or for a 2×2 matrix.
            bool canSpare = cells.Width > BandColumns.PlainWidth || (cells.Width > 1 && options.Dense && rows.Count != cells.Width);
            return canSpare && (isLabelName || (isIndex && rises))
                ? new TableLayout(cells, LabelKind.Any) { IsGuessed = !isLabelName && !counts }
                : new TableLayout(cells, LabelKind.None);
        }

        // A title may have one word fewer than the table has columns.
        return hasEmptyName || header.IsSurelyNames ? new TableLayout(cells, LabelKind.Any) { MayBeEntries = !rises }
            : counts || (rises && header.IsIndented) ? new TableLayout(cells, LabelKind.Any) { MustBeSquare = !header.IsIndented }
            : new TableLayout(cells, LabelKind.None) { MustBeSquare = rises || header.IsIndented };
    }

    private static bool CanNumberThreeBands(List<RowOutline> rows, Extent cells) =>
        cells.Width == BandSet.MaxBands + 1 && rows.Count > BandColumns.PlainWidth;

    // A lone value is the first row of two bands, from which the other value is missing.
    private TableLayout WithOffDiagonal() => this with
    {
        Cells = Labels == LabelKind.None && Cells.First > 0 ? Cells with { First = Cells.First - 1 } : Cells with { End = Cells.End + 1 },
    };
}
