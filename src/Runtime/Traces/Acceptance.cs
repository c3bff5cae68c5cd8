using System.Runtime.CompilerServices;

namespace TraceBounds.Traces;

/// <summary>
/// The test of whether to believe a pass. docs/proofs/error-bound.md derives its limits. K = J_1·max q bounds the factor by which
/// later rows can magnify an absolute error, and is called the sensitivity.
/// </summary>
/// <param name="Largest">The <see cref="ILanes{TSelf}.MaxBits"/> of the scaled q and e. NaN, ∞ or a sign bit marks bad input.</param>
/// <param name="First">The scaled J_1.</param>
/// <param name="Last">The scaled J_M.</param>
internal readonly record struct Acceptance(double Largest, double First, double Last)
{
    /// <summary>Dropping b is harmless while it is this many bits below 1/K.</summary>
    public const int DropMarginBits = 116;

    /// <summary>Underflow is harmless while its reach is below 2 to this power, even where it flushes to zero.</summary>
    private const int MaxUnderflowReachBits = 843;

    /// <summary>log₂ K, less at most 2.</summary>
    public int SensitivityBits => Binary.Log2(Largest) + Binary.Log2(First);

    /// <summary>A bit for each lane whose input was valid, in which nothing overflowed, and underflow moved no trace by u/32.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int InRange<TLanes>(TLanes largest, TLanes first, TLanes last)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes zero = default, one = TLanes.Broadcast(1);

        // Only the sign and the exponent are kept. That makes ∞ of a NaN, whose lower bits MaxBits may have changed.
        TLanes magnitude = TLanes.And(largest, Binary.SignBit | Binary.ExponentBits);
        int noSquareIsNegative = TLanes.LessThan(zero, magnitude);

        int nothingOverflowed = TLanes.LessThan(last, TLanes.Broadcast(double.PositiveInfinity));

        // K·max(1, J_1)/min(1, J_M), without the division. An infinite or NaN input fails here.
        TLanes sensitivity = magnitude * first;
        TLanes reach = sensitivity * TLanes.Max(one, first);
        TLanes limit = TLanes.Broadcast(Binary.PowerOfTwo(MaxUnderflowReachBits));
        int underflowIsHarmless = TLanes.LessThan(reach, TLanes.Min(one, last) * limit) & TLanes.LessThan(magnitude, limit);

        return noSquareIsNegative & nothingOverflowed & underflowIsHarmless;
    }

    /// <summary>Whether the result is <see cref="InRange"/>, and dropping b moved no trace by u/32 either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int dropExponent)
    {
        bool inRange = InRange<Lanes1>(new(Largest), new(First), new(Last)) != 0;
        bool droppingIsHarmless = dropExponent + SensitivityBits <= -DropMarginBits;
        return inRange && droppingIsHarmless;
    }
}
