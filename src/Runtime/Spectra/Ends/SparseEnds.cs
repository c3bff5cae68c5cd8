using TraceBounds.Reduction;
using TraceBounds.Reduction.Elimination;

namespace TraceBounds.Spectra.Ends;

/// <summary>
/// The two extreme singular values of a sparse matrix. A symmetric one is factored as it is where that serves, and any other
/// through the products of its lines. Threads may share it.
/// </summary>
internal sealed class SparseEnds(SparseMatrix a, int lanes, long maxBytes)
{
    // An eigenvalue below 2 to the negative of these, times its weight, is not told from 0. For AᵀA that puts σ_min below 2.3e−13·σ_max.
    private const int NegligibleBits = 70;
    private const int NegligibleSquareBits = 84;

    /// <summary>A symmetric matrix is taken as singular if a vector shows a value below this share of its diagonal: 2.3e−13.</summary>
    private const double SingularShare = 1.0 / (1L << 42);

    /// <summary>A diagonal entry more than so many times that vector's weight is a penalty, and does not count for this.</summary>
    private const double PenaltyRatio = 1L << 32;

    private const double AnalysisShare = 0.25;

    // Two threads may both make one, and then get the same.
    private SymmetricForm? itself;
    private SymmetricForm? products;

    // The sign of a symmetric matrix that has been proved definite, and otherwise 0.
    private volatile int definiteSign;

    public SparseMatrix Matrix => a;

    /// <summary>σ_min or σ_max, in the caller's units.</summary>
    public Interval End(bool isLowest, WorkMonitor monitor)
    {
        if (a.MaxRank < (isLowest ? a.Count : 1))
        {
            return new(Unbounded.Zero, Unbounded.Zero);
        }

        if (!isLowest)
        {
            return InCallersUnits(Largest(monitor));
        }

        using LowestSearch search = SearchFromZero(monitor, out Interval smallest);
        return InCallersUnits(smallest);
    }

    public Interval InCallersUnits(Interval value) => new(a.Map.Lower(value.Lower), a.Map.Upper(value.Upper));

    /// <summary>The finished search for σ_min, with its vector and its factor.</summary>
    public LowestSearch SearchFromZero(WorkMonitor monitor, out Interval smallest)
    {
        if (SignOfDiagonal() is not 0 and int sign)
        {
            Interval? found = null;
            LowestSearch? search = Run(Itself(ref monitor), sign, direct =>
                direct.TryFindFromZero(isSure: false, Binary.PowerOfTwo(-NegligibleBits), monitor)
                && (found = Magnitude(direct)) is not null);
            if (found is Interval magnitude)
            {
                (smallest, definiteSign) = (magnitude, magnitude.Lower.IsPositive ? sign : 0);
                return search!;
            }
        }

        LowestSearch ofSquares =
            Run(Products(ref monitor), sign: 1, run => run.TryFindFromZero(isSure: true, Binary.PowerOfTwo(-NegligibleSquareBits), monitor))
            ?? throw new ArithmeticException("The search for σ_min did not converge.");
        smallest = Roots(ofSquares.Lower ?? Unbounded.Zero, ofSquares.Quotient.Upper);
        return ofSquares;
    }

    private Interval Largest(WorkMonitor monitor)
    {
        if (!a.IsSymmetric)
        {
            Interval squared = Highest(Products(ref monitor), sign: 1, monitor);
            return Roots(squared.Lower, squared.Upper);
        }

        // The side on which the discs reach further comes first, and one count usually shows that the other does not matter.
        SymmetricForm form = Itself(ref monitor);
        int sign = form.DiscsStart(-1) <= form.DiscsStart(1) ? 1 : -1;
        bool isDefinite = definiteSign == sign;
        Interval one = Highest(form, sign, monitor.Part(0, isDefinite ? 1 : 0.7));
        if (isDefinite || StaysAbove(form, sign, -one.Upper.RoundUp(), monitor.Part(0.7, 0.9)))
        {
            return one;
        }

        Interval other = Highest(form, -sign, monitor.Part(0.9, 1));
        return new(Unbounded.Max(one.Lower, other.Lower), Unbounded.Max(one.Upper, other.Upper));
    }

    /// <summary>At most the number of values above a threshold. Extended precision is tried unless doubles give enough.</summary>
    public int CountAbove(double threshold, int enough, WorkMonitor monitor)
    {
        int sign = SignOfDiagonal(), count = 0;
        bool isSquared = sign == 0 || (products is not null);
        SymmetricForm form = isSquared ? Products(ref monitor) : Itself(ref monitor);
        double shift = isSquared ? Directed.ProductUp(threshold, Math.Max(threshold, double.Epsilon)).RoundUp() : threshold;
        using InertiaTests tests = new(form, isSquared ? 1 : sign, lanes);
        foreach ((int index, Factoriser factoriser) in new[] { tests.Plain, tests.Extended }.Index().TakeWhile(_ => count < enough))
        {
            WorkMonitor half = monitor.Part(index / 2.0, (index + 1) / 2.0);
            Count below = tests.Prove(factoriser, shift, maxNegatives: form.Size, affordable: 1, half);
            count = Math.Max(count, form.Size - (below.AtMost ?? form.Size));
        }

        return count;
    }

    /// <summary>Whether the search for σ_min has run on the products of the lines.</summary>
    public bool IsOfProducts(LowestSearch search) => ReferenceEquals(search.Form.Lines, products?.Lines);

    private static Interval Roots(Unbounded lower, Unbounded upper) =>
        new(Directed.RootDown(Unbounded.Max(lower, Unbounded.Zero)), Directed.RootUp(upper));

    /// <summary>σ_min of a symmetric matrix, if its lowest eigenvalue is positive or a vector shows that it is singular.</summary>
    private static Interval? Magnitude(LowestSearch search)
    {
        Quotient quotient = search.Quotient;
        Unbounded ceiling = Directed.SumUp(Unbounded.Max(quotient.Upper, -quotient.Lower), quotient.Residual);
        double scale = search.Form.LargestDiagonal < PenaltyRatio * quotient.Weight ? search.Form.LargestDiagonal : quotient.Weight;
        return search.Lower is { IsPositive: true } lower ? new(lower, quotient.Upper)
            : ceiling < SingularShare * scale ? new(Unbounded.Zero, ceiling)
            : null;
    }

    /// <summary>1 or −1 if the matrix is symmetric and its diagonal lets it be semidefinite with that sign, and otherwise 0.</summary>
    private int SignOfDiagonal()
    {
        double[] diagonal = a.IsSymmetric ? SymmetricForm.DiagonalOf(a.Rows) : [];
        return diagonal.Count(entry => entry > 0) == a.MaxRank ? 1 : diagonal.Count(entry => entry < 0) == a.MaxRank ? -1 : 0;
    }

    /// <summary>A search that has succeeded, or else null.</summary>
    private LowestSearch? Run(SymmetricForm form, int sign, Func<LowestSearch, bool> find)
    {
        var search = new LowestSearch(form, sign, lanes);
        bool hasSucceeded = false;
        try
        {
            hasSucceeded = find(search);
            return hasSucceeded ? search : null;
        }
        finally
        {
            (hasSucceeded ? null : search)?.Dispose();
        }
    }

    /// <summary>The highest eigenvalue of sign·G.</summary>
    private Interval Highest(SymmetricForm form, int sign, WorkMonitor monitor)
    {
        using LowestSearch search = new(form, -sign, lanes);
        search.Find(monitor);
        return new(-search.Quotient.Upper, -(search.Lower ?? throw new ArithmeticException("The search for σ_max did not converge.")));
    }

    private bool StaysAbove(SymmetricForm form, int sign, double shift, WorkMonitor monitor)
    {
        using InertiaTests tests = new(form, sign, lanes);
        return shift < 0 && tests.Prove(tests.Plain, shift, maxNegatives: 0, LowestSearch.Tolerance / 4, monitor).AtMost == 0;
    }

    // These two leave in the monitor the part of the work that remains.
    private SymmetricForm Itself(ref WorkMonitor monitor) =>
        itself ??= SymmetricForm.Of(a.Rows, entryShare: 0, maxBytes, TakeShare(ref monitor));

    private SymmetricForm Products(ref WorkMonitor monitor) => products ??= a.UsesRowProducts
        ? Gram.Of(a.Columns, a.Rows, maxBytes, TakeShare(ref monitor), lineName: "column")
        : Gram.Of(a.Rows, a.Columns, maxBytes, TakeShare(ref monitor));

    private static WorkMonitor TakeShare(ref WorkMonitor monitor)
    {
        (WorkMonitor first, monitor) = (monitor.Part(0, AnalysisShare), monitor.Part(AnalysisShare, 1));
        return first;
    }
}
