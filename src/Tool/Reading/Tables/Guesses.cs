using System.Numerics;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>Warns of every other plausible reading of a table: what was assumed, the other κ, and the flag that settles it.</summary>
internal static class Guesses
{
    // The values of so few entries take a few milliseconds.
    private const int MaxCheapEntries = 1 << 14;

    /// <param name="table">The table.</param>
    /// <param name="walk">Its rows, which have been read.</param>
    /// <param name="matrix">Its bands.</param>
    /// <param name="mayBeWhole">Whether they are two columns of which neither a name nor an empty cell says that they are bands.</param>
    /// <param name="isSwapped">Whether their names have been overruled.</param>
    public static Matrix OfBands(Table table, TableRows walk, Matrix matrix, bool mayBeWhole = false, bool isSwapped = false)
    {
        int size = matrix.Rows, width = table.Layout.WithoutGuessedNumbers.Values.Width;
        double Cell(int row, int column) => column < width - 2 ? table.FirstRows[0].Number!.Value + row
            : column == width - 2 ? matrix.Diagonal[row] : row < size - 1 ? matrix.OffDiagonal[row] : 0;

        // A declared size or a named form may rule the whole matrix out, and a 2×2 table may be the same matrix either way.
        bool isPair = size == 2 && width == 2;
        if (mayBeWhole && size > 1 && (table.Start.Size is not { } declared || (declared.Columns ?? declared.Rows) == width)
            && (matrix.Form == MatrixForm.Bidiagonal || (matrix.Form == MatrixForm.Tridiagonal && isPair && Cell(0, 1) == Cell(1, 0)))
            && !(isPair && Cell(1, 0) == 0))
        {
            // With --bands, a 0 at any other end of a column might be the unused cell, and two rows might be the bands.
            bool flagWorks = Cell(0, width - 2) != 0 && Cell(size - 1, width - 2) != 0 && Cell(0, width - 1) != 0
                && (size > 2 || Cell(0, width - 1) == Cell(1, width - 2));
            matrix.Warnings.Add(
                $"the columns are taken as {(width > 2 ? "row numbers and " : "")}the two bands of a {size}×{size} matrix; "
                + $"pass --dense if they are a whole {size}×{width} matrix{Kappa(size, width, (row, column) => Cell(row, column))}, or "
                + (!flagWorks ? "name the bands d and e in a header" : width > 2 ? "--bands --labels yes" : "--bands") + " to confirm");
        }

        if (isSwapped && !table.Options.Bands)
        {
            matrix.Warnings.Add("the first band is taken as the diagonal, against its name, as it has no unused cell; --bands confirms it");
        }

        OfLines(table, walk, matrix, isWhole: false);
        if (walk.EndsShort)
        {
            matrix.Warnings.Add($"the last row, on line {table.Cells.Line}, is short and has no line end, so the file may be cut short");
        }

        return walk.EndsShort || Numerals.IsZero(table.Cells.OpenCell?.Text ?? "0") ? matrix : table.Cells.WarnIfCut(matrix);
    }

    /// <param name="table">The table.</param>
    /// <param name="walk">Its rows, which have been read.</param>
    /// <param name="matrix">Its entries.</param>
    /// <param name="decimalLabel">The name of a column that was left out for that name, although it holds decimals.</param>
    public static Matrix OfWhole(Table table, TableRows walk, Matrix matrix, string? decimalLabel)
    {
        (int rows, int columns) = (matrix.Rows, matrix.Columns);
        bool isOpen = !table.Options.Dense && table.Start.Size?.Columns is null;
        string? hint = isOpen && (walk.SeemNumbered || NumbersRowsInAnyOrder(matrix)) ? "it counts the rows"
            : Header.LikeLabelName.IsMatch(matrix.ColumnNames?[0] ?? "") ? "its name suggests labels"
            : null;
        string?[] onLabels =
        [
            hint is not null && table.Layout.Labels == LabelKind.None && columns > 1
                ? $"the first column is taken as entries, although {hint}; pass --labels yes if it holds labels"
                    + $"{Kappa(rows, columns - 1, (i, j) => matrix[i, j + 1])}, or --labels no to confirm"
            : LacksAName(table, matrix)
                ? "a column without a name is taken as entries; delete it if it holds labels, or pass --labels no to confirm" : null,
            decimalLabel is null ? null
                : $"decimals under {Quote.Of(decimalLabel)} are taken as labels; pass --labels no for entries, or --labels yes to confirm",
        ];
        matrix.Warnings.AddRange(table.Options.Labels is null ? onLabels.OfType<string>() : []);
        if (table is { Options.Header: null, Start.Header: not null } && matrix.ColumnNames?.Distinct().Count() < columns)
        {
            matrix.Warnings.Add("names repeat, so the first row may be a second header; delete it if so, or pass --header yes to confirm");
        }

        bool IsZero(Index row, Index column) => matrix[row.GetOffset(rows), column.GetOffset(columns)] == 0;
        bool isPadded = columns == BandColumns.PlainWidth ? IsZero(0, 1)
            : columns == BandSet.MaxBands && (IsZero(0, 0) || IsZero(^1, 0)) && (IsZero(0, ^1) || IsZero(^1, ^1))
                && Ambiguity.ArePadding(IsZero(0, 0), IsZero(0, ^1), IsZero(^1, 0), IsZero(^1, ^1));
        if (isOpen && isPadded && rows > 2 && table.Layout.Values.Width == columns && !table.HasTruthValues)
        {
            matrix.Warnings.Add(
                $"the table is taken as a whole {rows}×{columns} matrix, although zeros in its corners may be the unused cells of bands; "
                + "pass --bands if they are, or --dense to confirm");
        }

        OfLines(table, walk, matrix, isWhole: true);
        return table.Cells.WarnIfCut(matrix);
    }

    // A square table may be a Latin square.
    private static bool NumbersRowsInAnyOrder(Matrix matrix)
    {
        IEnumerable<double> column = Enumerable.Range(0, matrix.Rows).Select(row => matrix[row, 0].Real);
        return matrix is { Form: MatrixForm.Dense, Rows: >= Table.LookAhead } && matrix.Rows != matrix.Columns
            && column.All(double.IsInteger) && column.Min() is var least and (0 or 1) && column.Max() == least + matrix.Rows - 1
            && column.Distinct().Count() == matrix.Rows;
    }

    // Spaces cut a title into any number of words.
    private static bool LacksAName(Table table, Matrix matrix) => matrix.ColumnNames?.Contains("")
        ?? (table is { Cells.Delimiter: not Delimiter.Spaces, Options.Header: not false, Start.Header.Cells.Width: > 1 and var names }
            && names == matrix.Columns - 1);

    private static void OfLines(Table table, TableRows walk, Matrix matrix, bool isWhole)
    {
        (int rows, int columns) = (matrix.Rows, matrix.Columns);
        if (table.Start.First.Guess is { } first && first.Line < table.FirstRows[0].Line)
        {
            double[]? names = table.Start.Header?.Cells == table.Layout.Cells
                ? matrix.ColumnNames?.Select(name => Numerals.TryParse(name, out double value) ? value : 0).ToArray()
                : null;
            string other = names is null ? "" : Kappa(rows + 1, columns, (i, j) => i == 0 ? names[j] : matrix[i - 1, j]);
            matrix.Warnings.Add($"{first} is taken as a header; pass --header no if it is a row{other}, or --header yes to confirm");
        }
        else if (table.Start.First.Guess is { } row && row.Line == table.FirstRows[0].Line)
        {
            string other = isWhole ? Kappa(rows - 1, columns, (i, j) => matrix[i + 1, j]) : "";
            matrix.Warnings.Add($"{row} is taken as a row; pass --header yes if it holds names{other}, or --header no to confirm");
        }

        string?[] warnings =
        [
            table.Layout is { IsGuessed: true, Labels: LabelKind.Any }
                ? "the first column is taken as labels, as it rises; pass --labels no for entries, or --labels yes to confirm" : null,
            table.Start.Units is { } units ? $"{units} is dropped as units; mend it if it is a row, or pass --header yes to confirm" : null,
            walk.MarkedRow is { } marked && table.Options.Labels is null
                ? $"{marked} is taken as a row; start it with // if it is a comment, or pass --labels yes to confirm" : null,
            table.Start.Size is { MayBeTitle: true } size && size.Rows != rows
                ? $"line {size.Line} gives N = {size.Rows} but is taken as a title, as the matrix has {rows} rows; check that no row is "
                    + "lost, and start the line with # or pass --header no to confirm" : null,
        ];
        matrix.Warnings.AddRange(warnings.OfType<string>());
    }

    private static string Kappa(int rows, int columns, Func<int, int, Complex> entry)
    {
        if ((long)rows * columns is < 1 or > MaxCheapEntries)
        {
            return "";
        }

        Complex[] entries = [.. Enumerable.Range(0, rows * columns).Select(index => entry(index / columns, index % columns))];
        Enclosure kappa = SingularSpectrum.Of(Dense.FromRows(rows, columns, entries)).ConditionNumber();
        (string lower, string upper) = ($"{kappa.Lower:g4}", $"{kappa.Upper:g4}");
        return double.IsInfinity(kappa.Lower) ? " (κ = ∞)" : lower == upper ? $" (κ ≈ {lower})" : $" (κ ≳ {lower})";
    }
}
