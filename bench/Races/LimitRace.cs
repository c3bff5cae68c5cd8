using System.Runtime.InteropServices;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>The generated code beside two things that it cannot beat: its multiplications alone, and reading its input.</summary>
internal static class LimitRace
{
    public static void Run() => Markdown.Table("Limits", "Per cent of the time", Orders.All.Select(order =>
        ($"M = {order}", Workloads.All.SelectMany(workload => Measure(workload, order)).ToArray())));

    private static (string, double)[] Measure(Workload workload, int order)
    {
        (double[] q, double[] e) = workload.Squares(TraceRace.Size);
        int plain = (order * (order + 1) / 2) + Math.Min(1, order - 1), coupling = (order * (order + 1) / 2) + (2 * (order - 1));
        long products = (long)q.Length * (workload == Workload.Coupled ? plain + coupling : plain);
        double kept = 0;
        double[] ms = Race.Milliseconds(
            () => kept = Orders.Of(order).Trace(Bidiagonal.FromSquares(q, e)),
            () => kept = LaneWidth.Dispatch<MultiplyJob, double>(LaneWidth.Widest, new(products, q[0] / 4)),
            () => kept = LaneWidth.Dispatch<ReadJob, double>(LaneWidth.Widest, new(q, e)));
        double Share(int call) => Math.Round(100 * ms[call] / ms[0]);
        return [($"{workload}: multiplications alone", Share(1)), ($"{workload}: reading alone", Share(2))];
    }

    /// <summary>The products and multiply-adds of the kernel, in twelve independent chains.</summary>
    private readonly struct MultiplyJob(long products, double factor) : ILaneJob<double>
    {
        public double Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes>
        {
            static TLanes Step(TLanes value, TLanes k) => TLanes.MultiplyAdd(value, k, k);
            TLanes k = TLanes.Broadcast(factor), a = k, b = a + k, c = b + k, d = c + k, f = d + k, g = f + k;
            TLanes h = g + k, i = h + k, j = i + k, l = j + k, m = l + k, n = m + k;
            for (long left = products / TLanes.Count; left > 0; left -= 12)
            {
                (a, b, c, d, f, g) = (Step(a, k), Step(b, k), Step(c, k), Step(d, k), Step(f, k), Step(g, k));
                (h, i, j, l, m, n) = (Step(h, k), Step(i, k), Step(j, k), Step(l, k), Step(m, k), Step(n, k));
            }

            return TLanes.First(a + b + c + d + f + g + h + i + j + l + m + n);
        }
    }

    private readonly struct ReadJob(double[] q, double[] e) : ILaneJob<double>
    {
        public double Run<TLanes>()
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
    }
}
