using System.Runtime.CompilerServices;

namespace TraceBounds.Spectra.Counts;

/// <summary>A key of the <see cref="Grid"/>, and what was counted there. An end that a bound gave has no count.</summary>
internal readonly record struct Probe(long Key, Tally Tally)
{
    public Probe(long key)
        : this(key, new Tally(Below: -1))
    {
    }
}

/// <summary>What is known of one value during a search, and the choice of where to count next.</summary>
/// <param name="low">The value is at or above this key, as far as a count can tell.</param>
/// <param name="high">The value is at or below this key, likewise.</param>
internal struct Bracket(long low, long high)
{
    public Probe Low = new(low);
    public Probe High = new(high);

    /// <summary>A solver's key for the value, or 0. It is never trusted.</summary>
    public long Guess;

    // Each of several margins around a guess is this many bits narrower than the one before. A miss widens them by as much.
    private const int MarginBits = 2;

    // From this many keys on, half of them divide the bracket evenly, so that a poor guess costs only one bit.
    private const int HedgedShare = 8;

    // The end that was replaced last.
    private Probe outer = new(0);

    // The widest stretch that is known to hold this value alone, which stands in for the distance to the next.
    private long gap;

    // The width that the last guess would have left, had it been right.
    private long expectedWidth = long.MaxValue;
    private int misses;

    public readonly long Width => High.Key - Low.Key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsOpen(in Grid grid) => grid.Next(Low.Key) < High.Key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool Repeats(in Bracket other) => Low.Key == other.Low.Key && High.Key == other.High.Key && Guess == other.Guess;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Raise(in Probe probe)
    {
        if (probe.Key > Low.Key)
        {
            (outer, Low) = (Low, probe);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Lower(in Probe probe)
    {
        if (probe.Key < High.Key)
        {
            (outer, High) = (High, probe);
        }
    }

    /// <summary>Writes at least one key, and at most two or <paramref name="share"/>, strictly inside an open bracket.</summary>
    /// <returns>The number of keys.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ChooseKeys(in Grid grid, int share, Span<long> keys)
    {
        misses += Width > expectedWidth ? 1 : 0;
        expectedWidth = long.MaxValue;
        int chosen = 0;
        if (Estimate() is (long guess, double error))
        {
            double margin = Math.ScaleB(Math.Max(error, grid.Cell(guess) / 2.0), MarginBits * misses);
            chosen = Surround(grid, guess, margin, pairs: share >= HedgedShare ? share / 4 : 1, keys);
        }

        return chosen + Divide(grid, share - chosen, keys[chosen..]);
    }

    /// <summary>From the determinant where three counts have only this value among them, and otherwise the solver's guess.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (long Key, double Error)? Estimate()
    {
        (Probe near, Probe far) = outer.Key < Low.Key ? (Low, High) : (High, Low);
        bool isAlone = Low.Tally.Below >= 0 && High.Tally.Below == Low.Tally.Below + 1 && outer.Tally.Below == near.Tally.Below;
        if (!isAlone || Interpolation.Share(outer, near, far) is not (>= 0 and double share))
        {
            return Guess == 0 ? null : (Math.Clamp(Guess, Low.Key, High.Key), 0);
        }

        gap = Math.Max(gap, Math.Abs(far.Key - outer.Key));
        long key = Math.Clamp(near.Key + (long)(share * (far.Key - near.Key)), Low.Key, High.Key);

        // An interpolant errs by the product of its distances to the three counts, in units of the distance at which the model fails.
        double distances = (double)(key - Low.Key) * (High.Key - key) * Math.Abs(key - outer.Key);
        return (key, distances / gap / gap);
    }

    /// <summary>Counts on both sides of a guess. One pair is not worth its two counts unless it would gain two bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Surround(in Grid grid, long guess, double margin, int pairs, Span<long> keys)
    {
        if (margin > Width / (pairs == 1 ? 8.0 : 2.0))
        {
            return 0;
        }

        int chosen = 0;
        long cell = grid.Cell(guess), reach = (long)margin;
        expectedWidth = 2 * (reach + cell);

        // Near the end, the pairs take the cells next to the guess one by one.
        for (int pair = pairs - 1; pair >= 0; pair--, reach >>= MarginBits)
        {
            long distance = Math.Max(reach - (cell / 2), pair * cell);
            long below = guess - distance > Low.Key ? grid.Floor(guess - distance) : Low.Key;
            long above = distance < High.Key - guess ? grid.Next(grid.Floor(guess + distance)) : High.Key;
            if (below > Low.Key && below < High.Key)
            {
                keys[chosen++] = below;
            }

            if (above < High.Key)
            {
                keys[chosen++] = above;
            }
        }

        return chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly int Divide(in Grid grid, int share, Span<long> keys)
    {
        long step = Width / (Math.Max(0, share) + 1), key = Low.Key;
        int chosen = 0;
        while (chosen < share && (key = Math.Max(grid.Next(key), grid.Floor(Low.Key + ((chosen + 1) * step)))) < High.Key)
        {
            keys[chosen++] = key;
        }

        return chosen;
    }
}
