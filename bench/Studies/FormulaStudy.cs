using TraceBounds.Bench.Charts;

namespace TraceBounds.Bench.Studies;

/// <summary>Prints the tables of docs/formulae.md and draws its chart.</summary>
internal static class FormulaStudy
{
    public static void Run()
    {
        using Chart traces = TraceErrors.Report(), diagonals = DiagonalErrors.Report();
        using Chart overflow = OverflowOrders.Report(), convergence = Convergence.Report();
        Chart.Save("formulae", columns: 2, traces, diagonals, overflow, convergence);
    }
}
