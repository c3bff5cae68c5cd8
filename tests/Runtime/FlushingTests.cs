using TraceBounds.Tests.Fixtures;
using static System.StringComparison;

namespace TraceBounds.Tests;

/// <summary>On a thread that flushes subnormal numbers, a call is right or says why it cannot be.</summary>
public class FlushingTests
{
    private static readonly FlushMode[] Modes = FlushingThread.Modes;

    [FlushingFact]
    public void EachModeIsDetected()
    {
        Assert.All(Modes, mode => Assert.Equal((mode, true), FlushingThread.Run(mode, () => (Flushing.Mode, Subnormals.AreFlushed))));
        Assert.Equal((FlushMode.None, false), (Flushing.Mode, Subnormals.AreFlushed));
    }

    [FlushingFact]
    public void OnlyAHelperInTheCallersModeTakesParts()
    {
        FlushMode[] modes = [FlushMode.None, .. Modes];
        foreach ((FlushMode caller, FlushMode helper) in modes.SelectMany(_ => modes, (caller, helper) => (caller, helper)))
        {
            // The helper runs to its end before the caller starts, so it takes every part or none.
            int[] takers = new int[3];
            int callersId = FlushingThread.Run(caller, () =>
            {
                ForkJoin.ForEach(takers.Length, parallelism: 2, part => takers[part] = Environment.CurrentManagedThreadId, Help);
                return Environment.CurrentManagedThreadId;
            });
            Assert.DoesNotContain(0, takers);
            Assert.All(takers, taker => Assert.Equal(caller != helper, taker == callersId));

            void Help(IThreadPoolWorkItem job) => FlushingThread.Run(helper, () =>
            {
                job.Execute();
                return 0;
            });
        }
    }

    [FlushingFact]
    public void AnEndBelowTheNormalRangeIsRefused()
    {
        foreach (Unbounded sign in new Unbounded[] { 1, -1 })
        {
            foreach (Unbounded tiny in new[] { sign.ScaleB(-1023), sign.ScaleB(-1074), sign.ScaleB(-5000) })
            {
                AssertRefused(() => tiny.RoundUp());
                AssertRefused(() => tiny.RoundDown());
            }
        }

        Unbounded least = Unbounded.One.ScaleB(-1022);
        double[] ends = FlushingThread.Run(() => new[] { least.RoundDown(), least.RoundUp(), Unbounded.Zero.RoundUp() });
        Assert.Equal([Math.ScaleB(1, -1022), Math.ScaleB(1, -1022), 0], ends);
    }

    [FlushingFact]
    public void TheMembersOfATinyEnclosureAreRefused()
    {
        Enclosure narrow = new(1e-300, Math.BitIncrement(1e-300)), subnormal = new(1e-320, 2e-320), ordinary = new(0, 3);
        AssertRefused(() => narrow.Width);
        AssertRefused(() => subnormal.Midpoint);
        AssertRefused(() => subnormal.Contains(0));
        AssertRefused(() => ordinary.Contains(-1e-320));
        AssertRefused(() => subnormal.ToString("G3", formatProvider: null));
        Assert.Equal((3, 1.5, true), FlushingThread.Run(() => (ordinary.Width, ordinary.Midpoint, narrow.Contains(1e-300))));
    }

    private static void AssertRefused<T>(Func<T> work) => Assert.All(Modes, mode =>
        Assert.Contains("flush", Assert.Throws<InvalidOperationException>(() => FlushingThread.Run(mode, work)).Message, Ordinal));
}
