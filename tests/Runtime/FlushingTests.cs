using TraceBounds.Tests.Fixtures;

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
}
