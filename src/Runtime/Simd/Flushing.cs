using System.Runtime.CompilerServices;

namespace TraceBounds.Simd;

/// <summary>The guards of docs/proofs/flushing.md for single numbers, and the ways in which a thread can flush.</summary>
internal static class Flushing
{
    /// <summary>What this thread does. An x64 processor has a switch for each half.</summary>
    public static FlushMode Mode => ModeAt(Binary.LeastNormal);

    /// <summary>Refuses a subnormal number on a thread that flushes.</summary>
    public static void RequireReadable(double value)
    {
        if (double.IsSubnormal(value))
        {
            Subnormals.Require();
        }
    }

    // Not inlined, so that no compiler works the answer out beforehand.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static FlushMode ModeAt(double leastNormal)
    {
        long computedHalf = BitConverter.DoubleToInt64Bits(leastNormal / 2);
        double trueHalf = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(leastNormal) / 2);
        return (computedHalf == 0 ? FlushMode.Results : FlushMode.None) | (trueHalf > 0 ? FlushMode.None : FlushMode.Operands);
    }
}

/// <summary>The subnormal numbers that a thread takes as zeros.</summary>
[Flags]
internal enum FlushMode
{
    None = 0,
    Results = 1,
    Operands = 2,
    Both = Results | Operands,
}
