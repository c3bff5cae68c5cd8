using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Evaluation;

/// <summary>Asks the library about one matrix, and lets a watcher follow the work.</summary>
internal sealed class CertifiedSpectrum
{
    private readonly SingularSpectrum spectrum;
    private readonly IWatcher watcher;

    public CertifiedSpectrum(Matrix matrix, SpectrumSettings settings, IWatcher watcher)
    {
        this.watcher = watcher;
        spectrum = watcher.Watch(Costs.Reduction(matrix, settings.Precision).Name, progress => Of(matrix, settings.With(progress)));
        ConditionNumber = watcher.Watch(Costs.EnclosingEnds, progress => spectrum.ConditionNumber(progress));
    }

    public Enclosure ConditionNumber { get; }

    public Enclosure Smallest => spectrum.Smallest();

    public Enclosure Largest => spectrum.Largest();

    public Precision Precision => spectrum.Precision;

    public (int AtLeast, int AtMost) Rank(double? tolerance) =>
        watcher.Watch(Costs.Ranking, progress => spectrum.Rank(tolerance, progress));

    /// <summary>The rank at the tolerance that NumPy takes for floats.</summary>
    public (int AtLeast, int AtMost) RankOfFloats(int longSide) => spectrum.RelativeRank(Math.ScaleB(longSide, -23));

    public NumberedValue[] Values(Selection selection) => selection.Enclose(spectrum.Count, Values);

    private static SingularSpectrum Of(Matrix matrix, SpectrumOptions options) => matrix.Form switch
    {
        MatrixForm.Dense => SingularSpectrum.Of(matrix.AsDense(), options),
        MatrixForm.Banded => SingularSpectrum.Of(matrix.AsBanded(), options),
        MatrixForm.Tridiagonal => SingularSpectrum.Of(matrix.AsTridiagonal(), options),
        MatrixForm.Sparse => SingularSpectrum.Of(matrix.AsSparse(), options),
        _ when options.NormalizeColumns => SingularSpectrum.Of(matrix.ToBanded().AsBanded(), options),
        _ => SingularSpectrum.Of(matrix.AsBidiagonal()),
    };

    // An end alone is known already, and as one of a band's values it would take quadratic time.
    private Enclosure[] Values(Range range) => range.GetOffsetAndLength(spectrum.Count) switch
    {
        (0, 1) => [Largest],
        (int start, 1) when start == spectrum.Count - 1 => [Smallest],
        _ => watcher.Watch(Costs.EnclosingValues, progress => spectrum.Values(range, progress)),
    };
}
