using System.Runtime.CompilerServices;

namespace TraceBounds.Traces;

/// <summary>J_0 … J_M of a matrix, each a <see cref="ScaledTrace"/>.</summary>
/// <param name="values">From J_1 on. Those between the first and the last are there only on request.</param>
/// <param name="exponent">The scale that they share.</param>
/// <param name="size">N, which is J_0.</param>
internal readonly ref struct ScaledTraces(ReadOnlySpan<Lanes1> values, long exponent, int size)
{
    private readonly ReadOnlySpan<Lanes1> values = values;

    public int Order => values.Length;

    public int Size => size;

    public ScaledTrace Last
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(values[^1].Value, exponent, Order, size);
    }

    public ScaledTrace this[int m] => new(m == 0 ? size : values[m - 1].Value, exponent, m, size);
}
