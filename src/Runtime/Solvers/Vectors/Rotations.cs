using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Vectors;

/// <summary>A plane rotation of one column and the next.</summary>
internal readonly record struct Rotation(double Cosine, double Sine, int Column);

/// <summary>Gathers rotations, and applies many at a time to each strip of rows, which then stays in the cache.</summary>
/// <param name="vectors">The matrix to rotate.</param>
/// <param name="room">Holds the rotations that wait.</param>
internal unsafe ref struct Rotations<TLanes>(Strips<TLanes> vectors, Span<Rotation> room)
    where TLanes : unmanaged, ILanes<TLanes>
{
    private readonly Span<Rotation> room = room;
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double cosine, double sine, int column)
    {
        room[count++] = new(cosine, sine, column);
        if (count == room.Length)
        {
            Flush();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Flush()
    {
        for (int row = 0; row < vectors.Size; row += Strips<TLanes>.Height)
        {
            Rotate(vectors.At(row, 0), room[..count]);
        }

        count = 0;
    }

    /// <summary>The column that one rotation hands to the next stays in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rotate(double* strip, ReadOnlySpan<Rotation> rotations)
    {
        nint stride = Strips<TLanes>.Height;
        for (int at = 0; at < rotations.Length;)
        {
            int column = rotations[at].Column;
            double* here = strip + (column * stride);
            TLanes upper = TLanes.Load(here), lower = TLanes.Load(here + TLanes.Count);
            for (; at < rotations.Length && rotations[at].Column == column; at++, column++, here += stride)
            {
                TLanes c = TLanes.Broadcast(rotations[at].Cosine), s = TLanes.Broadcast(rotations[at].Sine);
                TLanes minusS = TLanes.Broadcast(-rotations[at].Sine);
                TLanes nextUpper = TLanes.Load(here + stride), nextLower = TLanes.Load(here + stride + TLanes.Count);
                Unsafe.WriteUnaligned(here, TLanes.MultiplyAdd(c, upper, s * nextUpper));
                Unsafe.WriteUnaligned(here + TLanes.Count, TLanes.MultiplyAdd(c, lower, s * nextLower));
                upper = TLanes.MultiplyAdd(minusS, upper, c * nextUpper);
                lower = TLanes.MultiplyAdd(minusS, lower, c * nextLower);
            }

            Unsafe.WriteUnaligned(here, upper);
            Unsafe.WriteUnaligned(here + TLanes.Count, lower);
        }
    }
}
