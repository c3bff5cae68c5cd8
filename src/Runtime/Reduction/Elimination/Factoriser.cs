namespace TraceBounds.Reduction.Elimination;

/// <summary>The matrix M = sign·G − ρI − η·diag(w), and how many negative pivots its factorisation may have.</summary>
/// <param name="Sign">1 or −1.</param>
/// <param name="Shift">ρ.</param>
/// <param name="Guard">η, which makes up for the rounding of the factorisation.</param>
/// <param name="MaxNegatives">The factorisation stops at one more.</param>
internal readonly record struct Trial(int Sign, double Shift, double Guard = 0, int MaxNegatives = 0);

/// <summary>What a factorisation that ran to its end has shown.</summary>
/// <param name="Negatives">Its negative pivots.</param>
/// <param name="NeededGuard">If η was at least this, no more eigenvalues of sign·G than that are at or below ρ.</param>
internal readonly record struct Inertia(int Negatives, double NeededGuard);

/// <summary>Factors one sparse matrix at any shift, in one precision. docs/proofs/sparse.md says what that proves.</summary>
internal abstract class Factoriser : IDisposable
{
    public abstract double Roundoff { get; }

    /// <summary>A guard that is enough for any factorisation without a negative pivot.</summary>
    public abstract double SureGuard { get; }

    public static Factoriser Create(SymmetricForm form, bool isExtended, int lanes) =>
        LaneWidth.Dispatch<Job, Factoriser>(lanes, new(form, isExtended));

    /// <summary>Whether the factorisation runs to its end. It stores nothing and measures nothing.</summary>
    public abstract bool Succeeds(Trial trial, WorkMonitor monitor);

    /// <summary>Factors, and keeps the factor for the solves if asked. It gives null if it has to stop.</summary>
    public abstract Inertia? Factor(Trial trial, bool keep, WorkMonitor monitor);

    /// <summary>x ← M⁻¹x, with the factor that was last kept.</summary>
    public abstract void Solve(Span<Doubled<Lanes1>> x, CancellationToken cancellation);

    /// <summary>y ← M⁻¹x, rounded to doubles.</summary>
    public abstract void Solve(ReadOnlySpan<double> x, Span<double> y, CancellationToken cancellation);

    public abstract void Dispose();

    private readonly struct Job(SymmetricForm form, bool isExtended) : ILaneJob<Factoriser>
    {
        public Factoriser Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> =>
            isExtended ? new Factoriser<Doubled<TLanes>, Doubled<Lanes1>>(form) : new Factoriser<Plain<TLanes>, Plain<Lanes1>>(form);
    }
}

/// <summary>Owns the factor, and gives each factorisation a work space of its own.</summary>
internal sealed class Factoriser<TReals, T>(SymmetricForm form) : Factoriser
    where TReals : unmanaged, IReals<TReals, T>
    where T : unmanaged, IReals<T, T>
{
    private SparseFactor<TReals, T>? factor;

    public override double Roundoff => T.Roundoff;

    public override double SureGuard => FrontKernel.SureGuard<T>(form.Fronts.Additions, form.EntryShare);

    public override bool Succeeds(Trial trial, WorkMonitor monitor)
    {
        using Multifrontal<TReals, T> run = new(form, trial);
        return run.Factor(factor: null, error: null, monitor) is not null;
    }

    public override Inertia? Factor(Trial trial, bool keep, WorkMonitor monitor)
    {
        var error = new FactorError<T>(form, trial.Shift);
        SparseFactor<TReals, T>? kept = keep ? factor ??= new(form.Fronts) : null;
        using Multifrontal<TReals, T> run = new(form, trial);
        return run.Factor(kept, error, monitor) is int negatives ? new(negatives, error.NeededGuard) : null;
    }

    public override void Solve(Span<Doubled<Lanes1>> x, CancellationToken cancellation)
    {
        Span<T> ordered = factor!.Vector;
        for (int k = 0; k < x.Length; k++)
        {
            ordered[k] = Reals.Narrow<T>(x[form.Fronts.Order[k]]);
        }

        factor.Solve(cancellation);
        for (int k = 0; k < x.Length; k++)
        {
            x[form.Fronts.Order[k]] = Reals.Widen(ordered[k]);
        }
    }

    public override void Solve(ReadOnlySpan<double> x, Span<double> y, CancellationToken cancellation) => factor!.Solve(x, y, cancellation);

    public override void Dispose()
    {
        factor?.Dispose();
        factor = null;
    }
}
