using System.Numerics;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading;

/// <summary>
/// Takes the entries of any matrix in any order, and builds the cheapest form that holds them. They are kept sparse until
/// enough have been read to account for the memory of a dense matrix.
/// </summary>
internal sealed class WholeMatrix : IDisposable
{
    // A listed value takes three doubles, so the list never adds more than a sixteenth to the dense matrix that replaces it.
    private const int DenseEntriesPerListedValue = 48;

    /// <summary>Up to so many singular values, the dense and banded forms answer everything within seconds.</summary>
    private const int MaxSmallSize = 2000;

    /// <summary>A band that stores more than so many numbers per listed value is mostly zeros, which the sparse form leaves out.</summary>
    private const int BandEntriesPerListedValue = 16;

    /// <summary>So many bands cost little, whatever they hold.</summary>
    private const int FewBands = 32;

    private readonly ReadOptions options;
    private readonly bool rowsAreKnown;
    private readonly bool mirrored;
    private readonly SparseEntries sparse;
    private readonly RowLines lines = new();
    private DenseEntries? dense;
    private int below;
    private int above;
    private bool isComplex;
    private long? lastLine;

    /// <summary>For <see cref="Add"/>, when the shape is known.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="options">The form that the user named is insisted on.</param>
    /// <param name="line">The line that gave the shape.</param>
    /// <param name="mirrored">Whether the matrix is real and square, and each entry also stands for its mirror image.</param>
    public WholeMatrix(long rows, long columns, ReadOptions options, long? line, bool mirrored = false)
        : this((long?)rows, columns, options, line, mirrored)
    {
    }

    /// <summary>For <see cref="StartRow"/>, when the number of rows is not known.</summary>
    public WholeMatrix(long columns, ReadOptions options, long? line)
        : this(rows: null, columns, options, line, mirrored: false)
    {
    }

    private WholeMatrix(long? rows, long columns, ReadOptions options, long? line, bool mirrored)
    {
        InputLimits.RequireRows(rows ?? 1, line);
        InputLimits.RequireColumns(columns, line);
        if (options.Form == MatrixForm.Squares || options.Bands)
        {
            string meant = options.Bands ? "--bands is for a table of bands" : "--squares is for a table of q and e";
            throw new RefusalException(line, $"the file holds a whole matrix, but {meant}; leave the flag out");
        }

        (this.options, this.mirrored, rowsAreKnown, lastLine) = (options, mirrored, rows is not null, line);
        (Rows, Columns) = ((int)(rows ?? 0), (int)columns);
        if (rowsAreKnown)
        {
            RequireSquareIfNamed();
        }

        sparse = new SparseEntries(Size, mirrored);
    }

    /// <summary>The declared rows, or those that have been added so far.</summary>
    public int Rows { get; private set; }

    public int Columns { get; }

    /// <summary>False for a file that lists its zeros too, or more values than a sparse matrix may have.</summary>
    public bool AllowsSparse { get; init; } = true;

    // While more rows may come, they are expected to.
    private int Size => rowsAreKnown ? Math.Min(Rows, Columns) : Columns;

    private bool MustBeTridiagonal => options.Form == MatrixForm.Tridiagonal;

    private bool HasOnlyMiddleBands => !isComplex && below <= 1 && above <= 1;

    private bool FitsDense => InputLimits.FitsDense(Rows, Columns);

    private bool CanBeSparse => AllowsSparse && dense is null && !isComplex;

    private bool BandsFit => InputLimits.FitsDense(below + above + 1, Columns);

    /// <summary>Adds a finite value to an entry, whose row and column count from 0.</summary>
    public void Add(int row, int column, Complex value, long? line)
    {
        if (row == column && line is long known)
        {
            lines.Record(row, known);
        }

        if (value == Complex.Zero)
        {
            return;
        }

        lastLine = line;
        Store(row, column, value);
        if (mirrored && row != column)
        {
            Store(column, row, value);
        }
    }

    /// <summary>Adds a row of zeros below the others, for <see cref="Add"/> to fill.</summary>
    public void StartRow(long line)
    {
        lastLine = line;
        InputLimits.RequireRows(++Rows, line);
        RequireRoom();
    }

    public Matrix Build()
    {
        InputLimits.RequireRows(Rows, lastLine);
        RequireSquareIfNamed();
        if (MustBeTridiagonal)
        {
            RequireSymmetry();
        }

        if (Rows == Columns && HasOnlyMiddleBands && !IsFullAndAsymmetric())
        {
            return sparse.BuildMiddleBands(symmetric: mirrored || MustBeTridiagonal, lines);
        }

        bool isBand = dense is null && IsNarrow(Math.Min(Rows, Columns));
        bool isFilled = below + above <= FewBands || (below + above + 1L) * Columns <= (long)sparse.ListedCount * BandEntriesPerListedValue;
        if (CanBeSparse && !(isBand && isFilled) && (Math.Min(Rows, Columns) > MaxSmallSize || !FitsDense))
        {
            return sparse.BuildSparse(Rows, Columns, below, above, lines);
        }

        if (isBand)
        {
            return sparse.BuildBanded(Rows, Columns, below, above, lines);
        }

        InputLimits.RequireDense(Rows, Columns, lastLine);
        return (dense ?? MakeDense()).Build(Rows, lines);
    }

    public void Dispose()
    {
        sparse.Dispose();
        dense?.Dispose();
    }

    private void Store(int row, int column, Complex value)
    {
        if (row - column > below || column - row > above || (value.Imaginary != 0 && !isComplex))
        {
            Widen(row, column, value);
        }

        if (dense is not null)
        {
            dense.Add(row, column, value);
            return;
        }

        sparse.Add(row, column, value);
        bool listIsLong = (long)sparse.ListedCount * DenseEntriesPerListedValue >= (long)Rows * Columns;
        if (listIsLong && FitsDense && !IsNarrow(Size))
        {
            MakeDense();
        }
        else if (!IsNarrow(Size))
        {
            InputLimits.RequireSparse(sparse.ListedCount, lastLine);
        }
    }

    private void Widen(int row, int column, Complex value)
    {
        (below, above) = (Math.Max(below, row - column), Math.Max(above, column - row));
        isComplex |= value.Imaginary != 0;
        if (MustBeTridiagonal && !HasOnlyMiddleBands)
        {
            string fault = isComplex ? "is complex" : $"= {value.Real} is outside the band";
            throw NotTridiagonal(lastLine, $"entry ({row + 1}, {column + 1}) {fault}");
        }

        RequireRoom();
    }

    private void RequireRoom()
    {
        if (FitsDense || CanBeSparse || (dense is null && (HasOnlyMiddleBands || IsNarrow(Size))))
        {
            return;
        }

        string matrix = rowsAreKnown ? $"the {Rows:N0}×{Columns:N0} matrix" : $"the matrix, {Rows:N0}×{Columns:N0} so far,";
        string bands = $"has at least {below + above + 1:N0} bands";
        throw isComplex ? InputLimits.TooLarge($"{matrix} is complex, so it", lastLine)
            : !HasFewBands(Size) ? InputLimits.TooLarge($"{matrix} {bands}, so it", lastLine)
            : new RefusalException(
                lastLine,
                $"{matrix} {bands}, which hold more entries than the limit of {InputLimits.MaxEntries:N0} (2^28); "
                + InputLimits.SparseAdvice);
    }

    private bool IsNarrow(int size) => !isComplex && HasFewBands(size) && BandsFit;

    private bool HasFewBands(int size) => Banded.IsWorthwhile(size, below + above);

    // Three bands are all of a 2×2 matrix.
    private bool IsFullAndAsymmetric() => Rows == 2 && below + above == 2 && sparse.FindAsymmetry() is not null;

    private DenseEntries MakeDense()
    {
        dense = new DenseEntries(Rows, Columns);
        sparse.ForEach(dense.Add);
        sparse.Dispose();
        return dense;
    }

    private void RequireSquareIfNamed()
    {
        if (MustBeTridiagonal && Rows != Columns)
        {
            throw NotTridiagonal(lastLine, $"the matrix is not square: it has {Rows} rows and {Columns} columns");
        }
    }

    private void RequireSymmetry()
    {
        if (sparse.FindAsymmetry() is var (row, upper, lower))
        {
            throw NotTridiagonal(lines.Find(row), $"entry ({row + 1}, {row + 2}) is {upper} and entry ({row + 2}, {row + 1}) is {lower}");
        }
    }

    private RefusalException NotTridiagonal(long? line, string fault) =>
        new(line, $"with {options.FormFlag} the matrix must be symmetric, real and tridiagonal, but {fault}; leave the flag out");
}
