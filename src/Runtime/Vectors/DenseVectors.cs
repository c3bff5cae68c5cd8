using TraceBounds.Reduction;
using TraceBounds.Solvers.Vectors;
using TraceBounds.Spectra;
using TraceBounds.Verification;

namespace TraceBounds.Vectors;

/// <summary>
/// The singular vectors of a real dense matrix: those of its bidiagonal form, led back through the reflectors and then verified. The work
/// is done on the tall one of the matrix and its transpose, and the caller's memory is read until this is disposed of.
/// </summary>
internal sealed class DenseVectors : IDisposable
{
    private readonly ITallMatrix tall;
    private readonly bool isTransposed;
    private readonly int entryRoundings;
    private readonly SpectrumOptions options;

    // Null for a matrix of zeros, for which any orthonormal vectors will do.
    private readonly Bidiagonalisation<Plain<Lanes1>>? form;

    public DenseVectors(RealMatrix a, SpectrumOptions options, WorkMonitor monitor)
    {
        this.options = options;
        ScaledMatrix? normalised = options.NormalizeColumns ? ScaledMatrix.WithUnitColumns(a.Input(), monitor.Cancellation) : null;
        (tall, isTransposed, entryRoundings) =
            normalised is null ? ((ITallMatrix)a, a.IsTransposed, 0) : (normalised, normalised.IsWide, ScaledMatrix.UnitEntryRoundings);
        form = a.Range.Largest == 0 ? null : new(tall, options.Reduction.PlainReducer, options.Reduction, monitor.Part(0, 0.7));
        try
        {
            Spectrum = Routes.Dense(a, options, monitor.Part(0.7, 1), form?.Reduced);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Spectrum Spectrum { get; }

    /// <summary>The vectors of some values, by their places in descending order.</summary>
    public (Subspace Left, Subspace Right) Find(int start, int count, WorkMonitor monitor) => Find(start, count, extras: 0, monitor);

    /// <summary>The right vectors from a place on, with the extra directions of a wide matrix.</summary>
    public Subspace FindTail(int start, WorkMonitor monitor) =>
        Find(start, tall.Columns - start, extras: isTransposed ? tall.Rows - tall.Columns : 0, monitor).Right;

    public void Dispose() => form?.Dispose();

    private static double[][] Columns(Block<double> x) => [.. Enumerable.Range(0, x.Columns).Select(column => x.Column(column).ToArray())];

    private (Subspace Left, Subspace Right) Find(int start, int count, int extras, WorkMonitor monitor) =>
        count + extras == 0
            ? (new([], 0), new([], 0))
            : LaneWidth.Dispatch<Job, (Subspace, Subspace)>(options.Lanes, new(this, start, count, extras, monitor));

    private (Subspace Left, Subspace Right) Find<TLanes>(int start, int count, int extras, WorkMonitor monitor)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        using WorkMatrix<double> left = WorkMatrix<double>.ForVectors(tall.Rows, count + extras);
        using WorkMatrix<double> right = WorkMatrix<double>.ForVectors(tall.Columns, count);
        (Block<double> u, Block<double> v) = (left.Block, right.Block);
        double[] values = VectorsOfB<TLanes>(start, u, v, monitor.Part(0, 0.45));
        for (int extra = 0; extra < extras; extra++)
        {
            u[tall.Columns + extra, count + extra] = 1;
        }

        form?.Factors.ApplyQ(u.As<Plain<Lanes1>>(), transposed: false, monitor.Part(0.45, 0.65));
        form?.Factors.ApplyP(v.As<Plain<Lanes1>>(), transposed: false, monitor.Part(0.65, 0.8));
        for (int j = 0; j < u.Columns; j++)
        {
            Span<double> partner = j < count ? v.Column(j) : [];
            SignRule.Apply(isTransposed ? partner : u.Column(j), isTransposed ? u.Column(j) : partner);
        }

        Gap gap = GapAround(start, count, monitor.Part(0.8, 0.8));
        Gap longGap = tall.Rows > tall.Columns + extras ? gap.WithZero : gap;
        using WorkMatrix<Plain<Lanes1>> a = new(tall.Rows, tall.Columns);
        using WorkMatrix<double> room = new(tall.Rows, Math.Min(u.Columns, VectorCheck<TLanes>.StripColumns));
        tall.CopyRows(0, a.Block);
        (double longSine, double shortSine) = VectorCheck<TLanes>.Sines(
            a.Block.As<double>(), entryRoundings, new(u, v, values), (longGap, gap), room.Block, monitor.Part(0.8, 1));
        Subspace longSide = new(Columns(u), longSine), shortSide = new(Columns(v), shortSine);
        return isTransposed ? (shortSide, longSide) : (longSide, shortSide);
    }

    private double[] VectorsOfB<TLanes>(int start, Block<double> u, Block<double> v, WorkMonitor monitor)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int size = tall.Columns, count = v.Columns;
        if (form is null || count == 0)
        {
            for (int j = 0; j < count; j++)
            {
                u[start + j, j] = v[start + j, j] = 1;
            }

            return new double[count];
        }

        // The search for a value ends near the radius, so B on its own gets a smaller one.
        ReducedMatrix b = form.Reduced;
        double[] Estimate(double rounding)
        {
            Spectrum ofB = Spectrum.OfMagnitudes(b.Alone(rounding), options.Lanes);
            Interval[] ascending = ofB.Enclose(size - start - count, count, monitor.Part(0, 0));
            return [.. Enumerable.Reverse(ascending).Select(value => (value.Lower + value.Upper).ToDouble() / 2)];
        }

        return BidiagonalVectors<TLanes>.Find(b.Diagonal, b.OffDiagonal, start, Estimate, u, v, monitor);
    }

    /// <summary>In the units of the tall matrix, which differ from the caller's by a power of two.</summary>
    private Gap GapAround(int start, int count, WorkMonitor monitor)
    {
        long exponent = tall.Map.Scale.Upper.Log2;
        Interval ValueAt(int place) => Spectrum.Enclose(tall.Columns - 1 - place, 1, monitor)[0];
        return new(
            Below: start + count == tall.Columns ? double.NegativeInfinity : ValueAt(start + count).Upper.ToDouble(-exponent),
            Above: start == 0 ? double.PositiveInfinity : ValueAt(start - 1).Lower.ToDouble(-exponent));
    }

    private readonly struct Job(DenseVectors owner, int start, int count, int extras, WorkMonitor monitor) : ILaneJob<(Subspace, Subspace)>
    {
        public (Subspace, Subspace) Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => owner.Find<TLanes>(start, count, extras, monitor);
    }
}
