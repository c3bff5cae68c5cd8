using ScottPlot.Plottables;
using TraceBounds.Bench.Charts;

namespace TraceBounds.Bench.Studies;

internal static class FormulaLines
{
    /// <summary>Adds a line in the style that a formula has in every panel.</summary>
    public static Scatter Line(this Chart chart, Formula formula, IEnumerable<(double X, double Y)> points) =>
        chart.Line(Formula.Unified - formula, formula.ToString(), points);
}
