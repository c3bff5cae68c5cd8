using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Elimination;
using TraceBounds.Spectra.Ends;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>docs/proofs/sparse.md.</summary>
public class SparseRadiusTests
{
    private const double U = 1.0 / (1L << 53), Extended = 3 * U * U, Slack = 1 + (1.0 / 1024);

    // A dense matrix of 40 rows is one front with two panels, so each row has 3 additions. In doubles 2p + d = 3, and else 17.
    public static TheoryData<bool, double> Shares => new() { { false, 2 * (3 + 36 + 3) * U }, { true, 2 * (3 + 36 + 17) * Extended } };

    [Theory]
    [MemberData(nameof(Shares))]
    public void TheGuardsAreTheProvedOnes(bool isExtended, double e)
    {
        const double Shift = 0.75;
        double[][] a = RealFamilies.WithEigenvalues(40, new(1), k => 0.5 + k);
        SymmetricForm form = Form(a) with { EntryShare = e / 7 };
        using Factoriser factoriser = Factoriser.Create(form, isExtended, lanes: 4);
        Inertia found = factoriser.Factor(new(1, Shift, Guard: 0, MaxNegatives: 1), keep: false, default).Value;

        // Textbook elimination in the same order.
        int[] order = form.Fronts.Order;
        double[][] m = RealFamilies.Create(40, 40, (i, j) => a[order[i]][order[j]] - (i == j ? Shift : 0));
        double[] zeta = [.. order.Select(i => Math.Sqrt(e / (a[i][i] + Shift)))], sums = new double[40];
        for (int k = 0; k < 40; k++)
        {
            double[] u = [.. m[k].Select((entry, i) => i < k ? 0 : entry)];
            double dot = u.Zip(zeta, (entry, z) => Math.Abs(entry) * z).Sum() / Math.Abs(u[k]);
            sums = [.. sums.Zip(u, (sum, entry) => sum + (Math.Abs(entry) * dot))];
            m = RealFamilies.Create(40, 40, (i, j) => m[i][j] - (u[i] * u[j] / u[k]));
        }

        Assert.Equal(1, found.Negatives);
        Assert.Equal(1, found.NeededGuard / ((zeta.Zip(sums, (z, sum) => z * sum).Max() + (e / 7) + (3 * Extended)) * Slack), 1e-9);
        Assert.Equal(1, factoriser.SureGuard / (((40 * e) + (e / 7) + (3 * Extended)) * Slack), 1e-12);
    }

    [Fact]
    public void ARowIsChargedForEachFrontThatHoldsIt()
    {
        FrontTree tree = new(Lines(Triplets.Poisson([30, 30])), long.MaxValue, default);
        int[] additions = new int[900];
        foreach (Front front in tree.Fronts)
        {
            Array.ForEach(tree.Rows(front).ToArray(), row => additions[row] += (int)Math.Ceiling(front.Pivots / 32.0) + 1);
        }

        Assert.Equal(additions, tree.Additions);
    }

    [Fact]
    public void TheGuardIsTakenFromTheDiagonalAndHasToSuffice()
    {
        SymmetricForm form = Form([[1, 0], [0, 3]]);
        using InertiaTests tests = new(form, sign: 1, lanes: 2);

        // The weight of the first row is 1.5, so its pivot is 0.5 − 1.5η.
        Assert.True(tests.Plain.Succeeds(new(1, 0.5, Guard: 0.33), default));
        Assert.False(tests.Plain.Succeeds(new(1, 0.5, Guard: 0.34), default));
        Assert.Equal(0, tests.Prove(tests.Plain, 0.5, maxNegatives: 0, affordable: 1, default).AtMost);
        Assert.Null(tests.Prove(tests.Plain, 1 - (16 * U), maxNegatives: 0, affordable: 1, default).AtMost);

        // A pivot of 2^−20 makes the next one large, so the guard that serves a definite matrix is too small.
        using InertiaTests growing = new(Form([[1, 1], [1, 1]]), sign: 1, lanes: 2);
        Assert.Null(growing.Prove(growing.Plain, 1 - Math.ScaleB(1, -20), maxNegatives: 1, affordable: 1e-11, default).AtMost);
        Assert.Equal(1, growing.Prove(growing.Plain, 1 - Math.ScaleB(1, -20), maxNegatives: 1, affordable: 1e-7, default).AtMost);
    }

    // The lowest eigenvalue is −x²/2, to first order. Three rows of one front have 2 additions each.
    [Theory]
    [InlineData(0.8, null)]
    [InlineData(1.2, false)]
    public void AVerdictNeedsTheWholeGuard(double share, bool? verdict)
    {
        double guard = ((3 * 2 * (2 + 36 + 17)) + 3) * Extended * Slack, x = Math.Sqrt(2 * share * guard);
        double[][] a = [[1, 1, x], [1, 1, 0], [x, 0, 1]];
        Assert.Equal([verdict, verdict], [Eigenvalues.IsPositiveDefinite(a), Eigenvalues.IsPositiveDefinite(Triplets.Of(a).View)]);
    }

    // The longest row has 3 entries. The longest column has 2500, which are three groups.
    [Fact]
    public void TheProductsOfTheColumnsHaveTheProvedShareAndKeepIt()
    {
        var random = new Random(1);
        double[][] a = RealFamilies.Create(2500, 5, (i, j) => j == 0 || (i + j) % 2 == 0 ? random.NextDouble() : 0);
        SparseLines rows = Lines(Triplets.Of(a));
        SymmetricForm form = Gram.Of(rows, rows.Transposed(), long.MaxValue, default);
        Dyadic[][] exact = Precise.Gram(Precise.Of(Precise.Transpose(a)));

        Assert.Equal(3 * (4 + 1024 + 3) * Extended, form.EntryShare, 1e-40);
        Assert.All(Enumerable.Range(0, form.Lines.Starts[1]), at =>
            Assert.True((exact[0][form.Lines.Indices[at]] - form.Lines.Values[at] - form.Lines.Lows[at]).Abs() <= form.EntryShare));
    }

    // For x = (1, 1) the products are 0, and all that is left is their rounding: 6ε for two terms of magnitude 1.
    [Fact]
    public void AQuotientHasTheProvedErrors()
    {
        const double Entries = 5 * Extended;
        Quotient zero = (Form([[1, -1], [-1, 1]]) with { EntryShare = Entries }).QuotientOf([1, 1], sign: 1);
        Assert.Equal((0, 1), (zero.Value, zero.Weight));
        Assert.Equal(1, zero.Error / (((12 + 1) * Extended) + Entries) / Slack, 1e-12);
        Assert.Equal(1, zero.Residual / ((12 * Extended) + Entries) / Slack, 1e-12);

        Quotient two = Form([[1, 0], [0, 3]]).QuotientOf([1, 1], sign: -1);
        Assert.Equal(-2, two.Value);
        Assert.Equal([1, 1], [Math.Round(two.Error / (4 * U * Slack), 9), Math.Round(two.Residual / Slack, 9)]);
    }

    [Fact]
    public void TemplesBoundTakesBothEndsOfTheQuotient()
    {
        Quotient quotient = new(Value: 2, Error: 0.25, Residual: 0.5, Weight: 1);
        Assert.Equal(
            [1.75, 2.25, 1.75 - (0.25 / 2)], [quotient.Lower.ToDouble(), quotient.Upper.ToDouble(), quotient.Temple(4.25).ToDouble()]);
    }

    [Fact]
    public void TheSearchEndsWithTemplesBoundOrACount()
    {
        using LowestSearch single = new(Form([[1 + 1e-7, 1], [1, 1]]), sign: 1, lanes: 2), multiple = new(Form([[1, 0], [0, 1]]), 1, 2);
        Assert.True(single.TryFindFromZero(isSure: true, 0, default) && multiple.TryFindFromZero(isSure: true, 0, default));
        Assert.InRange(
            (single.Quotient.Lower - single.Lower.Value).ToDouble(), double.Epsilon, single.Quotient.Value * Math.ScaleB(1, -32));
        Assert.Equal(1 - Math.ScaleB(1, -32), multiple.Lower.Value.ToDouble());
    }

    // Its discs reach down to −2, which is less far than its norm of √7.
    [Fact]
    public void ARaisedMatrixIsSemidefiniteAndPaysForItsRounding()
    {
        using SymmetricPart part = new(new([[1, 1, 1], [1, 0, 1], [1, 1, 0]]), default);
        var raised = new RaisedMatrix(part);
        Assert.Equal(2 * Slack * Slack, raised.Shift, 1e-15);
        Assert.Equal(Math.Sqrt(7) + (raised.Shift * Math.Sqrt(3)), raised.RoundedNorm, 1e-14);
    }

    private static SparseLines Lines(Triplets a) => SparseReader.Read(a.View, default).Rows;

    private static SymmetricForm Form(double[][] a) => SymmetricForm.Of(Lines(Triplets.Of(a)), entryShare: 0, long.MaxValue, default);
}
