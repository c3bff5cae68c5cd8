using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>
/// What every input becomes: the squares q and e of the entries of a bidiagonal B, and what the eigenvalues of BᵀB mean to the
/// caller. The stages after this one see nothing else. It refers to the input's memory, and copies nothing.
/// </summary>
internal readonly ref struct QdArray
{
    /// <summary>The input's values. They are the array's own only if it <see cref="IsStored"/>.</summary>
    public readonly Bands Bands;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private QdArray(scoped in Bands bands, Factorisation side)
    {
        Bands = bands;
        Side = side;
    }

    public Factorisation Side { get; }

    public int Size => Bands.Size;

    /// <summary>Whether q and e, or their roots, lie in memory, where a loader can take them in any order.</summary>
    public bool IsStored => Bands.Kind != MatrixKind.Tridiagonal;

    /// <summary>
    /// Whether the rows can be shared among lanes: by a loader if it <see cref="IsStored"/>, and else by
    /// <see cref="LanePivots{TLanes, T}"/>.
    /// </summary>
    public bool FitsLanes => IsStored || Side != Factorisation.Nearest;

    /// <summary>Whether the reduction makes no error, so that <see cref="Below"/> and <see cref="Above"/> are the same array.</summary>
    public bool IsExact => IsStored;

    /// <summary>
    /// The power of the input's values that q and e grow with: 2 for the entries of B, which have to be squared, and else 1.
    /// </summary>
    public int Degree => Bands.Kind == MatrixKind.BidiagonalEntries ? 2 : 1;

    public Meaning Meaning => Bands.Kind == MatrixKind.Tridiagonal ? Meaning.Eigenvalues : Meaning.SingularValues;

    /// <summary>An array none of whose values is above the input's value of the same rank.</summary>
    public QdArray Below => On(Factorisation.Below);

    /// <summary>An array none of whose values is below the input's value of the same rank.</summary>
    public QdArray Above => On(Factorisation.Above);

    /// <summary>The array that is nearest to the input. Its values are checked later, as they are read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static QdArray Of(scoped in Bands bands)
    {
        Sizes.RequireRows(bands.Size);
        return new(bands, Factorisation.Nearest);
    }

    /// <summary>The same for a caller's view, whose subnormal values are refused on a thread that flushes them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static QdArray OfInput(scoped in Bands bands)
    {
        QdArray qd = Of(bands);
        SubnormalValues.ThrowIfFlushed(bands);
        return qd;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QdArray On(Factorisation side) => new(Bands, side);

    /// <summary>Refuses an input with a NaN, an infinity or a negative square.</summary>
    public void RequireValues() => BadValue.ThrowIfAny(Bands);

    /// <summary>Whether a q is 0. A factorisation that meets one throws instead.</summary>
    public bool IsSingular() => IsStored && Bands.HasZeroOnDiagonal();

    /// <summary>Reads the rows in order, with no limit on their range. Stored values must have been checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QdReader Read() => new(Bands, Side, row: 0);

    /// <summary>The same from a later row on, which only an array that <see cref="IsStored"/> allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public QdReader ReadFrom(int row) => new(Bands, Side, row);

    /// <summary>What the input's entries say about its extreme values. They must have been checked.</summary>
    public EntryBounds BoundsFromEntries() => EntryBounds.Of(Bands);
}
