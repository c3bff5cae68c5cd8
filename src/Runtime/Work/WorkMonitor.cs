namespace TraceBounds.Work;

/// <summary>A caller's progress and cancellation, as seen by one part of the work. The default has neither.</summary>
internal readonly struct WorkMonitor
{
    private readonly Listener? listener;
    private readonly double start;
    private readonly double length;

    public WorkMonitor(IProgress<double>? progress, CancellationToken cancellation)
        : this(progress is null ? null : new Listener(progress), start: 0, length: 1, cancellation) =>
        cancellation.ThrowIfCancellationRequested();

    private WorkMonitor(Listener? listener, double start, double length, CancellationToken cancellation)
    {
        this.listener = listener;
        this.start = start;
        this.length = length;
        Cancellation = cancellation;
    }

    public CancellationToken Cancellation { get; }

    /// <summary>The monitor of what is done between two shares of this part.</summary>
    public WorkMonitor Part(double from, double to) => new(listener, start + (length * from), length * (to - from), Cancellation);

    /// <summary>Tells the caller that a share of this part is done, or throws if the caller has cancelled.</summary>
    public void Report(double done)
    {
        Cancellation.ThrowIfCancellationRequested();
        listener?.Advance(start + (length * done));
    }

    /// <summary>Tells the caller that the whole call is done.</summary>
    public void Finish() => listener?.Finish();

    /// <summary>Passes on a rising sequence that ends with the one report of 1.</summary>
    private sealed class Listener(IProgress<double> progress)
    {
        // A report may be posted to a user interface, so there are at most a thousand.
        private const double Step = 0.001;

        private double reported;

        public void Advance(double done)
        {
            if (done >= reported + Step && done <= 1 - Step)
            {
                reported = done;
                progress.Report(done);
            }
        }

        public void Finish() => progress.Report(1);
    }
}
