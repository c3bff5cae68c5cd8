using System.Runtime.CompilerServices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// One pass over a matrix in doubles, and the test of whether to believe it. docs/error-bound.md derives the limits.
/// </summary>
/// <param name="Request">What to compute.</param>
/// <param name="Exponent">Every q and e is multiplied by 2 to this even power.</param>
/// <param name="DropExponent">A run's b is dropped once it is below 2 to this power, relative to its a.</param>
internal readonly record struct Attempt(Request Request, long Exponent, int DropExponent)
{
    /// <summary>Small enough for κ up to about 1e12, and reached within a few tiles where the diagonal dominates.</summary>
    public const int UsualDropExponent = -200;

    /// <summary>Dropping is harmless while it is this many bits below the sensitivity's reciprocal.</summary>
    public const int DropMargin = 116;

    private const int UnderflowLimit = 896;

    public Kernel Kernel => Request.Kernel;

    public int Order => Request.Order;

    public bool EveryOrder => Request.EveryOrder;

    /// <summary>log₂ K, less at most 2, where K bounds the factor by which later rows can magnify an absolute error.</summary>
    /// <param name="reach">At least 1/G̃_i(1) for every row, as any bound on the q_i is.</param>
    /// <param name="first">J_1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Sensitivity(double reach, double first) => Binary.Log2(reach) + Binary.Log2(first);

    /// <summary>Whether nothing overflowed, and underflow cannot have moved a trace by u/32.</summary>
    /// <param name="reach">As for <see cref="Sensitivity"/>. NaN, ∞ or a negative number marks bad input.</param>
    /// <param name="first">The scaled J_1.</param>
    /// <param name="last">The scaled J_M.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInRange(double reach, double first, double last)
    {
        // With no branch on the data: a batch asks this once for each matrix.
        int reachBits = Binary.Log2(reach), firstBits = Binary.Log2(first), lastBits = Binary.Log2(last);
        int exposure = reachBits + firstBits + (firstBits & ~(firstBits >> 31)) - (lastBits & (lastBits >> 31));
        return reachBits < Binary.NotFinite && firstBits < Binary.NotFinite && lastBits < Binary.NotFinite && exposure <= UnderflowLimit;
    }

    /// <summary>Whether the result <see cref="IsInRange"/>, and dropping b cannot have moved a trace by u/32 either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsCertain(double reach, double first, double last) =>
        IsInRange(reach, first, last) && Sensitivity(reach, first) + DropExponent <= -DropMargin;
}
