using TraceBounds.Bench.Charts;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Bench.Studies;

/// <summary>The first order at which a formula overflows, beside the first at which the trace itself does.</summary>
internal static class OverflowOrders
{
    private const int HighestOrder = 256;

    private static readonly double[] SmallestValues = [1e-8, 1e-4, 0.01, 0.1, 0.5, 1, 2, 3];
    private static readonly Formula[] Compared = [Formula.Derivatives, Formula.Unified];
    private static readonly Family[] Spectra = [Family.Ones, Family.Clustered];

    public static Chart Report()
    {
        Onset[][] onsets =
            [.. Spectra.Select(family => SmallestValues.Select(smallest => Measure(family.Member(smallest: smallest))).ToArray())];
        string families = string.Join(" / ", Spectra.Select(family => family.Name.ToLowerInvariant()));
        Markdown.Table(
            $"First order that overflows, {families} (– is none up to {HighestOrder}):",
            ["σ_min", .. Compared.Select(formula => formula.ToString()), "Exact J_M"],
            SmallestValues.Select((smallest, row) =>
            {
                string Cell(Func<Onset, int?> order) =>
                    string.Join(" / ", onsets.Select(family => order(family[row]) is int first ? Markdown.Number(first) : "–"));
                IEnumerable<string> computed = Compared.Select(formula => Cell(onset => onset.Computed[formula]));
                return (string[])[Markdown.Number(smallest), .. computed, Cell(onset => onset.Exact)];
            }));

        Chart chart = new Chart($"First order that overflows: {Spectra[0].Name.ToLowerInvariant()}", "Smallest singular value", "Order M")
            .LogX(1e-8, 1e-6, 1e-4, 0.01, 1, 10).LogY(16, 32, 64, 128, HighestOrder);
        IEnumerable<(double, double)> Points(Func<Onset, int?> order) =>
            SmallestValues.Zip(onsets[0], (smallest, onset) => (smallest, order(onset) ?? double.NaN));
        foreach (Formula formula in Compared)
        {
            chart.Line(formula, Points(onset => onset.Computed[formula]));
        }

        var exact = chart.Line(6, "Exact trace", Points(onset => onset.Exact));
        (exact.LineWidth, exact.MarkerSize) = (0, 14);
        return chart;
    }

    private static Onset Measure(TestMatrix matrix)
    {
        Dyadic[] exact = new ExactMatrix(matrix).Traces(HighestOrder);
        return new(
            Compared.ToDictionary(
                formula => formula,
                formula => FirstInfinite(order => Formulae.Trace<double>(matrix.Diagonal, matrix.OffDiagonal, order, formula))),
            FirstInfinite(order => exact[order].ToDouble()));
    }

    // Each order passes through the values of all lower ones, so overflow lasts, and bisection finds its start.
    private static int? FirstInfinite(Func<int, double> trace)
    {
        int finite = 0, infinite = HighestOrder + 1;
        while (infinite - finite > 1)
        {
            int middle = (finite + infinite) / 2;
            (finite, infinite) = double.IsFinite(trace(middle)) ? (middle, infinite) : (finite, middle);
        }

        return infinite <= HighestOrder ? infinite : null;
    }

    private sealed record Onset(Dictionary<Formula, int?> Computed, int? Exact);
}
