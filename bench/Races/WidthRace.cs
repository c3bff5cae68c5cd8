using TraceBounds.Bench.Reports;
using TraceBounds.CompilerServices;

namespace TraceBounds.Bench.Races;

/// <summary>Each vector width against the scalar kernel, whether or not the library would choose it.</summary>
internal static class WidthRace
{
    private const string Corner = "Speed-up over the scalar kernel";

    private static readonly int[] Lanes = [.. ((int[])[1, 2, 4, 8]).Where(lanes => lanes <= LaneWidth.Widest)];

    public static void Run() => Markdown.Table("Widths", Corner, Orders.All.Select(order =>
        ($"M = {order}", Workloads.All.SelectMany(workload => Measure($"{workload}", workload, TraceRace.Size, order)).ToArray())));

    /// <summary>Around the sizes at which the library changes width, on the workload that suits vectors least.</summary>
    public static void RunCrossovers() => Markdown.Table("Crossovers", Corner, ((int[])[100, 150, 250, 300, 500]).Select(size =>
        ($"N = {size}", ((int[])[2, 4, 8, 32]).SelectMany(order => Measure($"M = {order}", Workload.Coupled, size, order)).ToArray())));

    private static IEnumerable<(string, double)> Measure(string name, Workload workload, int size, int order)
    {
        (double[] q, double[] e) = workload.Squares(size);
        Action Call(Evaluator evaluator) => () => evaluator.Trace(Bidiagonal.FromSquares(q, e));
        double[] ms = Race.Milliseconds([.. Lanes.Select(((Evaluator)Orders.Of(order)).WithLanes).Select(Call)]);
        return Lanes.Zip(ms, (lanes, time) => ($"{name}: {lanes * Standings.LaneBits} bits", ms[0] / time)).Skip(1);
    }
}
