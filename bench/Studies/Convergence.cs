using System.Globalization;
using TraceBounds.Bench.Charts;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Bench.Studies;

/// <summary>How far θ_M is below σ_min.</summary>
internal static class Convergence
{
    // Below this, the gap is rounding error.
    private const double Resolution = 1e-14;

    private static readonly int[] Orders = [1, 2, 4, 8, 16, 32, 64, 128, 256];
    private static readonly int[] TabulatedOrders = [1, 2, 4, 8, 16, 64, 256];
    private static readonly Family[] Spectra = [Family.Ones, Family.MildlyGraded, Family.Dominant, Family.Glued, Family.Clustered];

    public static Chart Report()
    {
        string[] headings = ["Matrix", "Next σ / σ_min", .. TabulatedOrders.Select(order => $"M = {order}")];
        Markdown.Table("1 − θ_M/σ_min:", headings, Spectra.Select(Row));

        Chart chart = new Chart("How far the bound θ is below the smallest σ", "Order M", "1 − θ / σ", ScottPlot.Alignment.LowerRight)
            .LogX([.. Orders]).LogY(1e-10, 1e-8, 1e-6, 1e-4, 0.01, 1);
        foreach ((int style, Family family) in Spectra.Index())
        {
            TestMatrix matrix = family.Member();
            chart.Line(style, family.Name, Orders.Select(order => ((double)order, Math.Max(Resolution, Gap(matrix, order)))));
        }

        return chart;
    }

    private static string[] Row(Family family)
    {
        TestMatrix matrix = family.Member();
        double next = new ExactMatrix(matrix).SingularValue(1).ToDouble();
        return
        [
            family.Name,
            next.ToString("0.000", CultureInfo.InvariantCulture),
            .. TabulatedOrders.Select(order => Gap(matrix, order))
                .Select(gap => gap < Resolution ? $"< {Markdown.Number(Resolution)}" : Markdown.Number(gap)),
        ];
    }

    /// <summary>For a matrix with σ_min = 1.</summary>
    private static double Gap(TestMatrix matrix, int order) =>
        1 - Math.Pow(Formulae.Trace<double>(matrix.Diagonal, matrix.OffDiagonal, order, Formula.Unified), -0.5 / order);
}
