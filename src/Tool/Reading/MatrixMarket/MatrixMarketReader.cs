using System.Numerics;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.MatrixMarket;

/// <summary>Reads the Matrix Market exchange format: a banner, comments, a size line, and one entry a line.</summary>
internal sealed class MatrixMarketReader(CellReader cells, Banner banner, WholeMatrix matrix)
{
    private const string Content = "a Matrix Market file";

    /// <summary>Reads on from the banner, which is the current line.</summary>
    public static Matrix Read(LineReader lines, ReadOptions options)
    {
        options.RequireNoVariable(Content);
        options.RequireNoNames(Content);
        var banner = Banner.Parse(lines.Current, lines.Number);
        var cells = new CellReader(lines);
        (long rows, long columns, long entries) = ReadSizeLine(cells, banner);
        using var matrix = new WholeMatrix(rows, columns, options, cells.Line, banner.IsRealSymmetric)
        {
            AllowsSparse = banner.IsCoordinate && entries <= InputLimits.MaxSparseEntries,
        };
        var reader = new MatrixMarketReader(cells, banner, matrix);
        if (banner.IsCoordinate)
        {
            reader.ReadCoordinates(entries);
        }
        else
        {
            reader.ReadArray();
        }

        return cells.WarnIfCut(matrix.Build());
    }

    private static (long Rows, long Columns, long Last) ReadSizeLine(CellReader cells, Banner banner)
    {
        (int count, string names) = banner.IsCoordinate ? (3, "rows, columns and entries") : (2, "rows and columns");
        if (!cells.MoveNext() || cells.Count != count
            || cells.WholeNumber(0) is not long rows || cells.WholeNumber(1) is not long columns
            || cells.WholeNumber(cells.Count - 1) is not long last)
        {
            throw cells.Refuse($"expected the size line: the numbers of {names}");
        }

        return rows == columns || !banner.HasOneTriangle
            ? (rows, columns, last)
            : throw cells.Refuse($"a symmetric matrix must be square, but this is {rows}×{columns}; its header needs 'general'");
    }

    private void ReadCoordinates(long declared)
    {
        long filled = Math.Min(declared, InputLimits.MaxRows) * (banner.HasOneTriangle ? 2 : 1);
        InputLimits.RequireFilled(matrix.Rows, matrix.Columns, filled, cells.Line);
        (int count, string expected) = banner.Field switch
        {
            Field.Pattern => (2, "a row and a column"),
            Field.Complex => (4, "a row, a column, a real and an imaginary part"),
            _ => (3, "a row, a column and a value"),
        };
        var entries = new DeclaredEntries(cells, declared, cells.Line);
        using Triangles? triangles = banner.HasOneTriangle ? new Triangles(matrix.Rows) : null;
        while (entries.MoveNext(count, expected))
        {
            (int row, int column) = entries.Place(matrix);
            if (triangles?.TryTake(row, column) == false)
            {
                throw cells.Refuse(
                    $"entry ({row + 1}, {column + 1}) is also stored across the diagonal, but a file with a symmetry "
                    + "holds one triangle; if this one holds both, write 'general' in its header");
            }

            Add(row, column, Value(firstCell: 2));
        }
    }

    // Column by column; a matrix with a symmetry has only its lower triangle.
    private void ReadArray()
    {
        (long rows, long columns) = (matrix.Rows, matrix.Columns);
        long declared = banner.HasOneTriangle ? (rows - FirstRow(0)) * (rows - FirstRow(0) + 1) / 2 : rows * columns;
        (int count, string expected) = banner.Field == Field.Complex ? (2, "a real and an imaginary part") : (1, "one value");
        var entries = new DeclaredEntries(cells, declared, cells.Line);
        if (rows != columns || banner.Field == Field.Complex)
        {
            InputLimits.RequireDense(rows, columns, cells.Line);
        }
        else if (!InputLimits.FitsDense(rows, columns))
        {
            // Its first entries show whether such a matrix has a narrow band, and need not be held dense.
            entries.CutShortAdvice = $"besides, a dense {rows:N0}×{columns:N0} matrix is beyond the limit of 2^28 entries";
        }

        for ((int row, int column) = (FirstRow(0), 0); entries.MoveNext(count, expected);)
        {
            Add(row, column, Value(firstCell: 0));
            (row, column) = row + 1 < rows ? (row + 1, column) : (FirstRow(column + 1), column + 1);
        }
    }

    private int FirstRow(int column) => banner.Symmetry switch
    {
        Symmetry.General => 0,
        Symmetry.Skew => column + 1,
        _ => column,
    };

    private Complex Value(int firstCell)
    {
        double value = banner.Field == Field.Pattern ? 1 : cells.Number(firstCell, "the value");
        return banner.Field switch
        {
            Field.Complex => new Complex(value, cells.Number(firstCell + 1, "the imaginary part")),
            Field.Integer when !double.IsInteger(value) =>
                throw cells.Refuse($"the value {value} is not an integer, as the header declares; write 'real' there"),
            _ => value,
        };
    }

    private void Add(int row, int column, Complex value)
    {
        matrix.Add(row, column, value, cells.Line);
        if (!banner.HasOneTriangle || banner.IsRealSymmetric)
        {
            return;
        }

        Complex image = banner.Symmetry switch
        {
            Symmetry.Skew => -value,
            Symmetry.Hermitian => Complex.Conjugate(value),
            _ => value,
        };
        if (row != column)
        {
            matrix.Add(column, row, image, cells.Line);
        }
        else if (image != value)
        {
            string rule = banner.Symmetry == Symmetry.Skew
                ? "a skew-symmetric matrix has zeros on its diagonal"
                : "a Hermitian matrix has a real diagonal";
            throw cells.Refuse($"{rule}, which entry ({row + 1}, {row + 1}) contradicts; mend it, or save the matrix as 'general'");
        }
    }
}
