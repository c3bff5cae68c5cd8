using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>
/// The cost per row of <c>LowerBound</c> over many families, orders and scales, to find the input that falls off the fast path.
/// </summary>
internal static class FamilyRace
{
    private const int Size = 100_000;

    private static readonly int[] ShownOrders = [1, 4, 16];

    public static void Run()
    {
        Markdown.Table(
            "Families",
            ["Nanoseconds per row", .. ShownOrders.Select(order => $"M = {order}")],
            Families().Select(Row));
    }

    private static IEnumerable<Family> Families()
    {
        var random = new Random(1);
        double Uniform(int _) => 1 - random.NextDouble();
        double Dominant(int _) => 2 + random.NextDouble();
        double Split(int i) => i % 100 == 99 ? 0 : Uniform(i);
        Func<int, double> WithMiddle(double entry) => i => i == Size / 2 ? entry : Dominant(i);
        double Grade(int i, double decades) => Math.Pow(10, decades * (0.5 - ((double)i / Size)));
        double[] scales = [.. Enumerable.Range(0, Size).Select(_ => Grade(random.Next(Size), 300))];
        double Scale(int row, int column) => scales[row] * scales[column];
        return
        [
            new("A dominant diagonal", Dominant, Uniform),
            new("The same, scaled by 1e−200", i => 1e-200 * Dominant(i), i => 1e-200 * Uniform(i)),
            new("The same, with splits", Dominant, Split),
            new("The same, with σ_min near 1e−60", WithMiddle(1e-60), Uniform),
            new("The same, with σ_min near 1e−250", WithMiddle(1e-250), Uniform),
            new("The same, with σ_min near 1e−250 and splits", WithMiddle(1e-250), Split),
            new("The same, with one entry of 1e250", WithMiddle(1e250), Uniform),
            new("The same, but singular", WithMiddle(0), Uniform),
            new("All ones", _ => 1, _ => 1),
            new("d = (1e−6, 1, 1, …) and e = 0.8", i => i == 0 ? 1e-6 : 1, _ => 0.8),
            new("d = 1 and e = 2", _ => 1, _ => 2),
            new("Uniform random entries", Uniform, Uniform),
            new("Random entries over 600 decades", i => Grade(random.Next(Size), 600), i => Grade(random.Next(Size), 600)),
            new("Graded over 8 decades", i => Grade(i, 8), i => 0.9 * Grade(i, 8)),
            new("Graded over 600 decades", i => Grade(i, 600), i => 0.9 * Grade(i, 600)),
            new("Tridiagonal: a Laplacian", _ => 2, _ => -1, IsTridiagonal: true),
            new("Tridiagonal: a spline", _ => 4, _ => 1, IsTridiagonal: true),
            new("Tridiagonal: graded over 600 decades", i => 4 * Grade(i, 600), i => Grade(i, 600), IsTridiagonal: true),
            new("Tridiagonal: scaled at random over 600 decades", i => 4 * Scale(i, i), i => Scale(i, i + 1), IsTridiagonal: true),
        ];
    }

    private static string[] Row(Family family)
    {
        double[] d = [.. Enumerable.Range(0, Size).Select(family.Diagonal)], e = [.. Enumerable.Range(0, Size - 1).Select(family.Beside)];
        Action Call(ITraceEvaluator evaluator) => family.IsTridiagonal
            ? () => evaluator.LowerBound(Tridiagonal.FromEntries(d, e))
            : () => evaluator.LowerBound(Bidiagonal.FromEntries(d, e));
        return [family.Name, .. Race.NanosecondsPer(Size, [.. ShownOrders.Select(Orders.Of).Select(Call)]).Select(Markdown.Time)];
    }

    private sealed record Family(string Name, Func<int, double> Diagonal, Func<int, double> Beside, bool IsTridiagonal = false);
}
