using System.Runtime.CompilerServices;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// The points at which a search may count. A point is named by a key, a whole number that rises with it: its binary exponent, then
/// the leading bits of its fraction. Key 0 stands for 0. Cells are about as wide as the error of a count, and are fixed in advance,
/// so a value ends up in the same cell whichever way it is found.
/// </summary>
/// <param name="FloorBits">Values below 2 to this power are not told apart from 0.</param>
/// <param name="TopBits">The binary exponent from which on the cells are the narrowest, relatively.</param>
/// <param name="MaxWideningBits">Below that they double with every halving of the point's root, at most this many times.</param>
/// <param name="Root">The degree of the root that turns a point into a value of the caller's.</param>
/// <param name="ResolutionBits">No cell need be narrower than 2 to this power, as a difference of such values.</param>
internal readonly record struct Grid(long FloorBits, long TopBits, int MaxWideningBits, int Root, long ResolutionBits)
{
    /// <summary>The bits of the fraction in a key. The narrowest cell spans 4 to 8 u, and 13 bits are left for the exponent.</summary>
    private const int FractionBits = 50;

    private const int DroppedBits = Binary.FractionBits - FractionBits;
    private const long FractionMask = (1L << FractionBits) - 1;

    /// <summary>A cell may be this many bits narrower than the radius of a reduction; finer ones would not show in the result.</summary>
    private const int BitsBelowRadius = 2;

    /// <summary>The grid for values that are known only to within <paramref name="radius"/>, which is positive.</summary>
    public static Grid Within(Unbounded radius, long topBits, int maxWideningBits, int root)
    {
        long resolution = radius.Log2 - BitsBelowRadius;
        return new(Math.Min(topBits, root * (resolution - 1)), topBits, maxWideningBits, root, resolution);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Unbounded Point(long key)
    {
        double significand = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(1) | ((key & FractionMask) << DroppedBits));
        return key == 0 ? Unbounded.Zero : ((Unbounded)significand).ScaleB(Exponent(key));
    }

    /// <summary>The start of the cell that holds <paramref name="value"/>.</summary>
    public long Floor(Unbounded value)
    {
        if (!value.IsPositive || value.Log2 < FloorBits)
        {
            return 0;
        }

        long fraction = (BitConverter.DoubleToInt64Bits(value.ToDouble(-value.Log2)) >> DroppedBits) & FractionMask;
        return Floor(((value.Log2 - FloorBits) << FractionBits) | fraction);
    }

    /// <summary>The end of the cell that holds <paramref name="value"/>.</summary>
    public long Above(Unbounded value) => Next(Floor(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Floor(long key) => key & -Cell(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(long key) => key + Cell(key);

    /// <summary>The keys in the cell that holds <paramref name="key"/>: a power of two, which depends on the exponent alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cell(long key)
    {
        long exponent = Exponent(key);
        long widening = Math.Min(MaxWideningBits, (TopBits - exponent) >> 1);
        long resolved = FractionBits + ResolutionBits - (exponent >> (Root - 1));
        return 1L << (int)Math.Min(Math.Max(0, Math.Max(widening, resolved)), FractionBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Exponent(long key) => FloorBits + (key >> FractionBits);
}
