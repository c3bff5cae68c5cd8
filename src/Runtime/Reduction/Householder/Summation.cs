using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>How long sums are grouped. The error of a sum grows with the number of additions that one term goes through.</summary>
internal static class Summation
{
    /// <summary>Shorter groups would cost more time than the error that they save is worth.</summary>
    private const int MinGroup = 8;

    /// <summary>The terms in each group: a power of two near the root of their number, which makes both levels short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Group(int terms) => Math.Max(MinGroup, 1 << ((int.Log2(terms) + 1) / 2));

    /// <summary>The additions that one of so many terms goes through: those of its group, and those of the groups.</summary>
    public static int Depth(int terms) => Math.Min(terms, Group(terms)) + ((terms - 1) / Group(terms));

    /// <summary>The same for a sum along the lanes of vectors, which are then added up in a tree.</summary>
    public static int Depth(int terms, int lanes) => Depth(Vectors(terms, lanes)) + int.Log2(lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Vectors(int entries, int lanes) => (int)(((uint)entries + (uint)lanes - 1) / (uint)lanes);

    /// <summary>The sum of the lanes, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TNumbers Across<TNumbers, T>(TNumbers sum)
        where TNumbers : unmanaged, INumbers<TNumbers, T>
        where T : unmanaged
    {
        sum = TNumbers.Count > 4 ? sum + TNumbers.Exchange(sum, 4) : sum;
        sum = TNumbers.Count > 2 ? sum + TNumbers.Exchange(sum, 2) : sum;
        return TNumbers.Count > 1 ? sum + TNumbers.Exchange(sum, 1) : sum;
    }
}
