namespace TraceBounds.Enclosures;

/// <summary>An <see cref="Enclosure"/> whose ends need not fit a double.</summary>
internal readonly record struct Interval(Unbounded Lower, Unbounded Upper)
{
    /// <summary>What two enclosures of one value say together.</summary>
    public Interval Intersect(Interval other) => new(Unbounded.Max(Lower, other.Lower), Unbounded.Min(Upper, other.Upper));

    public Interval Negated() => new(-Upper, -Lower);

    public Enclosure RoundOutward() => new(Lower.RoundDown(), Upper.RoundUp());
}
