namespace TraceBounds.Enclosures;

/// <summary>An <see cref="Enclosure"/> whose ends need not fit a double.</summary>
internal readonly record struct Interval(Unbounded Lower, Unbounded Upper)
{
    /// <summary>What two enclosures of one value say together.</summary>
    public Interval Intersect(Interval other) => new(Unbounded.Max(Lower, other.Lower), Unbounded.Min(Upper, other.Upper));

    /// <summary>Whether an interval of positive numbers is no wider than this share of its lower end. [0, 0] is too.</summary>
    public bool IsWithin(double share) => !(Upper - Lower > Lower * share);

    public Interval Negated() => new(-Upper, -Lower);

    public Enclosure RoundOutward() => new(Lower.RoundDown(), Upper.RoundUp());

    /// <summary>κ, from the two ends of a matrix that has <paramref name="count"/> values.</summary>
    public static Enclosure ConditionNumber(Interval smallest, Interval largest, int count)
    {
        if (smallest.Upper.IsZero)
        {
            return new(double.PositiveInfinity, double.PositiveInfinity);
        }

        double lower = Math.Max(1, Directed.QuotientDown(largest.Lower, smallest.Upper).RoundDown());
        double upper = smallest.Lower.IsZero ? double.PositiveInfinity
            : count == 1 ? 1
            : Directed.QuotientUp(largest.Upper, smallest.Lower).RoundUp();
        return new(lower, upper);
    }
}
