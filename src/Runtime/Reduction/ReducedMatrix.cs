using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// A qd array in memory of its own, and the way back to the matrix that was reduced to it. Each of that matrix's values is
/// (μ − Offset ± Radius)·2^Exponent, where μ is what an eigenvalue of the array means. It never changes once it is made.
/// </summary>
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

        double largestBeside = Magnitudes.Largest(offDiagonal), largest = Math.Max(largestBeside, Magnitudes.Largest(diagonal));
        LargestValue = largest;
        IsDiagonal = largest == 0 || (largestBeside == 0 && kind != MatrixKind.BidiagonalSquares);
    }

    public QdArray Qd => QdArray.Of(Bands.Of<double>(Diagonal, OffDiagonal, kind));

    public int Size => Diagonal.Length;

    public Meaning Meaning { get; init; }

    public Unbounded Offset { get; init; } = Unbounded.Zero;

    public Unbounded Radius { get; init; } = Unbounded.Zero;

    public long Exponent { get; init; }

    /// <summary>Besides the radius, each entry of B may be off by this many u, relatively.</summary>
    public double EntryRoundings { get; init; }

    /// <summary>So many of the array's lowest values are zeros that the input does not have.</summary>
    public int AddedZeros { get; init; }

    /// <summary>How often each of the input's values occurs in the array.</summary>
    public int Multiplicity { get; init; } = 1;

    /// <summary>Whether the array belongs to the negative of the input.</summary>
    public bool IsNegated { get; init; }

    /// <summary>The largest magnitude in the two bands.</summary>
    public double LargestValue { get; }

    /// <summary>Whether <see cref="Diagonal"/> holds the values μ themselves, apart from their signs.</summary>
    public bool IsDiagonal { get; }

    public double[] Diagonal { get; }

    public double[] OffDiagonal { get; }

    /// <summary>A copy of a bidiagonal matrix.</summary>
    public static ReducedMatrix Copy(in Bands bands)
    {
        (double[] diagonal, double[] offDiagonal) = CheckedCopy(bands);
        return new(diagonal, offDiagonal, bands.Kind);
    }

    /// <summary>The copy is checked, and not the caller's memory, which another thread could change in between.</summary>
    public static (double[] Diagonal, double[] OffDiagonal) CheckedCopy(in Bands bands)
    {
        Sizes.RequireRows(bands.Size);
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

    /// <summary>Of the values in the two bands.</summary>
    public double SumOfSquares() => Diagonal.Sum(value => value * value) + OffDiagonal.Sum(value => value * value);

    /// <summary>At most the input's value that belongs to a μ of at least <paramref name="value"/>.</summary>
    public Unbounded Lower(Unbounded value)
    {
        Unbounded lower = Directed.SumDown(Directed.SumDown(value, -Offset), -Radius).ScaleB(Exponent);
        return Meaning == Meaning.SingularValues ? Unbounded.Max(Unbounded.Zero, lower) : lower;
    }

    /// <summary>At least the input's value that belongs to a μ of at most <paramref name="value"/>.</summary>
    public Unbounded Upper(Unbounded value) => Directed.SumUp(Directed.SumUp(value, -Offset), Radius).ScaleB(Exponent);
}
