using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using TraceBounds.Bench.Studies;

namespace TraceBounds.Bench.Races;

/// <summary>
/// Times long calls in turns, so that a slow spell of the machine falls on the product and its peers alike. The result for each
/// call is the median of the turns.
/// </summary>
internal static partial class Race
{
    private const int MinTurns = 3;
    private const int MaxTurns = 15;

    // A short call is repeated until its turn has lasted this long, and is warmed up for long enough that the JIT has finished.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20);
    private static readonly TimeSpan WarmUp = TimeSpan.FromMilliseconds(400);
    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(2);

    /// <summary>Milliseconds per call; NaN for a call that is null because its peer is missing.</summary>
    public static double[] Milliseconds(params Action?[] calls)
    {
        Array.ForEach(calls, call => Time(call, WarmUp));
        List<double[]> turns = [];
        for (var clock = Stopwatch.StartNew(); turns.Count < MinTurns || (turns.Count < MaxTurns && clock.Elapsed < Budget);)
        {
            turns.Add(Array.ConvertAll(calls, call => Time(call, Turn)));
        }

        return [.. calls.Select((_, index) => Median([.. turns.Select(turn => turn[index])]))];
    }

    public static double Median(double[] values) => values.Order().ElementAt(values.Length / 2);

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

    /// <summary>Prints a table from its columns, whose rows have the same names.</summary>
    public static void Table(string title, IEnumerable<(string Head, (string Name, double Value)[] Cells)> measured)
    {
        (string Head, (string Name, double Value)[] Cells)[] columns = [.. measured];
        Markdown.Table(
            title,
            ["", .. columns.Select(column => column.Head)],
            columns[0].Cells.Select((row, index) => (string[])[row.Name, .. columns.Select(column => Text(column.Cells[index].Value))]));
    }

    /// <summary>Three digits, or a dash for a missing peer.</summary>
    public static string Text(double value) =>
        double.IsNaN(value) ? "–" : value.ToString(value >= 100 ? "N0" : "G3", CultureInfo.InvariantCulture);

    [LibraryImport("libc", EntryPoint = "malloc_trim")]
    private static partial int ReturnFreedMemory(nint keep);

    private static double Time(Action? call, TimeSpan least)
    {
        if (call is null)
        {
            return double.NaN;
        }

        int calls = 0;
        var clock = Stopwatch.StartNew();
        for (; clock.Elapsed < least; calls++)
        {
            call();
        }

        return clock.Elapsed.TotalMilliseconds / calls;
    }
}
