using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>Certified values of banded matrices beside LAPACK's estimates.</summary>
internal static class BandedRace
{
    private const int ConditionSize = 1_000_000;
    private const int AllSize = 3000;

    // LAPACK's singular values are right to about this share of the largest.
    private const double PeerError = 1e-12;

    public static void Run()
    {
        double[] Constant(int length, double value) => [.. Enumerable.Repeat(value, length)];
        double[] lower = Constant(ConditionSize - 1, 2), diagonal = Constant(ConditionSize, 4), upper = Constant(ConditionSize - 1, 1);

        // The symbol 4 + 2z + 1/z has moduli from 1 to 7 on the unit circle.
        Agreement.Require(7, Kappa(lower, diagonal, upper).Midpoint, 1e-8, "κ");
        double[][] random = [.. Diagonals(ConditionSize, bands: 2, lift: 2).Chunk(ConditionSize)];
        double[][] ms = [ConditionNumber(lower, diagonal, upper), ConditionNumber(random[2][1..], random[1], random[0][1..]), AllValues()];

        double[] speedUps = [.. ms.Select(times => times[1] / times[0])];
        string all = $"All values of a band, N = {AllSize}, w = 4";
        Standings.Add(new("κ of a band, N = 1e6: tridiag(2, 4, 1) / random", "`dgttrf` and `dgtcon`", speedUps[..2]) { IsHeadline = true });
        Standings.Add(new(all, "`dgbbrd` and `dlasq1`", speedUps[2..]));
        string[] works = ["κ of tridiag(2, 4, 1), N = 1e6", "κ of three random bands, N = 1e6", all];
        Markdown.Table("Banded", "", [("Milliseconds", [.. works.Zip(ms.Select(times => times[0]))])]);
    }

    /// <summary>Uniform entries between −1/2 and 1/2, with <paramref name="lift"/> added to the diagonal.</summary>
    public static double[] Diagonals(int size, int bands, double lift)
    {
        var random = new Random(1);
        double[] values = new double[(bands + 1) * size];
        for (int at = 0; at < values.Length; at++)
        {
            values[at] = random.NextDouble() - 0.5 + (at / size == bands / 2 ? lift : 0);
        }

        return values;
    }

    private static Enclosure Kappa(double[] lower, double[] diagonal, double[] upper) =>
        SingularSpectrum.Of(Banded.FromTridiagonal(lower, diagonal, upper)).ConditionNumber();

    private static double[] ConditionNumber(double[] lower, double[] diagonal, double[] upper)
    {
        double norm = lower.Max(Math.Abs) + diagonal.Max(Math.Abs) + upper.Max(Math.Abs);
        Func<double>? peer = Lapack.IsAvailable ? BandedLapack.ConditionNumber(lower, diagonal, upper, norm) : null;
        return Race.Milliseconds(() => Kappa(lower, diagonal, upper), peer is null ? null : () => peer());
    }

    private static double[] AllValues()
    {
        double[] diagonals = Diagonals(AllSize, bands: 4, lift: 0);
        Func<double[]>? peer = Lapack.IsAvailable ? BandedLapack.SingularValues(AllSize, 2, 2, diagonals) : null;
        Enclosure[] Ours() => SingularSpectrum.Of(Banded.FromDiagonals(AllSize, AllSize, 2, 2, diagonals)).Values();
        foreach ((double value, Enclosure ours) in (peer?.Invoke() ?? []).Zip(Ours()))
        {
            Agreement.Require(1 + value, 1 + ours.Midpoint, PeerError + ours.Width, "A singular value");
        }

        return Race.Milliseconds(() => Ours(), peer is null ? null : () => peer());
    }
}
