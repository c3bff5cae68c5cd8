using System.Globalization;
using TraceBounds.Bench.Reports;
using TraceBounds.Reduction;
using TraceBounds.Solvers;

namespace TraceBounds.Bench.Studies;

/// <summary>Prints the table of docs/solvers.md: shifted sweeps for each value, by method and by the order of the shifts.</summary>
internal static class ShiftStudy
{
    private const int Size = 1000;
    private static readonly int[] ShiftOrders = [1, 2, 4, 8];

    public static void Run()
    {
        SolverFamily[] families = Enum.GetValues<SolverFamily>();
        Markdown.Table(
            $"Shifted sweeps per value, N = {Size}",
            ["Method, order of shift", .. families.Select(family => family.ToString())],
            from method in Enum.GetValues<SingularValueMethod>()
            from order in ShiftOrders
            select (string[])[$"{method}, {order}", .. families.Select(family => SweepsPerValue(family, method, order))]);
    }

    private static string SweepsPerValue(SolverFamily family, SingularValueMethod method, int order)
    {
        (double[] diagonal, double[] offDiagonal) = family.Entries(Size);
        var qd = QdArray.Of(Bidiagonal.FromEntries(diagonal, offDiagonal).Bands);
        var found = new FoundValues(new Unbounded[Size], progress: null, CancellationToken.None);
        long sweeps = AllValues.Find(qd, method, new DynamicEvaluator(order), ref found);
        return ((double)sweeps / Size).ToString("0.0", CultureInfo.InvariantCulture);
    }
}
