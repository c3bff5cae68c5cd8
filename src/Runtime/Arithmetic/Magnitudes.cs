using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Arithmetic;

/// <summary>The range of some doubles. It is kept as bits, which sort as the magnitudes do and are never flushed.</summary>
internal readonly struct Magnitudes
{
    /// <summary>Entries down to so many bits below 1, and below the largest, have squares and quotients far from underflow.</summary>
    private const int SafeBits = 400;

    // The first is one less than the least pattern, so that 0 wraps round to the top and never counts.
    private readonly ulong belowLeast;
    private readonly ulong largest;

    private Magnitudes(ulong belowLeast, ulong largest) => (this.belowLeast, this.largest) = (belowLeast, largest);

    public static Magnitudes None => new(ulong.MaxValue, 0);

    /// <summary>The largest magnitude, which is +∞ or NaN unless all the values are finite.</summary>
    public double Largest => BitConverter.UInt64BitsToDouble(largest);

    /// <summary>Whether a value is so small that an answer may depend on subnormal numbers.</summary>
    public bool NeedsSubnormals =>
        largest != 0 && Binary.Log2(BitConverter.UInt64BitsToDouble(belowLeast + 1)) < Math.Max(0, Binary.Log2(Largest)) - SafeBits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Magnitudes Of(ReadOnlySpan<double> values)
    {
        const ulong Unsigned = long.MaxValue;
        ReadOnlySpan<ulong> bits = MemoryMarshal.Cast<double, ulong>(values);
        ReadOnlySpan<Vector<ulong>> vectors = MemoryMarshal.Cast<ulong, Vector<ulong>>(bits);
        Vector<ulong> least = Vector<ulong>.AllBitsSet, most = default;
        foreach (Vector<ulong> vector in vectors)
        {
            Vector<ulong> magnitudes = vector & new Vector<ulong>(Unsigned);
            (least, most) = (Vector.Min(least, magnitudes - Vector<ulong>.One), Vector.Max(most, magnitudes));
        }

        Magnitudes range = None;
        for (int lane = 0; lane < Vector<ulong>.Count; lane++)
        {
            range = range.With(new(least[lane], most[lane]));
        }

        foreach (ulong rest in bits[(vectors.Length * Vector<ulong>.Count)..])
        {
            range = range.With(new((rest & Unsigned) - 1, rest & Unsigned));
        }

        return range;
    }

    /// <summary>Widens floats exactly, or refuses where this thread would read one of them as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Widen(ReadOnlySpan<float> values, Span<double> destination)
    {
        for (int i = 0; i < values.Length; i++)
        {
            destination[i] = values[i];
        }

        for (int i = Subnormals.AreFlushed ? 0 : values.Length; i < values.Length; i++)
        {
            if (float.IsSubnormal(values[i]))
            {
                Subnormals.Require();
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Magnitudes With(Magnitudes other) => new(Math.Min(belowLeast, other.belowLeast), Math.Max(largest, other.largest));

    /// <summary>Refuses a matrix with this range if this thread cannot serve it.</summary>
    public Magnitudes RequireThread()
    {
        if (NeedsSubnormals)
        {
            Subnormals.Require();
        }

        return this;
    }
}
