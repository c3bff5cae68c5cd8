using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>
/// The policy for a matrix whose first spectrum leaves its smallest values open: look for lines of zeros, repeat in extended precision,
/// and shrink the long lines. Each step only adds what it proves to what is known.
/// </summary>
/// <param name="Input">Gives the matrix.</param>
/// <param name="LongSide">max(rows, columns), on which the default rank depends.</param>
/// <param name="Precision">What the caller asked for.</param>
/// <param name="Extended">Reduces the matrix in extended precision.</param>
/// <param name="Scaled">Gives the spectrum of a scaled matrix; null if scaling cannot help.</param>
internal sealed record Refinement(
    Func<ScaledMatrix> Input,
    int LongSide,
    Precision Precision,
    Func<WorkMonitor, Spectrum> Extended,
    Func<ScaledMatrix, Precision, WorkMonitor, Spectrum>? Scaled)
{
    /// <summary>Up to this size, a reduction that the caller has not asked for takes seconds at most.</summary>
    public const int MaxQuickSize = 2000;

    /// <summary>A κ that is known to three digits needs no repeat.</summary>
    private const double GoodWidth = 1e-3;

    /// <summary>The lines give one-sided bounds, so they are not looked at for a value that is known to within a factor 2.</summary>
    private const double FairWidth = 1;

    /// <summary>The share of the time that is left for shrinking, which few matrices need.</summary>
    private const double ShrinkingShare = 0.1;

    /// <summary>The default rank counts the values above this share of σ_max.</summary>
    public static double RankShare(int longSide) => 2 * Outward.UnitRoundoff * longSide;

    public static bool MayRepeat(Precision precision, int count) => precision == Precision.Auto && count <= MaxQuickSize;

    /// <summary>For a matrix that is a copy. Extended precision that was asked for is needed at once.</summary>
    public Spectrum ApplyWhenNeeded(Spectrum spectrum, WorkMonitor monitor) =>
        Precision == Precision.Extended ? Apply(spectrum, monitor) : new DeferredSpectrum(spectrum, later => Apply(spectrum, later));

    public Spectrum Apply(Spectrum spectrum, WorkMonitor monitor)
    {
        // The ends of a band take most of the time, unless a repeat follows.
        bool mayRepeat = MayRepeat(Precision, spectrum.Count);
        double endsDone = mayRepeat || Precision == Precision.Extended ? ShrinkingShare : 1 - ShrinkingShare;
        Equilibration? lines = null;
        if (!spectrum.Lowest(monitor.Part(0, endsDone)).IsWithin(FairWidth))
        {
            lines = new Equilibration(Input(), monitor.Cancellation);
            spectrum = new JointSpectrum(spectrum, new LineBounds(lines.Lengths, lines.Matrix.Map));
        }

        bool isDue = Precision == Precision.Extended || (mayRepeat && !IsDecided(spectrum, monitor.Part(endsDone, endsDone)));
        if (isDue && spectrum.Precision != Precision.Extended)
        {
            spectrum = new JointSpectrum(Extended(monitor.Part(endsDone, 1 - ShrinkingShare)), spectrum);
        }

        return lines is null ? spectrum : Shrink(spectrum, lines, monitor.Part(1 - ShrinkingShare, 1));
    }

    private bool IsDecided(Spectrum spectrum, WorkMonitor monitor)
    {
        // The ends are compared, because κ itself may lie beyond the range of a double.
        (Interval smallest, Interval largest) = spectrum.Ends(monitor);
        bool isNarrow = !(largest.Upper * smallest.Upper > largest.Lower * smallest.Lower * (1 + GoodWidth));
        double share = RankShare(LongSide);
        return isNarrow && (smallest.Lower > largest.Upper * share || spectrum.CountAboveShare(share, monitor).IsDecided);
    }

    private Spectrum Shrink(Spectrum spectrum, Equilibration lines, WorkMonitor monitor)
    {
        // After exact zeros comes a value that is no end, for which a long band would take quadratic time.
        int zeros = spectrum.Count - lines.Rank;
        if (Scaled is null || zeros == spectrum.Count || (zeros > 0 && spectrum.Count > MaxQuickSize))
        {
            return spectrum;
        }

        foreach (Shifts shifts in lines.Proposals(spectrum.Precision))
        {
            WorkMonitor quiet = monitor.Part(0, 0);
            if ((zeros == 0 ? spectrum.Lowest(quiet) : spectrum.Enclose([zeros], quiet)[0]).IsWithin(FairWidth))
            {
                break;
            }

            ScaledMatrix shrunk = lines.Matrix.Shrunk(shifts, monitor.Cancellation);
            spectrum = new JointSpectrum(spectrum, Scaled(shrunk, spectrum.Precision, monitor.Part(0, 0.5)));
            monitor = monitor.Part(0.5, 1);
        }

        return spectrum;
    }
}
