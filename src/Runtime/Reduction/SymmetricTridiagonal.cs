using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>A checked copy of a symmetric tridiagonal matrix. Its arrays never change.</summary>
internal sealed class SymmetricTridiagonal
{
    private SymmetricTridiagonal(double[] diagonal, double[] offDiagonal)
    {
        (Diagonal, OffDiagonal) = (diagonal, offDiagonal);
        Range = Magnitudes.Of(diagonal).With(Magnitudes.Of(offDiagonal)).RequireThread();
    }

    public double[] Diagonal { get; }

    public double[] OffDiagonal { get; }

    public int Size => Diagonal.Length;

    public Magnitudes Range { get; }

    public bool IsDiagonal => !OffDiagonal.ContainsAnyExcept(0);

    /// <summary>If the matrix is definite apart from its rows of zeros, this tells its sign.</summary>
    public bool IsLedByNegative => Array.Find(Diagonal, entry => entry != 0) < 0;

    public Banded AsBanded => Banded.FromTridiagonal(OffDiagonal, Diagonal, OffDiagonal);

    public Entries Entries => new(Size, Size, 1, 1, (row, column) => row == column ? Diagonal[row] : OffDiagonal[Math.Min(row, column)]);

    public static SymmetricTridiagonal Copy(in Bands bands)
    {
        (double[] diagonal, double[] offDiagonal) = ReducedMatrix.CheckedCopy(bands);
        return new(diagonal, offDiagonal);
    }

    /// <summary>The same matrix if it is really of this kind, and otherwise null.</summary>
    public static SymmetricTridiagonal? Find(Entries entries)
    {
        bool isOfThisKind = entries is { IsComplex: false } and ({ Below: > 0, Above: > 0 } or { Rows: 1 })
            && entries.Rows == entries.Columns
            && entries.All((row, column, entry) => Math.Abs(row - column) <= 1 && entries.At(column, row) == entry);
        double[] Band(int offset) => [.. Enumerable.Range(0, entries.Rows - offset).Select(i => entries.At(i, i + offset).Real)];
        return isOfThisKind ? new(Band(0), Band(1)) : null;
    }

    /// <summary>The signs beside the diagonal change no eigenvalue, so they stay.</summary>
    public SymmetricTridiagonal Negated() => new(Array.ConvertAll(Diagonal, entry => -entry), OffDiagonal);

    /// <summary>Without its rows and columns of zeros, each of which stands for an eigenvalue of 0. One row is always left.</summary>
    public SymmetricTridiagonal WithoutZeroRows()
    {
        bool IsZero(int row) => Diagonal[row] == 0 && (row == 0 || OffDiagonal[row - 1] == 0) && (row == Size - 1 || OffDiagonal[row] == 0);
        if (!Bands.Of<double>(Diagonal, OffDiagonal, MatrixKind.Tridiagonal).HasZeroOnDiagonal()
            || !Enumerable.Range(0, Size).Any(IsZero))
        {
            return this;
        }

        int[] kept = [.. Enumerable.Range(0, Size).Where(row => !IsZero(row)).DefaultIfEmpty()];
        return new(Array.ConvertAll(kept, row => Diagonal[row]), Array.ConvertAll(kept[..^1], row => OffDiagonal[row]));
    }
}
