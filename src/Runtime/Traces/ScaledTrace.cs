using System.Runtime.CompilerServices;

namespace TraceBounds.Traces;

/// <summary>A trace of a matrix, held as that of a scaled copy so that it need not fit a double.</summary>
/// <param name="Scaled">J_m of the copy; +∞ for a singular matrix alone.</param>
/// <param name="Exponent">The copy's q and e are the matrix's times 2 to this power.</param>
/// <param name="Order">m.</param>
/// <param name="Size">N.</param>
internal readonly record struct ScaledTrace(double Scaled, long Exponent, int Order, int Size)
{
    public bool IsSingular => double.IsPositiveInfinity(Scaled);

    /// <summary>J_m as computed.</summary>
    public Unbounded Value => ((Unbounded)Scaled).ScaleB(Exponent * Order);

    /// <summary>The bound of docs/proofs/error-bound.md: J_m is right to this many u, relatively.</summary>
    public double Roundings => 12.0 * Order * ((double)Size + Order);

    /// <summary>Certainly at least J_m.</summary>
    public Unbounded Above => Value.Above(Roundings);

    /// <summary>Certainly at most J_m.</summary>
    public Unbounded Below => Value.Below(Roundings);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ToDouble() => Binary.ScaleResult(Scaled, Exponent * Order);
}
