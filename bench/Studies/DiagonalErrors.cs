using TraceBounds.Bench.Charts;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Bench.Studies;

/// <summary>The error of each entry that the two diagonal formulae give.</summary>
internal static class DiagonalErrors
{
    private const int Order = 4;

    public static Chart Report()
    {
        Markdown.Table(
            $"Worst error of an entry of v or w at M = {Order} in u, forward / backward:",
            ["Family", nameof(Formula.DiagonalsWithSubtraction), "Its negative entries", nameof(Formula.Diagonals)],
            Family.Sampled.Select(Row));

        TestMatrix matrix = Family.Valley.Member();
        Dyadic[] exact = ExactDiagonals.Compute(matrix, Order);
        IEnumerable<(double, double)> ByRow(Formula formula, Direction direction)
        {
            // The larger of v's error and w's; one rounding is as good as none.
            double[] errors = [.. Compute(matrix, formula, direction).Zip(exact, RoundingError.Of)];
            return Enumerable.Range(0, matrix.Size).Select(i => (i + 1.0, Math.Max(1, Math.Max(errors[i], errors[matrix.Size + i]))));
        }

        Chart chart = new Chart($"Diagonal entries: a valley matrix, M = {Order}", "Row", "Relative error, in u")
            .LogY(1, 1e8, 1e16, 1e24, 1e32, 1e40);
        chart.Line(Formula.DiagonalsWithSubtraction, ByRow(Formula.DiagonalsWithSubtraction, Direction.Forward)).LegendText += ", forward";
        chart.Line(4, $"{Formula.DiagonalsWithSubtraction}, backward", ByRow(Formula.DiagonalsWithSubtraction, Direction.Backward));
        chart.Line(Formula.Diagonals, ByRow(Formula.Diagonals, Direction.Forward));
        return chart;
    }

    private static string[] Row(Family family)
    {
        Dyadic[] exact = [.. family.Members.SelectMany(matrix => ExactDiagonals.Compute(matrix, Order))];
        string BothWays(Formula formula, Func<IEnumerable<double>, double> measure) => string.Join(" / ", Enum.GetValues<Direction>()
            .Select(direction => Markdown.Number(measure(family.Members.SelectMany(matrix => Compute(matrix, formula, direction))))));
        double WorstError(IEnumerable<double> entries) => entries.Zip(exact, RoundingError.Of).Max();
        return
        [
            family.Name,
            BothWays(Formula.DiagonalsWithSubtraction, WorstError),
            BothWays(Formula.DiagonalsWithSubtraction, entries => entries.Count(entry => entry < 0)),
            BothWays(Formula.Diagonals, WorstError),
        ];
    }

    /// <summary>v, then w.</summary>
    private static double[] Compute(TestMatrix matrix, Formula formula, Direction direction)
    {
        if (direction == Direction.Backward)
        {
            // Reversing the matrix reverses v and w and exchanges them.
            return [.. Enumerable.Reverse(Compute(matrix.Reversed(), formula, Direction.Forward))];
        }

        double[] entries = new double[2 * matrix.Size];
        Formulae.InverseDiagonals(
            matrix.Diagonal, matrix.OffDiagonal, Order, entries.AsSpan(..matrix.Size), entries.AsSpan(matrix.Size..), formula);
        return entries;
    }
}
