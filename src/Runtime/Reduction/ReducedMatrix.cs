using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>A qd array in memory of its own, and the way back to the matrix that was reduced to it. It never changes.</summary>
internal sealed class ReducedMatrix
{
    private readonly MatrixKind kind;

    /// <summary>Takes over two bands of finite values.</summary>
    public ReducedMatrix(double[] diagonal, double[] offDiagonal, MatrixKind kind)
    {
        Diagonal = diagonal;
        OffDiagonal = offDiagonal;
        this.kind = kind;
        Meaning = Qd.Meaning;

        Magnitudes beside = Magnitudes.Of(offDiagonal);
        Range = beside.With(Magnitudes.Of(diagonal));
        IsDiagonal = Range.Largest == 0 || (beside.Largest == 0 && kind != MatrixKind.BidiagonalSquares);
    }

    public QdArray Qd => QdArray.Of(Bands.Of<double>(Diagonal, OffDiagonal, kind));

    public int Size => Diagonal.Length;

    public Meaning Meaning { get; init; }

    /// <summary>From what the array's eigenvalues mean to the values of the input.</summary>
    public ValueMap Map { get; init; } = ValueMap.Identity;

    /// <summary>The arithmetic of the reduction.</summary>
    public Precision Precision { get; init; }

    /// <summary>Besides the map's radius, each entry of B may be off by this many u, relatively.</summary>
    public double EntryRoundings { get; init; }

    /// <summary>Of the values in the two bands.</summary>
    public Magnitudes Range { get; }

    /// <summary>Whether <see cref="Diagonal"/> holds the values μ themselves, apart from their signs.</summary>
    public bool IsDiagonal { get; }

    public double[] Diagonal { get; }

    public double[] OffDiagonal { get; }

    /// <summary>A copy of a bidiagonal matrix.</summary>
    public static ReducedMatrix Copy(in Bands bands)
    {
        (double[] diagonal, double[] offDiagonal) = CheckedCopy(bands);
        var copy = new ReducedMatrix(diagonal, offDiagonal, bands.Kind);
        copy.Range.RequireThread();
        return copy;
    }

    /// <summary>The copy is checked, and not the caller's memory, which another thread could change in between.</summary>
    public static (double[] Diagonal, double[] OffDiagonal) CheckedCopy(in Bands bands)
    {
        Sizes.RequireRows(bands.Size);
        SubnormalValues.ThrowIfFlushed(bands);
        (double[] diagonal, double[] offDiagonal) = bands.ToArrays();
        BadValue.ThrowIfAny(Bands.Of<double>(diagonal, offDiagonal, bands.Kind));
        return (diagonal, offDiagonal);
    }

    /// <summary>The eigenvalues that are exactly 0: one for each block between zeros of e that has a zero q.</summary>
    public int CountZeros()
    {
        (int zeros, bool blockIsSingular) = (0, false);
        for (int i = Qd.IsSingular() ? 0 : Size; i < Size; i++)
        {
            zeros += Diagonal[i] == 0 && !blockIsSingular ? 1 : 0;
            blockIsSingular = (blockIsSingular || Diagonal[i] == 0) && i < OffDiagonal.Length && OffDiagonal[i] != 0;
        }

        return zeros;
    }

    /// <summary>The same array as a matrix of its own, whose values are wanted to within a radius.</summary>
    public ReducedMatrix Alone(double radius) => new(Diagonal, OffDiagonal, kind) { Map = new() { Radius = radius } };

    /// <summary>Of the values in the two bands.</summary>
    public double SumOfSquares() => Diagonal.Sum(value => value * value) + OffDiagonal.Sum(value => value * value);

    /// <summary>At most the input's value that belongs to a μ of at least <paramref name="value"/>.</summary>
    public Unbounded Lower(Unbounded value) =>
        Meaning == Meaning.SingularValues ? Unbounded.Max(Unbounded.Zero, Map.Lower(value)) : Map.Lower(value);

    /// <inheritdoc cref="ValueMap.Upper"/>
    public Unbounded Upper(Unbounded value) => Map.Upper(value);
}
