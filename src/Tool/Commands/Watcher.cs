using TraceBounds.Tool.Evaluation;

namespace TraceBounds.Tool.Commands;

/// <summary>Gives notice of work that will take more than a minute, and shows a terminal how much time is left.</summary>
internal sealed class Watcher(Terminal terminal, TimeProvider clock) : IWatcher
{
    private const double LongSeconds = 60;

    /// <summary>Before this, the pace of a step says too little about the rest of it.</summary>
    private const double SettlingSeconds = 3;

    /// <summary>No machine is a thousand times slower than the estimates, so a slow pace in work as brief as this is a stall.</summary>
    private const double BriefSeconds = LongSeconds / 1000;

    private const int Percent = 100;

    private double? expectedSeconds;
    private bool gaveNotice;

    private bool IsBrief => expectedSeconds < BriefSeconds;

    public void Expect(IReadOnlyList<Step> steps)
    {
        double seconds = steps.Sum(step => step.Seconds);
        expectedSeconds = (expectedSeconds ?? 0) + seconds;
        if (seconds > LongSeconds)
        {
            GiveNotice(steps.MaxBy(step => step.Seconds).Name, seconds);
        }
    }

    public T Watch<T>(string name, Func<IProgress<double>, T> work) =>
        Follow(name, ProgressText.Share(name), show => work(Relay.To<double>(share => show((int)(share * Percent), share))));

    // A sweep takes time in proportion to the values that are not yet found.
    public T WatchSolver<T>(int size, Func<IProgress<int>, T> work) => Follow(
        Costs.Solving,
        ProgressText.Solving(size),
        show => work(Relay.To<int>(found => show(found, 1 - Math.Pow(1 - ((double)found / size), 2)))));

    /// <summary>The work reports an amount to show, and the share of its time that has passed.</summary>
    private T Follow<T>(string name, Func<long, string> describe, Func<Action<int, double>, T> work)
    {
        long start = clock.GetTimestamp();
        string timeLeft = "";
        using Progress? line = terminal.StartProgress(amount => describe(amount) + timeLeft, clock);
        return work((amount, share) =>
        {
            double elapsed = clock.GetElapsedTime(start).TotalSeconds;
            if (elapsed >= SettlingSeconds && share > 0 && !IsBrief)
            {
                double left = elapsed * (1 - share) / share;
                timeLeft = $", about {ProgressText.Duration(left)} left";

                // The estimate may have been too low for this machine.
                if (left > LongSeconds && !gaveNotice)
                {
                    line?.Wipe();
                    GiveNotice(name, left);
                }
            }

            line?.Report(amount);
        });
    }

    private void GiveNotice(string longestStep, double seconds)
    {
        terminal.Complain($"this will take roughly {ProgressText.Duration(seconds)}, mostly for {longestStep}; Ctrl+C stops it");
        gaveNotice = true;
    }
}
