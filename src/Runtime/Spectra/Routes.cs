using TraceBounds.Matrices;
using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>The way from each kind of matrix to its spectrum. A matrix that is really of a simpler kind takes that kind's way.</summary>
internal static class Routes
{
    // The share of the time that the first reduction of a dense matrix is given, if a repeat may follow and if not.
    private const double FirstOfTwoShare = 0.5;
    private const double OnlyShare = 0.95;

    /// <summary>The caller's memory is read until this returns, so nothing is put off.</summary>
    /// <param name="a">The matrix.</param>
    /// <param name="options">The caller's.</param>
    /// <param name="monitor">Is told of the work.</param>
    /// <param name="known">Its reduction in doubles, if that has been made already.</param>
    public static Spectrum Dense(RealMatrix a, SpectrumOptions options, WorkMonitor monitor, ReducedMatrix? known = null)
    {
        Entries entries = a.Input();
        if (BidiagonalPart.Find(entries, options.NormalizeColumns) is { } bidiagonal)
        {
            return Spectrum.OfMagnitudes(bidiagonal, options.Lanes);
        }

        if (!options.NormalizeColumns && SymmetricTridiagonal.Find(entries) is { } t)
        {
            return TridiagonalRefinement(t, options).Apply(TridiagonalSpectrum.OfMagnitudes(t, options.Lanes), monitor);
        }

        Spectrum Reduce(ITallMatrix matrix, Precision precision, WorkMonitor part) =>
            Spectrum.OfMagnitudes(DenseReduction.Of(matrix, precision, options.Reduction, part), options.Lanes);

        ScaledMatrix? normalised = options.NormalizeColumns ? ScaledMatrix.WithUnitColumns(entries, monitor.Cancellation) : null;
        ITallMatrix tall = (ITallMatrix?)normalised ?? a;
        double firstShare = Refinement.MayRepeat(options.Precision, entries.Count) ? FirstOfTwoShare : OnlyShare;
        Spectrum first = SmallSpectrum.Suits(a, options) ? new SmallSpectrum(a, options.Lanes)
            : known is not null && DenseReduction.KeepsPromise(known) ? Spectrum.OfMagnitudes(known, options.Lanes)
            : Reduce(tall, options.Precision, monitor.Part(0, firstShare));

        // One search finds both ends, and nearly every caller wants them.
        first.Ends(monitor.Part(firstShare, firstShare));
        var refinement = new Refinement(
            Input: () => normalised ?? new(entries),
            LongSide: Math.Max(entries.Rows, entries.Columns),
            options.Precision,
            Extended: part => Reduce(tall, Precision.Extended, part),
            Scaled: Reduce);
        return refinement.Apply(first, monitor.Part(firstShare, 1));
    }

    public static Spectrum Band(BandMatrix given, int longSide, SpectrumOptions options, WorkMonitor monitor)
    {
        Entries entries = given.Input();
        if (given.Bands <= 1)
        {
            return Spectrum.OfMagnitudes(BidiagonalPart.Find(entries, options.NormalizeColumns)!, options.Lanes);
        }

        ScaledMatrix input = options.NormalizeColumns ? ScaledMatrix.WithUnitColumns(entries, monitor.Cancellation) : new(entries);
        BandMatrix a = options.NormalizeColumns ? new(input, monitor.Cancellation) : given;
        Spectrum? tridiagonal = !options.NormalizeColumns && given is { Below: 1, Above: 1 } && SymmetricTridiagonal.Find(entries) is { } t
            ? TridiagonalSpectrum.OfMagnitudes(t, options.Lanes)
            : null;
        var refinement = new Refinement(
            Input: () => input,
            longSide,
            options.Precision,
            Extended: part => Extended(a, options, part),
            Scaled: tridiagonal is not null ? null : (scaled, precision, part) => ScaledBand(scaled, precision, options, part));
        return refinement.ApplyWhenNeeded(new BandedSpectrum(a, options, tridiagonal), monitor);
    }

    public static Spectrum Tridiagonal(SymmetricTridiagonal t, SpectrumOptions options, WorkMonitor monitor)
    {
        if (options.NormalizeColumns)
        {
            return Band(new(t.AsBanded, monitor.Part(0, 0)), t.Size, options, monitor);
        }

        // Its counts are as good as its lines' lengths and as scaling, so only a repeat can add to them.
        Spectrum first = TridiagonalSpectrum.OfMagnitudes(t, options.Lanes);
        bool mayRepeat = options.Precision == Precision.Extended || Refinement.MayRepeat(options.Precision, t.Size);
        return mayRepeat && !t.IsDiagonal ? TridiagonalRefinement(t, options).ApplyWhenNeeded(first, monitor) : first;
    }

    private static Refinement TridiagonalRefinement(SymmetricTridiagonal t, SpectrumOptions options) => new(
        Input: () => new(t.Entries),
        LongSide: t.Size,
        options.Precision,
        Extended: monitor => Extended(new(t.AsBanded, monitor.Part(0, 0)), options, monitor),
        Scaled: null);

    private static Spectrum Extended(BandMatrix a, SpectrumOptions options, WorkMonitor monitor) =>
        Spectrum.OfMagnitudes(BandReduction.Of(a, Precision.Extended, options.Reduction, monitor), options.Lanes);

    private static Spectrum ScaledBand(ScaledMatrix scaled, Precision precision, SpectrumOptions options, WorkMonitor monitor)
    {
        var a = new BandMatrix(scaled, monitor.Cancellation);
        return precision == Precision.Extended ? Extended(a, options, monitor) : new BandedSpectrum(a, options);
    }
}
