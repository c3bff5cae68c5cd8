using TraceBounds.Reduction.Elimination;

namespace TraceBounds.Spectra.Ends;

/// <summary>
/// The factorisations of sign·G for one search, in both precisions. It learns how large a guard they need. docs/proofs/sparse.md has the
/// proof of a count.
/// </summary>
internal sealed class InertiaTests(SymmetricForm form, int sign, int lanes) : IDisposable
{
    /// <summary>A guard above this is of no use, and the proof does not cover one above 1.</summary>
    private const double MaxGuard = 1.0 / (1 << 10);

    // A guard is up to so many times what was last needed. With a negative pivot, the entries of the factor can grow.
    private const double DefiniteHeadroom = 4;
    private const double IndefiniteHeadroom = 1 << 12;

    /// <summary>Each attempt that fails for its guard shows what the next one needs.</summary>
    private const int MaxAttempts = 3;

    // The guard that the last factorisation without a negative pivot needed, in roundoffs. A grid in the plane needs about this much.
    private double growth = 1 << 12;

    public Factoriser Plain { get; } = Factoriser.Create(form, isExtended: false, lanes);

    public Factoriser Extended { get; } = Factoriser.Create(form, isExtended: true, lanes);

    /// <summary>The guard that a factorisation without a negative pivot is likely to need.</summary>
    public double LikelyGuard(Factoriser factoriser) => (growth * factoriser.Roundoff) + form.EntryShare;

    /// <summary>Factors for the solves, with no guard, and tells whether every pivot was positive.</summary>
    public bool TryKeep(Factoriser factoriser, double shift, WorkMonitor monitor)
    {
        // The other precision's factor is not needed again.
        (factoriser == Plain ? Extended : Plain).Dispose();
        Inertia? inertia = factoriser.Factor(new(sign, shift), keep: true, monitor);
        Learn(factoriser, inertia);
        return inertia is not null;
    }

    /// <summary>Tries to prove that no more than so many eigenvalues are at or below a shift.</summary>
    /// <param name="factoriser">The precision.</param>
    /// <param name="shift">The shift.</param>
    /// <param name="maxNegatives">The most that are of interest.</param>
    /// <param name="affordable">The largest guard that is not expected to add to the count.</param>
    /// <param name="monitor">Is told of the work.</param>
    public Count Prove(Factoriser factoriser, double shift, int maxNegatives, double affordable, WorkMonitor monitor)
    {
        double needed = LikelyGuard(factoriser), headroom = maxNegatives == 0 ? DefiniteHeadroom : IndefiniteHeadroom;
        affordable = Math.Min(affordable, MaxGuard);
        for (int attempt = 0; attempt < MaxAttempts && needed < affordable; attempt++)
        {
            double guard = Math.Min(affordable, headroom * needed);
            if (factoriser.Factor(new(sign, shift, guard, maxNegatives), keep: false, monitor) is not { } inertia)
            {
                return new(AtMost: null, IsRefuted: true);
            }

            Learn(factoriser, inertia);
            if (inertia.NeededGuard <= guard)
            {
                return new(inertia.Negatives, IsRefuted: false);
            }

            needed = inertia.NeededGuard;
        }

        return default;
    }

    public void Dispose()
    {
        Plain.Dispose();
        Extended.Dispose();
    }

    private void Learn(Factoriser factoriser, Inertia? inertia) =>
        growth = inertia is { Negatives: 0, NeededGuard: var needed } ? (needed - form.EntryShare) / factoriser.Roundoff : growth;
}

/// <summary>The result of a count. It has neither part if the precision was too low for it.</summary>
/// <param name="AtMost">A certified bound on the eigenvalues at or below the shift.</param>
/// <param name="IsRefuted">Whether there were too many negative pivots, which proves nothing.</param>
internal readonly record struct Count(int? AtMost, bool IsRefuted);
