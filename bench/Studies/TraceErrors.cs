using TraceBounds.Bench.Charts;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Bench.Studies;

/// <summary>The error of J_M by each formula in each direction.</summary>
internal static class TraceErrors
{
    private const int TabulatedOrder = 16;

    private static readonly int[] Orders = [1, 2, 4, 8, 16, 32, 64];
    private static readonly Formula[] AllFormulae = Enum.GetValues<Formula>();
    private static readonly Direction[] Directions = Enum.GetValues<Direction>();

    public static Chart Report()
    {
        Sample[] samples = [.. Family.Sampled.SelectMany(family => family.Members.SelectMany(matrix => Measure(family, matrix)))];
        Markdown.Table(
            $"Worst error of J_{TabulatedOrder} in u, forward / backward:",
            ["Family", .. Enum.GetNames<Formula>()],
            samples.Where(sample => sample.Order == TabulatedOrder).GroupBy(sample => sample.Family.Name).Select(Row));
        Markdown.Table(
            "Worst error of J_M over all families in u, forward / backward:",
            ["M", .. Enum.GetNames<Formula>()],
            samples.GroupBy(sample => Markdown.Number(sample.Order)).Select(Row));

        Chart chart = new Chart("Trace: worst error over all matrices", "Order M", "Relative error, in u")
            .LogX([.. Orders]).LogY(1, 10, 100, 1e3, 1e4);
        foreach (Formula formula in AllFormulae)
        {
            chart.Line(formula, samples.Where(sample => sample.Formula == formula)
                .GroupBy(sample => sample.Order, (order, group) => ((double)order, group.Max(sample => sample.Error))));
        }

        return chart;
    }

    private static IEnumerable<Sample> Measure(Family family, TestMatrix matrix)
    {
        Dyadic[] exact = new ExactMatrix(matrix).Traces(Orders[^1]);
        return from order in Orders
               from formula in AllFormulae
               from direction in Directions
               let trace = Formulae.Trace<double>(matrix.Diagonal, matrix.OffDiagonal, order, formula, direction)
               select new Sample(family, order, formula, direction, RoundingError.Of(trace, exact[order]));
    }

    private static string[] Row(IGrouping<string, Sample> samples)
    {
        string Worst(Formula formula, Direction direction) =>
            Markdown.Number(
                samples.Where(sample => sample.Formula == formula && sample.Direction == direction).Max(sample => sample.Error));
        string BothWays(Formula formula) => $"{Worst(formula, Direction.Forward)} / {Worst(formula, Direction.Backward)}";
        return [samples.Key, .. AllFormulae.Select(BothWays)];
    }

    private sealed record Sample(Family Family, int Order, Formula Formula, Direction Direction, double Error);
}
