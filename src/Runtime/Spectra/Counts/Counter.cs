namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Says how many of a matrix's values lie below a point, and what such a count proves. A value's rank is the number of values
/// before it in ascending order.
/// </summary>
internal abstract class Counter
{
    public abstract Grid Grid { get; }

    /// <summary>A key above every value.</summary>
    public abstract long Top { get; }

    /// <summary>So many points cost as much as one.</summary>
    public abstract int BatchSize { get; }

    /// <summary>Points below this key cost much more, and are counted one at a time.</summary>
    public virtual long CheapFrom => 0;

    /// <summary>So many of the lowest values are known to be exactly 0, and the others not to be; null if that is not known.</summary>
    public virtual int? Zeros => null;

    public abstract void Count(ReadOnlySpan<Unbounded> points, Span<Tally> tallies, CancellationToken cancellation);

    /// <summary>No value that was counted at or above <paramref name="point"/> is below this.</summary>
    public abstract Unbounded Lower(Unbounded point);

    /// <summary>No value that was counted below <paramref name="point"/> is above this.</summary>
    public abstract Unbounded Upper(Unbounded point);

    /// <summary>Where to start the search for each of some ascending ranks.</summary>
    public virtual Bracket[] Start(ReadOnlySpan<int> ranks, CancellationToken cancellation)
    {
        var brackets = new Bracket[ranks.Length];
        brackets.AsSpan().Fill(new(0, Top));
        return brackets;
    }

    /// <summary>Adds guesses where they save time.</summary>
    /// <returns>The share of the monitor's work that this took.</returns>
    public virtual double Guess(ReadOnlySpan<int> ranks, Span<Bracket> brackets, WorkMonitor monitor) => 0;

    public int Count(long key, CancellationToken cancellation)
    {
        Tally tally = default;
        Count([Grid.Point(key)], new Span<Tally>(ref tally), cancellation);
        return tally.Below;
    }
}

/// <summary>The result of a count at one point.</summary>
/// <param name="Below">The number of values below the point.</param>
/// <param name="DeterminantBits">
/// log₂ of the magnitude of a smooth function that has the values as its roots, or NaN. It serves only for guesses.
/// </param>
internal readonly record struct Tally(int Below, double DeterminantBits = double.NaN);
