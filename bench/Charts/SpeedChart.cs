using BenchmarkDotNet.Reports;
using TraceBounds.Bench.Benchmarks;

namespace TraceBounds.Bench.Charts;

/// <summary>Draws a run of <see cref="Traces"/> as docs/images/speed.png.</summary>
internal static class SpeedChart
{
    private static readonly (string Method, string Label)[] Lines =
    [
        (nameof(Traces.Generated), "TraceBounds, generated"),
        (nameof(Traces.Cpp), "Unrolled C++"),
        (nameof(Traces.Dynamic), "TraceBounds, DynamicEvaluator"),
        (nameof(Traces.TextbookLoops), "The paper's loops"),
    ];

    public static bool Draw(Summary summary)
    {
        using Chart dominant = Panel(summary, Workload.Dominant), coupled = Panel(summary, Workload.Coupled);
        Chart.Save("speed", columns: 2, dominant, coupled);
        return summary.Reports.All(report => report.Success);
    }

    private static Chart Panel(Summary summary, Workload workload)
    {
        Chart chart = new Chart($"{workload} matrix, N = 100,000", "Order M", "Nanoseconds a row (lower is better)")
            .LogX(1, 2, 4, 8, 16, 32)
            .LogY(0.3, 1, 3, 10, 30, 100, 300, 1000);
        foreach ((int style, (string method, string label)) in Lines.Index())
        {
            chart.Line(style, label, summary.BenchmarksCases
                .Where(benchmark => benchmark.Descriptor.WorkloadMethod.Name == method && workload.Equals(benchmark.Parameters[nameof(Traces.Workload)]))
                .Select(benchmark => ((double)(int)benchmark.Parameters[nameof(Traces.M)], NumberColumn.PerRow.Number(summary, benchmark) ?? double.NaN)));
        }

        return chart;
    }
}
