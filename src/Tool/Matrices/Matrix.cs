using System.Numerics;
using System.Runtime.InteropServices;

namespace TraceBounds.Tool.Matrices;

/// <summary>A matrix in memory, with what is known of the file that it came from. It owns the lists that it is made of.</summary>
internal sealed class Matrix : IDisposable
{
    // The diagonal, if the bands beside it have lists of their own; otherwise all the diagonals, or all the rows.
    private readonly NativeList<double> values;
    private readonly NativeList<double>? lower;
    private readonly NativeList<double>? upper;
    private readonly List<Matrix> copies = [];

    private Matrix(MatrixForm form, NativeList<double> values, NativeList<double>? lower, NativeList<double>? upper, RowLines lines)
    {
        (this.values, this.lower, this.upper) = (values, lower, upper);
        (Form, Lines) = (form, lines);
        Rows = Columns = values.Count;
        (Below, Above) = (lower is null ? 0 : 1, upper is null ? 0 : 1);
    }

    public MatrixForm Form { get; }

    public int Rows { get; private init; }

    public int Columns { get; private init; }

    /// <summary>The number of singular values.</summary>
    public int Size => Math.Min(Rows, Columns);

    /// <summary>The number of bands that are held below the diagonal.</summary>
    public int Below { get; private init; }

    /// <summary>The number of bands that are held above it.</summary>
    public int Above { get; private init; }

    /// <summary>Only a dense matrix can be complex.</summary>
    public bool IsComplex { get; private init; }

    /// <summary>Such a matrix is not reduced, so no precision is better for it than another.</summary>
    public bool IsBidiagonal => Form is MatrixForm.Bidiagonal or MatrixForm.Squares;

    /// <summary>A diagonal matrix is read as a bidiagonal one.</summary>
    public bool IsSymmetricTridiagonal =>
        Form == MatrixForm.Tridiagonal || (Form == MatrixForm.Bidiagonal && !OffDiagonal.ContainsAnyExcept(0));

    /// <summary>Whether the file held floats.</summary>
    public bool IsSingle { get; set; }

    /// <summary>About the entries that its form holds.</summary>
    public long StoredEntries => Triplets?.Count ?? (Form == MatrixForm.Dense ? (long)Rows * Columns : (Below + Above + 1L) * Columns);

    public RowLines Lines { get; }

    /// <summary>The name of each column of a whole matrix, if its file gave them.</summary>
    public IReadOnlyList<string>? ColumnNames { get; set; }

    /// <summary>The number of matrices in a stack, and otherwise 1.</summary>
    public int Layers { get; private init; } = 1;

    /// <summary>Plain sentences on how the file was read, for the report.</summary>
    public List<string> Notes { get; private set; } = [];

    /// <summary>Clauses on what may be wrong with the file, for standard error.</summary>
    public List<string> Warnings { get; private set; } = [];

    /// <summary>Of a bidiagonal or symmetric tridiagonal matrix.</summary>
    public ReadOnlySpan<double> Diagonal => values.Items;

    /// <summary>Of a bidiagonal or symmetric tridiagonal matrix.</summary>
    public ReadOnlySpan<double> OffDiagonal => (upper ?? lower)!.Items[..(Size - 1)];

    /// <summary>An upper bidiagonal matrix, its squares, or a symmetric tridiagonal one. An N-th off-diagonal value is ignored.</summary>
    public static Matrix FromTwoBands(MatrixForm form, NativeList<double> diagonal, NativeList<double> offDiagonal, RowLines lines) =>
        new(form, diagonal, form == MatrixForm.Tridiagonal ? offDiagonal : null, offDiagonal, lines);

    /// <summary>The cheapest form that holds a diagonal and the N − 1 entries on each side of it.</summary>
    public static Matrix FromThreeBands(NativeList<double> lower, NativeList<double> diagonal, NativeList<double> upper, RowLines lines)
    {
        bool hasLower = lower.Items.ContainsAnyExcept(0);
        if (hasLower && !upper.Items.ContainsAnyExcept(0))
        {
            upper.Dispose();
            return new(MatrixForm.Bidiagonal, diagonal, lower, upper: null, lines);
        }

        if (hasLower && !lower.Items.SequenceEqual(upper.Items))
        {
            return new(MatrixForm.Banded, diagonal, lower, upper, lines);
        }

        lower.Dispose();
        return FromTwoBands(hasLower ? MatrixForm.Tridiagonal : MatrixForm.Bidiagonal, diagonal, upper, lines);
    }

    /// <summary>A banded matrix, laid out as <see cref="Banded"/> lays out diagonals.</summary>
    public static Matrix FromDiagonals(int rows, int columns, int below, int above, NativeList<double> diagonals, RowLines lines) =>
        new(MatrixForm.Banded, diagonals, null, null, lines) { Rows = rows, Columns = columns, Below = below, Above = above };

    /// <summary>A dense matrix, row by row. A complex entry is two values.</summary>
    public static Matrix FromRows(int rows, int columns, bool isComplex, NativeList<double> entries, RowLines lines) =>
        new(MatrixForm.Dense, entries, null, null, lines)
        {
            Rows = rows,
            Columns = columns,
            Below = rows - 1,
            Above = columns - 1,
            IsComplex = isComplex,
        };

    public static Matrix FromTriplets(int rows, int columns, Triplets triplets, RowLines lines, int below, int above) =>
        new(MatrixForm.Sparse, new(), null, null, lines)
        {
            Rows = rows,
            Columns = columns,
            Below = below,
            Above = above,
            Triplets = triplets,
        };

    /// <summary>Real dense matrices back to back, each row by row.</summary>
    public static Matrix FromStack(int layers, int rows, int columns, NativeList<double> entries) =>
        new(MatrixForm.Stack, entries, null, null, new()) { Layers = layers, Rows = rows, Columns = columns };

    /// <summary>An entry, counted from 0, of a matrix that is not sparse; for <see cref="MatrixForm.Squares"/>, its square.</summary>
    public Complex this[int row, int column] =>
        row - column > Below || column - row > Above ? 0
        : IsComplex ? ComplexEntries[(row * Columns) + column]
        : Form == MatrixForm.Dense ? values.Items[(row * Columns) + column]
        : (upper ?? lower) is null ? values.Items[((Above + row - column) * Columns) + column]
        : (row == column ? values : row < column ? upper : lower)!.Items[Math.Min(row, column)];

    private Triplets? Triplets { get; init; }

    private ReadOnlySpan<Complex> ComplexEntries => MemoryMarshal.Cast<double, Complex>(values.Items);

    public Bidiagonal AsBidiagonal() =>
        Form == MatrixForm.Squares ? Bidiagonal.FromSquares(Diagonal, OffDiagonal) : Bidiagonal.FromEntries(Diagonal, OffDiagonal);

    public Tridiagonal AsTridiagonal() => Tridiagonal.FromEntries(Diagonal, OffDiagonal);

    public Banded AsBanded() => lower is not null && upper is not null
        ? Banded.FromTridiagonal(lower.Items[..(Size - 1)], Diagonal, OffDiagonal)
        : Banded.FromDiagonals(Rows, Columns, Below, Above, values.Items);

    public Dense AsDense() => IsComplex ? Dense.FromRows(Rows, Columns, ComplexEntries) : Dense.FromRows(Rows, Columns, values.Items);

    /// <summary>One matrix of a stack.</summary>
    public Dense AsDense(int layer) => Dense.FromRows(Rows, Columns, OfLayer(layer));

    /// <summary>A dense matrix as floats if its file held those, whose rounding leaves it less symmetric.</summary>
    public Dense AsGiven() =>
        IsSingle && !IsComplex ? Dense.FromRows(Rows, Columns, Array.ConvertAll(values.Items.ToArray(), x => (float)x)) : AsDense();

    public Sparse AsSparse() => Triplets!.AsSparse(Rows, Columns);

    /// <summary>A copy of one matrix of a stack, which the caller owns.</summary>
    public Matrix Layer(int layer)
    {
        var entries = new NativeList<double>(Rows * Columns);
        OfLayer(layer).CopyTo(entries.Items);
        Matrix matrix = FromRows(Rows, Columns, isComplex: false, entries, Lines);
        matrix.IsSingle = IsSingle;
        return matrix;
    }

    /// <summary>Passes the row, the column and the value of each entry of a real matrix that is not 0.</summary>
    public void ForEach(Action<int, int, double> take)
    {
        Triplets?.ForEach(take);
        for (int row = 0; Triplets is null && row < Rows; row++)
        {
            for (int column = Math.Max(0, row - Below); column < Columns && column - row <= Above; column++)
            {
                if (this[row, column].Real is not 0 and var value)
                {
                    take(row, column, value);
                }
            }
        }
    }

    /// <summary>Takes over a copy, which shares what is known of the file.</summary>
    public Matrix Keep(Matrix copy)
    {
        (copy.Notes, copy.Warnings, copy.ColumnNames, copy.IsSingle) = (Notes, Warnings, ColumnNames, IsSingle);
        copies.Add(copy);
        return copy;
    }

    public void Dispose()
    {
        copies.ForEach(copy => copy.Dispose());
        Triplets?.Dispose();
        values.Dispose();
        lower?.Dispose();
        upper?.Dispose();
    }

    private ReadOnlySpan<double> OfLayer(int layer) => values.Items.Slice(layer * Rows * Columns, Rows * Columns);
}
