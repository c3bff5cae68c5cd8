using TraceBounds.Tool.Commands;
using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reports;

namespace TraceBounds.Tool.Tests.Commands;

public sealed class NoticeTests : IDisposable
{
    private readonly StringWriter error = new() { NewLine = "\n" };
    private readonly ManualClock clock = new();

    public void Dispose() => error.Dispose();

    [Fact]
    public void StepsThatAddUpToMoreThanAMinuteGiveNotice()
    {
        Watcher watcher = Create(isInteractive: false);

        watcher.Expect([new("reading", 59)]);
        watcher.Expect([new("reading", 20), new("thinking", 50)]);

        Assert.Equal("tracebounds: this will take roughly 70 seconds, mostly for thinking; Ctrl+C stops it\n", error.ToString());
    }

    [Fact]
    public void ASlowPaceGivesNoticeOnce()
    {
        Create(isInteractive: false).Watch("thinking", progress => Advance(progress, (10, 0.01), (20, 0.02)));

        Assert.Matches(@"\Atracebounds: this will take roughly 1[67] minutes, mostly for thinking[^\n]*\n\z", error.ToString());
    }

    [Theory]
    [InlineData(new[] { 0.04 }, false)]
    [InlineData(new[] { 0.04, 0.04 }, true)]
    [InlineData(new[] { 5, 0.001 }, true)]
    public void ASlowPaceCountsOnlyWhereTheWorkIsNotBrief(double[] estimates, bool givesNotice)
    {
        Watcher watcher = Create(isInteractive: false);
        Array.ForEach(estimates, seconds => watcher.Expect([new("thinking", seconds)]));

        watcher.Watch("thinking", progress => Advance(progress, (10, 0.01)));

        Assert.Equal(givesNotice, error.ToString().Contains("this will take", StringComparison.Ordinal));
    }

    // Tests that start the program cannot replace its clock, and read all of standard error.
    [Theory]
    [InlineData("--json")]
    [InlineData("--singular-values")]
    public void NoStallMakesTheExampleGiveNotice(string option)
    {
        var terminal = new Terminal(Stream.Null, TextWriter.Null, error, IsInteractive: false) { Clock = new StallingClock() };

        Assert.Equal((0, ""), (Application.Run([option], terminal), error.ToString()));
    }

    [Fact]
    public void ATerminalShowsTheTimeLeftOnceThePaceIsKnown()
    {
        Create(isInteractive: true).Watch("thinking", progress => Advance(progress, (1, 0.125), (10, 0.25)));

        Assert.Matches(@"\A\rThinking: 12%\rThinking: 25%, about 30 seconds left\r +\r\z", error.ToString());
    }

    [Fact]
    public void TheSecondHalfOfTheValuesTakesAQuarterOfTheTime()
    {
        Create(isInteractive: true).WatchSolver(1000, progress => Advance(progress, (30, 500)));

        Assert.StartsWith("\rSolving: 500 of 1,000 values, about 10 seconds left\r", error.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void LongCallsAreKnownBeforeTheyStart()
    {
        Assert.True(Expected(100_000, new() { Order = 256, Convergence = true }) > 60);
        Assert.True(Expected(1_000_000, new() { SingularValues = Selection.All, Iterate = true }) > 60);
        Assert.True(Expected(1_000_000, new() { SingularValues = new(Largest: 2, Smallest: 0) }, bands: 2) > 60);
        Assert.True(Expected(16_000, new() { Precision = Precision.Extended }, bands: 500) > 60);
    }

    [Fact]
    public void LinearCallsAreNotCalledLong()
    {
        Assert.True(Expected(1_000_000, new() { SingularValues = new(Largest: 5, Smallest: 5) }) < 60);
        Assert.True(Expected(1_000_000, new() { SingularValues = new(Largest: 1, Smallest: 1) }, bands: 2) < 60);
    }

    private static double Expected(int size, ReportOptions options, int bands = 1)
    {
        using Matrix matrix = bands == 1
            ? Matrix.FromTwoBands(MatrixForm.Bidiagonal, new(size), new(size), new())
            : Matrix.FromDiagonals(size, size, below: 0, above: bands, new((bands + 1) * size), new());
        var watcher = new StoppingWatcher();

        Assert.Throws<OperationCanceledException>(() => Report.Create(matrix, options, watcher));
        return watcher.Seconds;
    }

    private Watcher Create(bool isInteractive) => new(new Terminal(Stream.Null, TextWriter.Null, error, isInteractive), clock);

    private bool Advance<T>(IProgress<T> progress, params (int Seconds, T Done)[] reports)
    {
        foreach ((int seconds, T done) in reports)
        {
            clock.Milliseconds = 1000 * seconds;
            progress.Report(done);
        }

        return true;
    }

    /// <summary>An hour passes between any two readings.</summary>
    private sealed class StallingClock : TimeProvider
    {
        private long seconds;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Interlocked.Add(ref seconds, 3600);
    }

    /// <summary>Takes the estimate, and stops the work at its first step.</summary>
    private sealed class StoppingWatcher : IWatcher
    {
        public double Seconds { get; private set; }

        public void Expect(IReadOnlyList<Step> steps) => Seconds = steps.Sum(step => step.Seconds);

        public T Watch<T>(string name, Func<IProgress<double>, T> work) => throw new OperationCanceledException();

        public T WatchSolver<T>(int size, Func<IProgress<int>, T> work) => throw new OperationCanceledException();
    }
}
