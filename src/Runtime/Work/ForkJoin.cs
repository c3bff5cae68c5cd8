using System.Runtime.ExceptionServices;

namespace TraceBounds.Work;

/// <summary>
/// Shares parts of a job between the calling thread and pool threads. No pool thread works on after the call has ended, for
/// whatever reason, so the parts may use memory that the caller has pinned. <see cref="Parallel"/> makes no such promise:
/// <see cref="Thread.Interrupt"/> ends its wait.
/// </summary>
internal sealed class ForkJoin : IThreadPoolWorkItem
{
    // The caller spins and yields this often, which outlasts a usual part, before it starts to sleep.
    private const int SpinsBeforeSleep = 2000;

    private readonly int parts;
    private readonly Action<int> work;
    private readonly FlushMode callersMode = Flushing.Mode;
    private int nextPart;
    private int busyHelpers;
    private ExceptionDispatchInfo? failure;

    private ForkJoin(int parts, Action<int> work)
    {
        this.parts = parts;
        this.work = work;
    }

    /// <summary>The threads that a caller's <c>maxDegreeOfParallelism</c> allows.</summary>
    public static int Threads(int parallelism) => parallelism < 0 ? Environment.ProcessorCount : parallelism;

    /// <summary>
    /// Does each part once, in any order. If one throws, those not yet begun are left out and its exception is passed on.
    /// </summary>
    public static void ForEach(int parts, int parallelism, Action<int> work) =>
        ForEach(parts, parallelism, work, static helper => ThreadPool.UnsafeQueueUserWorkItem(helper, preferLocal: false));

    /// <summary>The same for parts of equal length, each with its share of a monitor. Only the caller's thread reports.</summary>
    public static void ForEach(int parts, int parallelism, WorkMonitor monitor, Action<int, WorkMonitor> work)
    {
        int caller = Environment.CurrentManagedThreadId;
        ForEach(parts, parallelism, part =>
        {
            WorkMonitor share = Environment.CurrentManagedThreadId == caller
                ? monitor.Part((double)part / parts, (part + 1.0) / parts)
                : new(progress: null, monitor.Cancellation);
            share.Report(0);
            work(part, share);
        });
    }

    /// <summary>The same, on the threads that <paramref name="start"/> finds for the helpers.</summary>
    public static void ForEach(int parts, int parallelism, Action<int> work, Action<IThreadPoolWorkItem> start)
    {
        var job = new ForkJoin(parts, work);
        try
        {
            for (int helper = 1; helper < Math.Min(parts, Threads(parallelism)); helper++)
            {
                start(job);
            }

            job.TakeParts();
        }
        finally
        {
            job.Close();
            job.WaitForHelpers();
        }

        job.failure?.Throw();
    }

    /// <summary>Cuts <paramref name="count"/> items into one stretch per thread, and gives each its start and its end.</summary>
    public static void ForStretches(int count, int parallelism, Action<int, int> work)
    {
        long parts = Math.Min(count, Threads(parallelism));
        ForEach((int)parts, parallelism, part => work((int)(count * (long)part / parts), (int)(count * (part + 1L) / parts)));
    }

    // A helper counts as busy before it takes a part. So once the job is closed, each one is either waited for or gets none.
    void IThreadPoolWorkItem.Execute()
    {
        // A thread that treats subnormal numbers otherwise would compute other bits, and the caller's guards would not cover it.
        if (Flushing.Mode != callersMode)
        {
            return;
        }

        Interlocked.Increment(ref busyHelpers);
        try
        {
            TakeParts();
        }
        catch (Exception exception)
        {
            Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            Close();
        }
        finally
        {
            Interlocked.Decrement(ref busyHelpers);
        }
    }

    private void TakeParts()
    {
        for (int part; (part = Interlocked.Increment(ref nextPart) - 1) < parts;)
        {
            work(part);
        }
    }

    private void Close() => Interlocked.Exchange(ref nextPart, parts);

    /// <summary>An interrupt stays pending for the caller's next wait, as it does in a call on one thread.</summary>
    private void WaitForHelpers()
    {
        bool interrupted = false;
        SpinWait spinner = default;
        while (Volatile.Read(ref busyHelpers) > 0)
        {
            try
            {
                spinner.SpinOnce(SpinsBeforeSleep);
            }
            catch (ThreadInterruptedException)
            {
                interrupted = true;
            }
        }

        if (interrupted)
        {
            Thread.CurrentThread.Interrupt();
        }
    }
}
