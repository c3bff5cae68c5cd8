namespace TraceBounds.Tool.Evaluation;

/// <summary>What the flags say to every call of the library.</summary>
internal readonly record struct SpectrumSettings(Precision Precision, bool Normalize)
{
    public SpectrumOptions With(IProgress<double>? progress) => new()
    {
        Precision = Precision,
        NormalizeColumns = Normalize,
        MaxDegreeOfParallelism = OrderResult.EveryCore,
        Progress = progress,
    };
}
