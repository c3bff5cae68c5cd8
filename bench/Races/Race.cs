using System.Diagnostics;
using System.Runtime.InteropServices;

namespace TraceBounds.Bench.Races;

/// <summary>
/// Times calls in turns, so that a slow spell of the machine falls on the product and its peers alike. The result for each
/// call is its quickest turn, since other work on the machine can only slow it.
/// </summary>
internal static partial class Race
{
    private const int MinTurns = 3;
    private const int MaxTurns = 100;

    // A short call is repeated until its turn has lasted this long, and is warmed up for long enough that the JIT has finished.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan WarmUp = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(2);

    // Calls that take so long are not disturbed by a short spell, and need no further turn.
    private static readonly TimeSpan LongBudget = TimeSpan.FromSeconds(12);

    /// <summary>Milliseconds per call; NaN for a call that is null because its peer is missing.</summary>
    public static double[] Milliseconds(params Action?[] calls)
    {
        Array.ForEach(calls, call => Time(call, WarmUp));
        List<double[]> turns = [];
        for (var clock = Stopwatch.StartNew(); turns.Count < MaxTurns && clock.Elapsed < (turns.Count < MinTurns ? LongBudget : Budget);)
        {
            turns.Add(Array.ConvertAll(calls, call => Time(call, Turn)));
        }

        return [.. calls.Select((_, index) => turns.Min(turn => turn[index]))];
    }

    /// <summary>The same for each of so many rows or matrices.</summary>
    public static double[] NanosecondsPer(int items, params Action?[] calls) => [.. Milliseconds(calls).Select(ms => 1e6 * ms / items)];

    /// <summary>The most that the process's resident memory grows during one call, in megabytes.</summary>
    public static double PeakMegabytes(Action call)
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        if (OperatingSystem.IsLinux())
        {
            // Otherwise the call would reuse native memory that an earlier one has freed, unseen.
            _ = ReturnFreedMemory(keep: 0);
        }

        long before = Environment.WorkingSet, peak = before;
        using var done = new ManualResetEventSlim();
        var sampler = Task.Run(() =>
        {
            while (!done.Wait(millisecondsTimeout: 1))
            {
                peak = Math.Max(peak, Environment.WorkingSet);
            }
        });

        // On this thread, because only its freed memory has been returned in full.
        call();
        done.Set();
        sampler.Wait();
        return (Math.Max(peak, Environment.WorkingSet) - before) / 1e6;
    }

    [LibraryImport("libc", EntryPoint = "malloc_trim")]
    private static partial int ReturnFreedMemory(nint keep);

    private static double Time(Action? call, TimeSpan least)
    {
        if (call is null)
        {
            return double.NaN;
        }

        // The clock is read ever less often, since that takes as long as the shortest calls.
        int calls = 0;
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < least)
        {
            for (int end = calls + 1 + (calls / 4); calls < end; calls++)
            {
                call();
            }
        }

        return clock.Elapsed.TotalMilliseconds / calls;
    }
}
