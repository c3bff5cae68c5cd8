namespace TraceBounds.Reduction;

/// <summary>
/// The way back through one or more stages of a reduction. A value μ of the result belongs to the value (μ − Offset ± Radius)·Scale of
/// the input. The maps of two stages compose, so each stage states its own error and knows nothing of the others.
/// </summary>
internal sealed record ValueMap
{
    public static ValueMap Identity { get; } = new();

    /// <summary>Only the last stage may shift.</summary>
    public Unbounded Offset { get; init; } = Unbounded.Zero;

    public Unbounded Radius { get; init; } = Unbounded.Zero;

    /// <summary>A positive factor, which may be another for each value. Only magnitudes may have one that is not exact.</summary>
    public Interval Scale { get; init; } = PowerOfTwo(0);

    /// <summary>So many of the result's lowest values are zeros that the input does not have.</summary>
    public int AddedZeros { get; init; }

    /// <summary>How often each of the input's values occurs in the result.</summary>
    public int Multiplicity { get; init; } = 1;

    public static Interval PowerOfTwo(long exponent) => new(Unbounded.One.ScaleB(exponent), Unbounded.One.ScaleB(exponent));

    /// <summary>The way back through this stage, and then through the one before it.</summary>
    public ValueMap Then(ValueMap earlier) => this with
    {
        Radius = earlier.Radius.IsZero ? Radius : Directed.SumUp(Radius, Directed.QuotientUp(earlier.Radius, Scale.Lower)),
        Scale = new(Directed.ProductDown(Scale.Lower, earlier.Scale.Lower), Directed.ProductUp(Scale.Upper, earlier.Scale.Upper)),
        AddedZeros = AddedZeros + (earlier.AddedZeros * Multiplicity),
        Multiplicity = Multiplicity * earlier.Multiplicity,
    };

    /// <summary>At most the input's value that belongs to a μ of at least <paramref name="value"/>.</summary>
    public Unbounded Lower(Unbounded value) =>
        Directed.ProductDown(Directed.SumDown(Directed.SumDown(value, -Offset), -Radius), Scale.Lower);

    /// <summary>At least the input's value that belongs to a μ of at most <paramref name="value"/>.</summary>
    public Unbounded Upper(Unbounded value) => Directed.ProductUp(Directed.SumUp(Directed.SumUp(value, -Offset), Radius), Scale.Upper);
}
