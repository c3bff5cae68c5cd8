using static System.FormattableString;

namespace TraceBounds;

/// <summary>An interval that certainly contains an exact value, whatever rounding occurred on the way.</summary>
/// <param name="Lower">Not above the value.</param>
/// <param name="Upper">Not below the value; +∞ if no double is.</param>
public readonly record struct Enclosure(double Lower, double Upper)
{
    /// <summary>Formats the interval for any locale.</summary>
    /// <returns><c>[Lower, Upper]</c>, with digits that parse back to the same doubles.</returns>
    public override string ToString() => Invariant($"[{Lower}, {Upper}]");
}
