using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>The values of bidiagonal and tridiagonal matrices, beside LAPACK's uncertified ones. Our time includes the copy.</summary>
internal static class TightRace
{
    private const int LongSize = 100_000;
    private const int AllSize = 5000;

    // LAPACK's eigenvalues are right to about this share of the norm.
    private const double PeerError = 1e-12;

    public static void Run()
    {
        SolverFamily[] families = Enum.GetValues<SolverFamily>();
        Result[][] results = [.. families.Select(family => (Result[])
            [.. Ends(family), OneEigenvalue(family), .. AllSingularValues(family), AllEigenvalues(family)])];
        foreach ((int row, Result first) in results[0].Index())
        {
            double[] speedUps = [.. results.Select(column => column[row].Theirs / column[row].Ours)];
            Standings.Add(new(first.Work, first.Peer, speedUps) { IsRange = true, IsHeadline = first.IsHeadline });
        }

        Markdown.Table("Tight", "Milliseconds", families.Zip(results, (family, column) =>
            ($"{family}", Array.ConvertAll(column, result => (result.Work, result.Ours)))));
    }

    /// <summary>The bounds at M = 4 for a Laplacian T and for its factor, beside LAPACK's condition estimate for T.</summary>
    public static void RunConditions()
    {
        (double[] ones, double[] beside) = Workload.Coupled.Entries(LongSize);
        double[] diagonal = [1, .. Enumerable.Repeat(2.0, LongSize - 1)], work = new double[3 * LongSize];
        double[] ns = Race.NanosecondsPer(
            LongSize,
            () => Orders.Order4.EncloseConditionNumber(Tridiagonal.FromEntries(diagonal, beside)),
            () => Orders.Order4.LowerBound(Tridiagonal.FromEntries(diagonal, beside)),
            () => Orders.Order4.EncloseConditionNumber(Bidiagonal.FromEntries(ones, beside)),
            IfLapack(() => Lapack.ConditionNumber(diagonal, beside, norm: 4, work)));
        Standings.Add(new($"`EncloseConditionNumber` of a Laplacian, N = {LongSize:N0}", "`dpttrf` and `dptcon`", [ns[3] / ns[0]]));
        string[] calls = ["`EncloseConditionNumber` of T", "`LowerBound` of T", "`EncloseConditionNumber` of its factor B"];
        Markdown.Table("Conditions", "", [("Nanoseconds per row", [.. calls.Zip(ns)])]);
    }

    private static Action? IfLapack(Action peer) => Lapack.IsAvailable ? peer : null;

    private static Result[] Ends(SolverFamily family)
    {
        (double[] d, double[] e) = family.Entries(LongSize);
        (double[] work, int[] integers) = (new double[20 * LongSize], new int[12 * LongSize]);
        SingularSpectrum Spectrum() => SingularSpectrum.Of(Bidiagonal.FromEntries(d, e));
        double Smallest() => SingularValues.Smallest(Bidiagonal.FromEntries(d, e));
        Agreement.RequireSingularValue(d, e, 0, Smallest());
        Agreement.RequireSingularValue(d, e, 0, Spectrum().Smallest().Midpoint);
        Agreement.RequireSingularValue(d, e, LongSize - 1, Spectrum().Largest().Midpoint);
        double[] ms = Race.Milliseconds(
            () => Spectrum().ConditionNumber(),
            () => Smallest(),
            IfLapack(() => Lapack.SingularValue(d, e, place: 1, work, integers)),
            IfLapack(() => Lapack.SingularValue(d, e, place: LongSize, work, integers)));
        return
        [
            new($"κ, bidiagonal, N = {LongSize:N0}", "`dbdsvdx`, twice", ms[0], ms[2] + ms[3], IsHeadline: true),
            new($"`SingularValues.Smallest`, N = {LongSize:N0}", "`dbdsvdx`", ms[1], ms[3]),
        ];
    }

    private static Result[] AllSingularValues(SolverFamily family)
    {
        (double[] d, double[] e) = family.Entries(AllSize);
        (double[] values, double[] work, Enclosure[] ours) = (new double[AllSize], new double[5 * AllSize], []);
        Action Checked(SingularValueMethod method)
        {
            double[] found = new double[AllSize];
            void Call() => SingularValues.Compute(Bidiagonal.FromEntries(d, e), found, method);
            Call();
            foreach ((int place, double value) in found.Index())
            {
                Agreement.RequireSingularValue(d, e, AllSize - 1 - place, value);
            }

            return Call;
        }

        SingularValueMethod[] methods = Enum.GetValues<SingularValueMethod>();
        double[] ms = Race.Milliseconds(
        [
            IfLapack(() => Lapack.SingularValues(d, e, values, work)),
            () => ours = SingularSpectrum.Of(Bidiagonal.FromEntries(d, e)).Values(),
            .. methods.Select(Checked),
        ]);
        RequireAgreement(values, ours);
        return
        [
            new($"All singular values, bidiagonal, N = {AllSize}", "`dlasq1`", ms[1], ms[0]),
            .. methods.Zip(ms[2..], (method, time) => new Result($"The same by `{method}`, uncertified", "`dlasq1`", time, ms[0])),
        ];
    }

    private static Result OneEigenvalue(SolverFamily family)
    {
        const int Place = LongSize / 3;
        (double[] d, double[] e) = Indefinite(family, LongSize);
        (double[] work, int[] integers, double value, Enclosure[] ours) = (new double[5 * LongSize], new int[5 * LongSize], 0, []);
        double[] ms = Race.Milliseconds(
            () => ours = Eigenvalues.Enclose(Tridiagonal.FromEntries(d, e), ^Place..^(Place - 1)),
            IfLapack(() => value = Lapack.Eigenvalue(d, e, Place, work, integers)));
        RequireAgreement([value], ours);
        return new($"One inner eigenvalue, tridiagonal, N = {LongSize:N0}", "`dstebz`", ms[0], ms[1]);
    }

    private static Result AllEigenvalues(SolverFamily family)
    {
        (double[] d, double[] e) = Indefinite(family, AllSize);
        (double[] values, double[] work, Enclosure[] ours) = (new double[AllSize], new double[AllSize], []);
        double[] ms = Race.Milliseconds(
            () => ours = Eigenvalues.Enclose(Tridiagonal.FromEntries(d, e)), IfLapack(() => Lapack.Eigenvalues(d, e, values, work)));
        RequireAgreement([.. Enumerable.Reverse(values)], ours);
        return new($"All eigenvalues, tridiagonal, N = {AllSize}", "`dsterf`", ms[0], ms[1], IsHeadline: true);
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
        Agreement.Require(!Lapack.IsAvailable || peer.Zip(ours).All(pair => Math.Abs(pair.First - pair.Second.Midpoint) <= error));
    }

    private sealed record Result(string Work, string Peer, double Ours, double Theirs, bool IsHeadline = false);
}
