using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>Matrices that lie back to back and the room for their results, both pinned.</summary>
internal readonly unsafe struct ShapeBatch(Query query, ShapeInput first, void* results, int lanes)
{
    /// <summary>A thread takes about so many entries at a time, which is far more work than waking it.</summary>
    private const int EntriesPerPart = 1 << 14;

    public Query Query => query;

    public ShapeInput First => first;

    public int Lanes => lanes;

    public void Run(Engine engine, int count, int parallelism)
    {
        // Parts hold whole vectors, so only the last has matrices left over.
        int partLength = EntriesPerPart / engine.Shape.Length / lanes * lanes;
        if (parallelism == 1 || count <= partLength)
        {
            engine.Many(this, 0, count);
        }
        else
        {
            Share(this, engine, count, partLength, parallelism);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(int matrix, Enclosure result) => Write(matrix, new Bounds<Lanes1>(new(result.Lower), new(result.Upper)));

    /// <summary>The results of as many matrices as there are lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<TLanes>(int matrix, Bounds<TLanes> found)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        (TLanes lower, TLanes upper) = (found.Lower, found.Upper);
        if (query == Query.LowerBound)
        {
            Unsafe.WriteUnaligned((double*)results + matrix, lower);
            return;
        }

        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            if (query == Query.DeterminantSign)
            {
                ((int*)results)[matrix + lane] = double.ConvertToIntegerNative<int>(Element.Lane(in lower, lane));
            }
            else
            {
                ((Enclosure*)results)[matrix + lane] = new(Element.Lane(in lower, lane), Element.Lane(in upper, lane));
            }
        }
    }

    // A method of its own, so that a call on one thread allocates no closure.
    private static void Share(ShapeBatch batch, Engine engine, int count, int partLength, int parallelism) => ForkJoin.ForEach(
        ((count - 1) / partLength) + 1,
        parallelism,
        part => engine.Many(batch, part * partLength, (int)Math.Min(count, (part + 1L) * partLength)));
}
