using TraceBounds.Numerics;

namespace TraceBounds.Bounds;

/// <summary>An <see cref="Enclosure"/> whose ends need not fit a double.</summary>
internal readonly record struct Interval(Wide Lower, Wide Upper)
{
    /// <summary>What two enclosures of one value say together.</summary>
    public Interval Intersect(Interval other) => new(Wide.Max(Lower, other.Lower), Wide.Min(Upper, other.Upper));

    public Enclosure RoundOutward() => new(Lower.RoundDown(), Upper.RoundUp());
}
