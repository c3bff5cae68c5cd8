using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>
/// The direct pass over a long matrix, a chunk at a time. The chunks' runs are joined in order, so the number of threads
/// changes no bit of the result.
/// </summary>
internal static class ChunkedPass
{
    /// <summary>As <see cref="DirectPass.Evaluate"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes1 Evaluate(in PassSettings pass, in QdArray qd, int lanes, Span<Lanes1> storage)
    {
        // A slot holds a chunk's run, then the largest of its q and e.
        int chunks = Partition.Count(qd.Size), slotLength = storage.Length + 1;
        if (pass.Query.Parallelism != 1)
        {
            return EvaluateInParallel(pass, qd, lanes, storage);
        }

        Lanes1 largest = default;
        Span<Lanes1> slot = stackalloc Lanes1[slotLength];
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            Compute(pass, qd, lanes, chunk, slot);
            largest = Lanes1.MaxBits(largest, Absorb(pass, chunk, slot, storage));
        }

        return largest;
    }

    private static Lanes1 EvaluateInParallel(PassSettings pass, in QdArray qd, int lanes, Span<Lanes1> storage)
    {
        int chunks = Partition.Count(qd.Size), slotLength = storage.Length + 1;
        Span<Lanes1> Slot(Span<double> slots, int chunk) =>
            MemoryMarshal.Cast<double, Lanes1>(slots.Slice(chunk * slotLength, slotLength));

        using Rented<double> room = new(chunks * slotLength);
        Workers.ForEachPart(qd.Bands, room.Span, chunks, pass.Query.Parallelism, (bands, slots, chunk) =>
            Compute(pass, QdArray.Of(bands), lanes, chunk, Slot(slots, chunk)));
        Lanes1 largest = default;
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            largest = Lanes1.MaxBits(largest, Absorb(pass, chunk, Slot(room.Span, chunk), storage));
        }

        return largest;
    }

    private static void Compute(in PassSettings pass, in QdArray qd, int lanes, int chunk, Span<Lanes1> slot)
    {
        // On this thread's stack, so that neighbouring slots do not share a cache line while they are being written.
        Span<Lanes1> run = stackalloc Lanes1[slot.Length - 1];
        int chunks = Partition.Count(qd.Size);
        int start = Partition.Start(chunk, chunks, qd.Size), end = Partition.Start(chunk + 1, chunks, qd.Size);
        slot[^1] = DirectPass.Append(pass, qd, lanes, start, end, RunAlgebra.Empty(run, coupled: chunk > 0));
        run.CopyTo(slot);
    }

    private static Lanes1 Absorb(in PassSettings pass, int chunk, Span<Lanes1> slot, Span<Lanes1> storage)
    {
        if (chunk == 0)
        {
            slot[..^1].CopyTo(storage);
        }
        else
        {
            RunAlgebra.Join(new(storage), new(slot[..^1]), pass.EveryOrder);
        }

        return slot[^1];
    }
}
