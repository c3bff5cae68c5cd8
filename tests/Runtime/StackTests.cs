using System.Runtime.CompilerServices;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests;

/// <summary>The limits on the stack that docs/api.md states.</summary>
public class StackTests
{
    private const int Kilobyte = 1024;
    private const int PaintedBytes = 1024 * Kilobyte;
    private const byte Paint = 0xA5;

    // The widest that a caller can get. A wider one would be emulated, in frames that no user's program has.
    private static readonly int Lanes = LaneWidth.Widest;

    // Each matrix takes a path of its own: one pass, a second scale, the balanced pass, and the factorisation.
    [Theory]
    [InlineData(4, 128)]
    [InlineData(32, 128)]
    [InlineData(256, 256)]
    public void NoCallGoesDeeperThanTheLimit(int order, int kilobytes)
    {
        TestMatrix ordinary = Families.Dominant(600, seed: 1), balanced = ordinary.With(true, 300, 1e-250);
        TestMatrix[] matrices = [ordinary, ordinary.With(true, 300, 1e-60), balanced, ordinary with { IsTridiagonal = true }];
        var batch = new TestBatch(ordinary.Size, [.. Enumerable.Repeat(ordinary, 7), balanced], interleaved: true);
        foreach (var evaluator in Subjects.Both(order).Select(evaluator => evaluator.WithLanes(Lanes)))
        {
            int deepest = matrices.Max(matrix => Depth(() => matrix.Evaluate(evaluator)));
            Assert.InRange(Math.Max(deepest, Depth(() => batch.Evaluate(evaluator))), 4 * Lanes * Kilobyte, kilobytes * Kilobyte);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void NorDoesALongMatrix(int threads)
    {
        TestMatrix matrix = Families.Dominant(96_000, seed: 1);
        var evaluator = new DynamicEvaluator(256).WithLanes(Lanes);
        Assert.InRange(Depth(() => evaluator.Trace(matrix.Bidiagonal, threads)), 0, 256 * Kilobyte);
    }

    /// <summary>How far down a call overwrites a painted stack. The first call is left out, as it runs the JIT.</summary>
    private static int Depth(Action call)
    {
        int depth = 0;
        var thread = new Thread(
            () =>
            {
                call();
                Visit(paint: true);
                call();
                depth = Visit(paint: false);
            },
            maxStackSize: 4 * PaintedBytes);
        thread.Start();
        thread.Join();
        return depth;
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static int Visit(bool paint)
    {
        // Reserving the stack touches each of its pages, but only by reading.
        Span<byte> stack = stackalloc byte[PaintedBytes];
        if (paint)
        {
            stack.Fill(Paint);
        }

        return PaintedBytes - stack.IndexOfAnyExcept(Paint);
    }
}
