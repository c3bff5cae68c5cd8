using System.Runtime.CompilerServices;

namespace TraceBounds.Traces;

/// <summary>What a batch reports of each matrix.</summary>
internal interface IBatchResult
{
    static abstract double From(ScaledTrace last);

    /// <summary>The same for a whole vector, where that can be done.</summary>
    /// <param name="last">The scaled J_M.</param>
    /// <param name="scale">The scale of the caller's values.</param>
    /// <param name="degree">The power of the scale by which J_M differs from <paramref name="last"/>.</param>
    /// <param name="results">The results.</param>
    /// <returns>A bit for each lane that has its result.</returns>
    static virtual int TryFrom<TLanes>(TLanes last, TLanes scale, int degree, out TLanes results)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        results = default;
        return 0;
    }
}

/// <summary>J_M itself.</summary>
internal readonly struct LastTrace : IBatchResult
{
    public static double From(ScaledTrace last) => last.ToDouble();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TryFrom<TLanes>(TLanes last, TLanes scale, int degree, out TLanes results)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // Every product is exact, or overflows as the last would, until one is subnormal.
        for (results = last; degree > 0; degree--)
        {
            results *= scale;
        }

        return TLanes.LessThan(TLanes.Broadcast(Binary.PowerOfTwo(-Binary.MaxExponent)), results);
    }
}
