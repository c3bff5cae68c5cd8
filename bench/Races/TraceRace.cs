using TraceBounds.Bench.Charts;
using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>J_M of one matrix, beside the same recurrence in C++.</summary>
internal static class TraceRace
{
    /// <summary>Long, but within the cache.</summary>
    public const int Size = 100_000;

    private const int SmallSize = 32;
    private const int HugeSize = 10_000_000;

    private static readonly string[] Calls = ["generated", "unrolled C++", "`DynamicEvaluator`", "the paper's loops"];

    // For each workload and order, the nanoseconds per row of each call.
    private static readonly Dictionary<Workload, double[][]> Results = [];

    public static void Run()
    {
        foreach (Workload workload in Workloads.All)
        {
            Results[workload] = Array.ConvertAll(Orders.All, order => Measure(workload, order, Size));
            string name = workload == Workload.Dominant ? "dominant" : "coupled";
            Compare($"Trace, bidiagonal, {name}, N = {Size:N0}", Results[workload], isHeadline: true);
        }

        double[][] small = Array.ConvertAll(Orders.All, order => Measure(Workload.Dominant, order, SmallSize));
        Compare($"Trace of one matrix, N = {SmallSize}", small, isHeadline: false);
        (string, double)[] Column(int order) =>
        [
            .. Workloads.All.SelectMany(workload => Calls.Zip(Results[workload][order], (call, ns) => ($"{workload}: {call}", ns))),
            ($"Dominant, N = {SmallSize}: generated", small[order][0]),
        ];
        Markdown.Table("Traces", "Nanoseconds per row", Orders.All.Select((order, index) => ($"M = {order}", Column(index))));
    }

    /// <summary>At a power of two, from main memory, and on two threads.</summary>
    public static void RunSizes()
    {
        int[] orders = [4, 8, 16];
        (int Size, int Threads)[] cases = [(1 << 17, 1), (HugeSize, 1), (HugeSize, 2)];
        string[] Row(Workload workload, int size, int threads)
        {
            (double[] q, double[] e) = workload.Squares(size);
            Action Call(int order) => () => Orders.Of(order).Trace(Bidiagonal.FromSquares(q, e), threads);
            double[] ns = Race.NanosecondsPer(size, [.. orders.Select(Call)]);
            return [$"{workload}, N = {size:N0}{(threads > 1 ? ", two threads" : "")}", .. ns.Select(Markdown.Time)];
        }

        Markdown.Table(
            "Sizes",
            ["Nanoseconds per row", .. orders.Select(order => $"M = {order}")],
            Workloads.All.SelectMany(workload => cases.Select(given => Row(workload, given.Size, given.Threads))));
    }

    /// <summary>Draws the last <see cref="Run"/> as docs/images/speed.png.</summary>
    public static void DrawChart()
    {
        static Chart Panel(Workload workload)
        {
            Chart chart = new Chart($"{workload} matrix, N = {Size:N0}", "Order M", "Nanoseconds per row (lower is better)")
                .LogX([.. Orders.All]).LogY(0.3, 1, 3, 10, 30, 100, 300, 1000);
            foreach ((int call, string name) in Calls.Index())
            {
                chart.Line(call, name.Trim('`'), Orders.All.Zip(Results[workload], (order, ns) => ((double)order, ns[call])));
            }

            return chart;
        }

        using Chart dominant = Panel(Workload.Dominant), coupled = Panel(Workload.Coupled);
        Chart.Save("speed", columns: 2, dominant, coupled);
    }

    private static void Compare(string work, double[][] times, bool isHeadline) => Standings.Add(
        new($"{work}, M = {string.Join(" / ", Orders.All)}", "unrolled C++", [.. times.Select(ns => ns[1] / ns[0])])
        {
            IsHeadline = isHeadline,
        });

    private static double[] Measure(Workload workload, int order, int size)
    {
        (double[] q, double[] e) = workload.Squares(size);
        (ITraceEvaluator generated, var looped) = (Orders.Of(order), new DynamicEvaluator(order));
        double expected = Formulae.Trace<double>(q, e, order, Formula.Unified);
        Action Checked(Func<double> call)
        {
            Agreement.Require(expected, call(), 1e-8, "A trace");
            return () => call();
        }

        bool wantsAll = size == Size && !Standings.AreAllThatIsWanted;
        return Race.NanosecondsPer(
            size,
            Checked(() => generated.Trace(Bidiagonal.FromSquares(q, e))),
            CppPeer.IsAvailable ? Checked(() => CppPeer.Trace(q, e, order)) : null,
            wantsAll ? Checked(() => looped.Trace(Bidiagonal.FromSquares(q, e))) : null,
            wantsAll ? Checked(() => Formulae.Trace<double>(q, e, order, Formula.Unified)) : null);
    }
}
