using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>
/// Cuts a long matrix into runs that threads can take. The cuts depend on N alone and the runs are joined in order, so the
/// number of threads changes no bit of the result.
/// </summary>
internal static class Chunks
{
    // A chunk starts by carrying b again, which costs a few percent at this length.
    private const int MinRows = 48_000;

    // Bounds the memory for the threads' runs, whatever N is.
    private const int MaxCount = 128;

    public static int Count(long rows) => (int)Math.Clamp(rows / MinRows, 1, MaxCount);

    /// <summary>Where one of <paramref name="chunks"/> equal shares of <paramref name="total"/> starts.</summary>
    public static int Start(int chunk, int chunks, int total) => (int)((long)total * chunk / chunks);

    /// <summary>As <see cref="DirectPass.Run"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes1 Run(in Attempt attempt, in Bands bands, int lanes, Span<Lanes1> storage)
    {
        // A slot holds a chunk's run, then the largest of its q and e.
        int chunks = Count(bands.Size), slotLength = storage.Length + 1;
        if (attempt.Request.Parallelism != 1)
        {
            return RunInParallel(attempt, bands, lanes, storage);
        }

        Lanes1 largest = default;
        Span<Lanes1> slot = stackalloc Lanes1[slotLength];
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            Compute(attempt, bands, lanes, chunk, slot);
            largest = Lanes1.MaxBits(largest, Absorb(attempt, chunk, slot, storage));
        }

        return largest;
    }

    private static Lanes1 RunInParallel(Attempt attempt, in Bands bands, int lanes, Span<Lanes1> storage)
    {
        int chunks = Count(bands.Size), slotLength = storage.Length + 1;
        Span<Lanes1> Slot(Span<double> slots, int chunk) => MemoryMarshal.Cast<double, Lanes1>(slots.Slice(chunk * slotLength, slotLength));

        using Rented<double> room = new(chunks * slotLength);
        Workers.Run(bands, room.Span, chunks, attempt.Request.Parallelism, (view, slots, chunk) => Compute(attempt, view, lanes, chunk, Slot(slots, chunk)));
        Lanes1 largest = default;
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            largest = Lanes1.MaxBits(largest, Absorb(attempt, chunk, Slot(room.Span, chunk), storage));
        }

        return largest;
    }

    private static void Compute(in Attempt attempt, in Bands bands, int lanes, int chunk, Span<Lanes1> slot)
    {
        // On this thread's stack, so that neighbouring slots do not share a cache line while they are being written.
        Span<Lanes1> run = stackalloc Lanes1[slot.Length - 1];
        int chunks = Count(bands.Size), start = Start(chunk, chunks, bands.Size), end = Start(chunk + 1, chunks, bands.Size);
        slot[^1] = DirectPass.Append(attempt, bands, lanes, start, end, Runs.Start(run, coupled: chunk > 0));
        run.CopyTo(slot);
    }

    private static Lanes1 Absorb(in Attempt attempt, int chunk, Span<Lanes1> slot, Span<Lanes1> storage)
    {
        if (chunk == 0)
        {
            slot[..^1].CopyTo(storage);
        }
        else
        {
            Runs.Join(new(storage), new(slot[..^1]), attempt.EveryOrder);
        }

        return slot[^1];
    }
}
