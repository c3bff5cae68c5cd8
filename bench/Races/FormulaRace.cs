using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>J_M by each of the paper's formulae, as <see cref="Formulae"/> writes them.</summary>
internal static class FormulaRace
{
    private const int Size = 10_000;
    private const int OrderOfBytes = 8;

    public static void Run()
    {
        (double[] q, double[] e) = Workload.Dominant.Squares(Size);
        Formula[] formulae = [.. Enum.GetValues<Formula>().OrderDescending()];
        Action Call(Formula formula, int order)
        {
            double Trace(Formula chosen) => Formulae.Trace<double>(q, e, order, chosen);
            Agreement.Require(Trace(Formula.Unified), Trace(formula), 1e-8, $"{formula}");
            return () => Trace(formula);
        }

        (string, double)[] Column(IEnumerable<double> values) => [.. formulae.Select(formula => $"`{formula}`").Zip(values)];
        double[] Times(int order) => Race.NanosecondsPer(Size, [.. formulae.Select(formula => Call(formula, order))]);
        Markdown.Table("Formulae", "Formula",
        [
            .. ((int[])[2, 4, 8, 16]).Select(order => ($"M = {order}", Column(Times(order)))),
            ($"Bytes allocated, M = {OrderOfBytes}", Column(formulae.Select(formula => Allocated(Call(formula, OrderOfBytes))))),
        ]);
    }

    private static double Allocated(Action call)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
