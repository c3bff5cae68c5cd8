using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;

namespace TraceBounds.Bench.Benchmarks;

/// <summary>The generated code beside two things that it cannot beat: its multiplications alone, and reading its input.</summary>
public class Limits : LongMatrix
{
    private double[] q = [], e = [];

    [GlobalSetup]
    public void Setup() => (q, e) = Workload.Squares(N);

    [Benchmark(Baseline = true)]
    public double Generated() => Orders.Of(M).Trace(Bidiagonal.FromSquares(q, e));

    [Benchmark]
    public double Multiplications() => LaneWidth.Dispatch<MultiplyJob, double>(LaneWidth.Widest, new(this));

    [Benchmark]
    public double Reading() => LaneWidth.Dispatch<ReadJob, double>(LaneWidth.Widest, new(this));

    private static TLanes Step<TLanes>(TLanes value, TLanes k)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.MultiplyAdd(value, k, k);

    /// <summary>The products and multiply-adds of the kernel, in twelve independent chains.</summary>
    private double Multiply<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int plain = (M * (M + 1) / 2) + Math.Min(1, M - 1), coupling = (M * (M + 1) / 2) + (2 * (M - 1));
        int perRow = Workload == Workload.Coupled ? plain + coupling : plain;
        TLanes k = TLanes.Broadcast(q[0] / 4), a = k, b = a + k, c = b + k, d = c + k, f = d + k, g = f + k;
        TLanes h = g + k, i = h + k, j = i + k, l = j + k, m = l + k, n = m + k;
        for (long left = (long)N * perRow / TLanes.Count; left > 0; left -= 12)
        {
            (a, b, c, d, f, g) = (Step(a, k), Step(b, k), Step(c, k), Step(d, k), Step(f, k), Step(g, k));
            (h, i, j, l, m, n) = (Step(h, k), Step(i, k), Step(j, k), Step(l, k), Step(m, k), Step(n, k));
        }

        return TLanes.First(a + b + c + d + f + g + h + i + j + l + m + n);
    }

    private double Read<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ReadOnlySpan<TLanes> first = MemoryMarshal.Cast<double, TLanes>(q), second = MemoryMarshal.Cast<double, TLanes>(e);
        TLanes largest = default;
        for (int i = 0; i < second.Length; i++)
        {
            largest = TLanes.MaxBits(largest, TLanes.MaxBits(first[i], second[i]));
        }

        return TLanes.First(largest);
    }

    private readonly struct MultiplyJob(Limits limits) : ILaneJob<double>
    {
        public double Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => limits.Multiply<TLanes>();
    }

    private readonly struct ReadJob(Limits limits) : ILaneJob<double>
    {
        public double Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => limits.Read<TLanes>();
    }
}
