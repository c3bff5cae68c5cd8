using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests;

/// <summary>No worker outlives its call, whatever ends it.</summary>
public class InterruptTests
{
    // Long enough for a caller that does not wait to have left.
    private const int PartMilliseconds = 100;

    [Fact]
    public void AnInterruptedBatchIsCompleteWhenItsCallEnds()
    {
        var batch = new TestBatch(300, [.. Enumerable.Range(0, 1600).Select(seed => Families.Dominant(300, seed))], interleaved: false);
        var evaluator = new DynamicEvaluator(16);
        double[] expected = batch.Evaluate(evaluator).Traces;

        Assert.Equal(expected, WhileInterrupted(() => batch.Evaluate(evaluator, threads: 2).Traces));
    }

    [Fact]
    public void AnInterruptedMatrixGetsItsTrace()
    {
        TestMatrix matrix = Families.Constant(500_000, 1, 1);
        var evaluator = new DynamicEvaluator(16);

        Assert.Equal(evaluator.Trace(matrix.Bidiagonal), WhileInterrupted(() => evaluator.Trace(matrix.Bidiagonal, 2)));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void TheCallerWaitsForABusyHelper(bool callerThrows, bool helperThrows)
    {
        int started = 0, finished = 0;
        (Exception failure, int finishedAtTheEnd) = WhileInterrupted(() =>
        {
            Thread caller = Thread.CurrentThread;
            Exception thrown = Record.Exception(() => ForkJoin.ForEach(parts: 2, parallelism: 2, _ =>
            {
                bool onCaller = Thread.CurrentThread == caller;
                Interlocked.Increment(ref started);
                while (Volatile.Read(ref started) < 2)
                {
                    Thread.Yield();
                }

                if (!onCaller)
                {
                    Thread.Sleep(PartMilliseconds);
                }

                Interlocked.Increment(ref finished);
                ObjectDisposedException.ThrowIf(onCaller ? callerThrows : helperThrows, caller);
            }));
            return (thrown, Volatile.Read(ref finished));
        });

        Assert.Equal(2, finishedAtTheEnd);
        Assert.Equal(callerThrows || helperThrows ? typeof(ObjectDisposedException) : null, failure?.GetType());
    }

    /// <summary>Makes the call on a thread with a pending interrupt, which must still be pending afterwards.</summary>
    private static T WhileInterrupted<T>(Func<T> call)
    {
        T result = default;
        Exception duringCall = null, afterCall = null;
        var thread = new Thread(() =>
        {
            Thread.CurrentThread.Interrupt();
            duringCall = Record.Exception(() => result = call());
            afterCall = Record.Exception(() => Thread.Sleep(1));
        });
        thread.Start();
        thread.Join();

        Assert.Null(duringCall);
        Assert.IsType<ThreadInterruptedException>(afterCall);
        return result;
    }
}
