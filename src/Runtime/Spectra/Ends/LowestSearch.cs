using TraceBounds.Reduction.Elimination;

namespace TraceBounds.Spectra.Ends;

/// <summary>
/// Encloses the lowest eigenvalue of sign·G: it estimates first, and then certifies with as few factorisations as it can. The upper end is
/// a Rayleigh quotient, and the lower end comes from a count. Everything else only steers. docs/proofs/sparse.md has the proof.
/// </summary>
internal sealed class LowestSearch(SymmetricForm form, int sign, int lanes) : IDisposable
{
    /// <summary>The relative width that is sought: 2.3e−10, so that κ, which has two ends, stays within 1e−9.</summary>
    public const double Tolerance = 1.0 / (1L << 32);

    /// <summary>A factorisation really moves an eigenvalue by far less than so many roundoffs of its weight.</summary>
    private const double NoiseRoundings = 1 << 9;

    /// <summary>Temple's bound counts at this share of the estimated gap, unless its residual asks for more.</summary>
    private const double GapShare = 1.0 / 64;

    /// <summary>Each new start has a random part of this length, in case the last vector has missed the lowest eigenvalue.</summary>
    private const double FreshShare = 1.0 / 64;

    // A round gains at least a factor 16, and a shift that fails moves at least four times as far, so neither limit is met in practice.
    private const int MaxRounds = 40;
    private const int MaxShifts = 60;

    private readonly Random random = new(1);

    // The lowest shift that has failed, and the lowest that may be tried.
    private double ceiling = double.PositiveInfinity;
    private double bottom = double.NegativeInfinity;

    // Whether a count has failed, after which a gap is not trusted.
    private bool isCautious;

    public SymmetricForm Form => form;

    public InertiaTests Tests { get; } = new(form, sign, lanes);

    /// <summary>The precision whose factor is kept, or null before there is one.</summary>
    public Factoriser? Kept { get; private set; }

    /// <summary>The shift of that factor.</summary>
    public double Shift { get; private set; }

    /// <summary>The last vector, of length 1.</summary>
    public double[] Vector { get; } = new double[form.Size];

    public Quotient Quotient { get; private set; }

    /// <summary>A certified lower end, if one was found.</summary>
    public Unbounded? Lower { get; private set; }

    /// <summary>For a matrix of which nothing is known.</summary>
    public void Find(WorkMonitor monitor) => Narrow(negligible: null, monitor);

    /// <summary>For a matrix that should have no negative eigenvalue.</summary>
    /// <param name="isSure">Whether that is known.</param>
    /// <param name="negligible">The search ends without a lower end at a quotient below this share of its weight.</param>
    /// <param name="monitor">Is told of the work.</param>
    /// <returns>False if the matrix turns out to be indefinite.</returns>
    public bool TryFindFromZero(bool isSure, double negligible, WorkMonitor monitor)
    {
        const double FirstShare = 0.25;
        bottom = isSure ? bottom : -Noise(Tests.Plain, form.LargestDiagonal);
        return TryShift(Tests.Plain, top: 0, drop: 0, monitor.Part(0, FirstShare)) && Narrow(negligible, monitor.Part(FirstShare, 1));
    }

    /// <summary>Factors at top − drop, or further down until every pivot is positive.</summary>
    public bool TryShift(Factoriser factoriser, double top, double drop, WorkMonitor monitor)
    {
        double room = Kept is null ? 0 : Math.Max(0, top - Shift);
        Kept = null;
        for (int failures = 0; failures < MaxShifts && top - drop >= bottom; failures++)
        {
            if (Tests.TryKeep(factoriser, top - drop, monitor))
            {
                (Kept, Shift) = (factoriser, top - drop);
                return true;
            }

            // The drop moves halfway to the last good shift on a scale of logarithms, and a little further. A failure at or just below 0
            // comes from rounding, which may be that of any row.
            double noise = Noise(factoriser, form.LargestDiagonal);
            ceiling = top - drop;
            drop = drop == 0 ? noise : Math.Max(Math.Max(4 * drop, 2 * Math.Sqrt(drop * room)), ceiling <= 0 ? top + noise : 0);
            monitor = monitor.Part(0.5, 1);
        }

        return false;
    }

    /// <summary>Improves the vector by Lanczos steps, with the kept factor if there is one.</summary>
    /// <returns>The estimate, or null if the solves overflow.</returns>
    public Estimate? Iterate(Func<Estimate, bool> isEnough, WorkMonitor monitor)
    {
        double fresh = (isCautious ? 1 : FreshShare) / Math.Sqrt(form.Size);
        double[] x = Array.ConvertAll(Vector, entry => entry + (fresh * (random.NextDouble() - 0.5)));
        Estimate Read(Ritz ritz) => Kept is null ? Estimate.OfNegated(ritz) : Estimate.OfInverse(ritz, Shift);
        void Solve(ReadOnlySpan<double> from, Span<double> to) => Kept!.Solve(from, to, monitor.Cancellation);
        void Negate(ReadOnlySpan<double> from, Span<double> to) => form.Multiply(from, to, -sign);
        if (Lanczos.Highest(Kept is null ? Negate : Solve, x, ritz => isEnough(Read(ritz)), monitor) is not { } found)
        {
            return null;
        }

        // One more solve makes the entries in rows with a large diagonal as small as they should be.
        Kept?.Solve(x, x, monitor.Cancellation);
        if (!Lanczos.TryNormalise(x))
        {
            return null;
        }

        x.CopyTo(Vector, 0);
        Quotient = form.QuotientOf(Vector, sign);
        return Read(found);
    }

    public void Dispose() => Tests.Dispose();

    private static double Noise(Factoriser factoriser, double weight) => NoiseRoundings * factoriser.Roundoff * weight;

    private bool Narrow(double? negligible, WorkMonitor monitor)
    {
        bool IsEnough(Estimate estimate) => Doubt(estimate) < GapShare * Tolerance * Math.Abs(estimate.Value) / 4;
        for (int round = 0; round < MaxRounds; round++, monitor = monitor.Part(0.6, 1))
        {
            if (Iterate(IsEnough, monitor.Part(0, 0.3)) is not { } estimate)
            {
                if (!TryShift(Kept!, Shift, Noise(Kept!, form.LargestDiagonal), monitor.Part(0.3, 0.6)))
                {
                    return false;
                }

                continue;
            }

            // Extended precision sets a limit to the width.
            (double value, double weight) = (Quotient.Value, Quotient.Weight);
            double margin = Math.Max(Tolerance * Math.Abs(value), 4 * Tests.LikelyGuard(Tests.Extended) * weight);
            if (negligible is double share && value <= Math.Max(margin, share * weight) + Binary.PowerOfTwo(-SymmetricForm.FloorBits))
            {
                return true;
            }

            bool needsExtended = Kept == Tests.Plain && IsTooFineForDoubles(estimate, margin);
            if (!needsExtended && Doubt(estimate) < margin / 4 && value - margin < ceiling)
            {
                bool wasCautious = isCautious;
                if (TryCertify(estimate, margin, monitor.Part(0.3, 0.6)))
                {
                    return true;
                }

                if (isCautious != wasCautious)
                {
                    continue;
                }

                // Doubles may have lifted an eigenvalue whose rows weigh more than those of this vector.
                needsExtended = isCautious;
            }

            if (!Steer(estimate, margin, needsExtended, monitor.Part(0.3, 0.6)))
            {
                return false;
            }
        }

        // A quotient is an upper end, even without a lower one.
        return Quotient != default;
    }

    private double Doubt(Estimate estimate) => isCautious ? estimate.Reach : estimate.Error;

    /// <summary>Whether the rounding of a factor in doubles hides the eigenvalue, or spoils its vector.</summary>
    private bool IsTooFineForDoubles(Estimate estimate, double margin)
    {
        double noise = Noise(Tests.Plain, Quotient.Weight);
        bool isSpoilt = estimate.Error < margin / 4 && Quotient.Residual * Quotient.Residual > margin * estimate.Gap;
        return margin < noise && (Quotient.Value - Shift < 2 * noise || (isSpoilt && Quotient.Residual > margin && estimate.Gap > 0));
    }

    /// <summary>
    /// Counts just below the quotient in doubles; else above it, for Temple's bound; else below it in extended precision.
    /// </summary>
    private bool TryCertify(Estimate estimate, double margin, WorkMonitor monitor)
    {
        double below = Quotient.Value - margin, affordable = margin / 2 / Quotient.Weight;
        Count count = Tests.Prove(Tests.Plain, below, maxNegatives: 0, affordable, monitor);
        double step = Math.Max(GapShare * estimate.Gap, 2 * Quotient.Residual * Quotient.Residual / margin);
        if (count == default && !isCautious && step > margin && step < estimate.Gap / 2)
        {
            count = Tests.Prove(Tests.Plain, Quotient.Value + step, maxNegatives: 1, step / Quotient.Weight, monitor);
            if (count.AtMost is not null && Quotient.Value + step > Quotient.Upper)
            {
                Lower = Quotient.Temple(Quotient.Value + step);
                return true;
            }
        }

        // A count in doubles may also fail for its guard, where rows of a cluster differ in their weight.
        if (count == default || (count.IsRefuted && isCautious))
        {
            count = Tests.Prove(Tests.Extended, below, maxNegatives: 0, affordable, monitor);
        }

        (Lower, isCautious) = (count.AtMost == 0 ? below : null, isCautious || count.IsRefuted);
        return Lower is not null;
    }

    /// <summary>Factors at a shift that is nearer to the eigenvalue.</summary>
    private bool Steer(Estimate estimate, double margin, bool needsExtended, WorkMonitor monitor)
    {
        const double BelowCeiling = 1.0 / 16;
        double value = Quotient.Value, noise = Noise(Tests.Plain, Quotient.Weight);
        double drop = value > ceiling ? BelowCeiling * (ceiling - Shift) : Math.Max(2 * estimate.Reach, margin);
        if (Kept is null)
        {
            return TryShift(Tests.Plain, value, Math.Min(drop, Math.Max(0, value - form.DiscsStart(sign)) + margin), monitor);
        }

        if (Kept == Tests.Plain && (needsExtended || drop < noise))
        {
            // What doubles have shown holds only to within their noise.
            ceiling = double.PositiveInfinity;
            return value > 0 && value < 2 * noise
                ? TryShift(Tests.Extended, top: 0, drop: 0, monitor)
                : TryShift(Tests.Extended, value, noise, monitor);
        }

        double top = Math.Min(value, ceiling);
        return TryShift(Kept, top, Math.Min(drop, Math.Max(margin, (top - Shift) / 2)), monitor);
    }
}
