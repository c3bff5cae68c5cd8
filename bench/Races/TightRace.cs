using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Studies;

namespace TraceBounds.Bench.Races;

/// <summary>Certified values of bidiagonal and tridiagonal matrices beside LAPACK's uncertified ones. Our time includes the copy.</summary>
internal static class TightRace
{
    private const int LongSize = 100_000;
    private const int AllSize = 5000;

    // LAPACK's eigenvalues are right to about this share of the norm.
    private const double PeerError = 1e-12;

    private static readonly SolverFamily[] Families = Enum.GetValues<SolverFamily>();

    public static bool Run()
    {
        Table($"κ of a bidiagonal matrix, N = {LongSize}", "dbdsvdx, twice", ConditionNumber);
        Table($"One interior eigenvalue, N = {LongSize}", "dstebz", OneEigenvalue);
        Table($"All singular values, N = {AllSize}", "dlasq1", AllSingularValues);
        Table($"All eigenvalues, N = {AllSize}", "dsterf", AllEigenvalues);
        Markdown.Table(
            "κ of a long bidiagonal matrix",
            ["Family, N", "Of, ns per row", "κ, ns per row", "Peak bytes per row"],
            from family in new[] { SolverFamily.Dominant, SolverFamily.Coupled, SolverFamily.Uniform }
            from size in (int[])[100_000, 1_000_000, 10_000_000]
            select Growth(family, size));
        return true;
    }

    private static void Table(string caption, string peer, Func<SolverFamily, double[]> race)
    {
        double[][] times = Array.ConvertAll(Families, family => race(family));
        Markdown.Table(
            caption,
            ["", .. Families.Select(family => family.ToString())],
            [
                [$"{peer}, ms", .. times.Select(time => Race.Text(time[0]))],
                ["TraceBounds, ms", .. times.Select(time => Race.Text(time[1]))],
                ["Speed-up", .. times.Select(time => Race.Text(time[0] / time[1]))],
            ]);
    }

    private static double[] Beside(Action peer, Action ours) => Race.Milliseconds(Lapack.IsAvailable ? peer : null, ours);

    private static double[] ConditionNumber(SolverFamily family)
    {
        (double[] d, double[] e) = family.Entries(LongSize);
        (double[] work, int[] integers) = (new double[20 * LongSize], new int[12 * LongSize]);
        SingularSpectrum Spectrum() => SingularSpectrum.Of(Bidiagonal.FromEntries(d, e));
        Agreement.RequireSingularValue(d, e, 0, Spectrum().Smallest().Midpoint);
        Agreement.RequireSingularValue(d, e, LongSize - 1, Spectrum().Largest().Midpoint);
        return Beside(
            () => _ = Lapack.SingularValue(d, e, 1, work, integers) / Lapack.SingularValue(d, e, LongSize, work, integers),
            () => Spectrum().ConditionNumber());
    }

    private static double[] AllSingularValues(SolverFamily family)
    {
        (double[] d, double[] e) = family.Entries(AllSize);
        (double[] values, double[] work, Enclosure[] ours) = (new double[AllSize], new double[5 * AllSize], []);
        double[] times = Beside(
            () => Lapack.SingularValues(d, e, values, work), () => ours = SingularSpectrum.Of(Bidiagonal.FromEntries(d, e)).Values());
        RequireAgreement(values, ours);
        return times;
    }

    private static double[] OneEigenvalue(SolverFamily family)
    {
        const int Place = LongSize / 3;
        (double[] d, double[] e) = Indefinite(family, LongSize);
        (double[] work, int[] integers, double value, Enclosure[] ours) = (new double[5 * LongSize], new int[5 * LongSize], 0, []);
        double[] times = Beside(
            () => value = Lapack.Eigenvalue(d, e, Place, work, integers),
            () => ours = Eigenvalues.Enclose(Tridiagonal.FromEntries(d, e), ^Place..^(Place - 1)));
        RequireAgreement([value], ours);
        return times;
    }

    private static double[] AllEigenvalues(SolverFamily family)
    {
        (double[] d, double[] e) = Indefinite(family, AllSize);
        (double[] values, double[] work, Enclosure[] ours) = (new double[AllSize], new double[AllSize], []);
        double[] times = Beside(
            () => Lapack.Eigenvalues(d, e, values, work), () => ours = Eigenvalues.Enclose(Tridiagonal.FromEntries(d, e)));
        RequireAgreement([.. Enumerable.Reverse(values)], ours);
        return times;
    }

    /// <summary>The family's bands as a symmetric matrix, with the mean taken off its diagonal.</summary>
    private static (double[] Diagonal, double[] OffDiagonal) Indefinite(SolverFamily family, int size)
    {
        (double[] diagonal, double[] offDiagonal) = family.Entries(size);
        double mean = diagonal.Average();
        return (Array.ConvertAll(diagonal, entry => entry - mean), offDiagonal);
    }

    private static void RequireAgreement(double[] peer, Enclosure[] ours)
    {
        double error = PeerError * Math.Max(1, peer.Max(Math.Abs));
        if (Lapack.IsAvailable && peer.Zip(ours).Any(pair => !(Math.Abs(pair.First - pair.Second.Midpoint) <= error)))
        {
            throw new InvalidOperationException("LAPACK and TraceBounds disagree.");
        }
    }

    private static string[] Growth(SolverFamily family, int size)
    {
        (double[] d, double[] e) = family.Entries(size);
        SingularSpectrum Copy() => SingularSpectrum.Of(Bidiagonal.FromEntries(d, e));

        // A spectrum remembers its ends, so each κ needs a new one.
        double[] milliseconds = Race.Milliseconds(() => Copy(), () => Copy().ConditionNumber());
        milliseconds[1] -= milliseconds[0];
        double megabytes = Race.PeakMegabytes(() => Copy().ConditionNumber());
        return [$"{family}, {Race.Text(size)}", .. milliseconds.Append(megabytes).Select(total => Race.Text(1e6 * total / size))];
    }
}
