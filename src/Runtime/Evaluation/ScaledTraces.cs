using System.Runtime.CompilerServices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>The traces of a matrix, held as those of a scaled copy so that they need not fit a double.</summary>
/// <param name="values">The traces of the copy. Those between the first and the last are there only on request.</param>
/// <param name="exponent">The copy's q and e are the matrix's times 2 to this power.</param>
/// <param name="size">N.</param>
internal readonly ref struct ScaledTraces(ReadOnlySpan<Lanes1> values, long exponent, int size)
{
    private readonly ReadOnlySpan<Lanes1> values = values;

    /// <summary>The traces of a matrix with a zero on its diagonal.</summary>
    public static ScaledTraces Singular => default;

    public bool IsSingular => values.IsEmpty;

    public int Order => values.Length;

    public int Size => size;

    /// <summary>J_m as computed, with J_0 = N.</summary>
    public Wide this[int m] => m == 0 ? size : ((Wide)values[m - 1].Value).ScaleB(exponent * m);

    /// <summary>The error bound of docs/error-bound.md: J_m is right to this many u, relatively.</summary>
    public double Roundings(int m) => 12.0 * m * ((double)size + m);

    /// <summary>Certainly at least J_m.</summary>
    public Wide Above(int m) => this[m].Above(Roundings(m));

    /// <summary>Certainly at most J_m.</summary>
    public Wide Below(int m) => this[m].Below(Roundings(m));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ToDouble(int m) => IsSingular ? double.PositiveInfinity : Binary.ScaleB(values[m - 1].Value, exponent * m);
}
