using System.Runtime.CompilerServices;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Narrows brackets until each spans one cell. A round counts at a few points in every open bracket, as many as fill the lanes,
/// and each count narrows the brackets of all the values that it says something about.
/// </summary>
internal readonly ref struct Multisection(Counter counter, ReadOnlySpan<int> ranks, Span<Bracket> brackets)
{
    /// <summary>The values are searched in groups of this many, which bounds the work space and makes progress even.</summary>
    private const int GroupSize = 1024;

    private readonly Grid grid = counter.Grid;
    private readonly ReadOnlySpan<int> ranks = ranks;
    private readonly Span<Bracket> brackets = brackets;

    public static void Narrow(Counter counter, ReadOnlySpan<int> ranks, Span<Bracket> brackets, WorkMonitor monitor)
    {
        for (int start = 0, length; start < ranks.Length; start += length)
        {
            length = Math.Min(GroupSize, ranks.Length - start);
            WorkMonitor part = monitor.Part((double)start / ranks.Length, (double)(start + length) / ranks.Length);
            new Multisection(counter, ranks.Slice(start, length), brackets.Slice(start, length)).NarrowGroup(part);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NarrowGroup(WorkMonitor monitor)
    {
        // An odd share of a batch still takes a pair of points around a guess.
        int room = 2 * (ranks.Length + counter.BatchSize);
        using Rented<long> keys = new(room);
        using Rented<Unbounded> points = new(room);
        using Rented<Tally> tallies = new(room);
        double firstDoubt = Survey().DoubtBits;
        while (Survey() is ( > 0 and int open, long doubt))
        {
            monitor.Report(1 - (doubt / firstDoubt));
            int chosen = ChooseKeys(keys.Span, share: Math.Max(1, counter.BatchSize / open));
            for (int i = 0; i < chosen; i++)
            {
                points.Span[i] = grid.Point(keys.Span[i]);
            }

            counter.Count(points.Span[..chosen], tallies.Span, monitor.Cancellation);
            Learn(keys.Span[..chosen], tallies.Span);
        }
    }

    /// <summary>The number of different open brackets, and the bits that bisection still has to find.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Open, long DoubtBits) Survey()
    {
        (int open, long doubt) = (0, 0);
        for (int i = 0; i < brackets.Length; i++)
        {
            if (brackets[i].IsOpen(grid))
            {
                open += RepeatsPrevious(i) ? 0 : 1;
                doubt += 1 + Math.Max(0, long.Log2(brackets[i].Width) - long.Log2(grid.Cell(brackets[i].High.Key)));
            }
        }

        return (open, doubt);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepeatsPrevious(int index) => index > 0 && brackets[index].Repeats(brackets[index - 1]);

    /// <summary>Every open bracket gets at least one key strictly inside it, so every round makes progress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseKeys(Span<long> keys, int share)
    {
        int chosen = 0;
        long cheapFrom = counter.CheapFrom;
        for (int i = 0; i < brackets.Length; i++)
        {
            if (brackets[i].IsOpen(grid) && !RepeatsPrevious(i))
            {
                chosen += brackets[i].ChooseKeys(grid, brackets[i].High.Key <= cheapFrom ? 1 : share, keys[chosen..]);
            }
        }

        return chosen;
    }

    /// <summary>Each count stands alone as a proof, so it does no harm if rounding makes two of them disagree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Learn(ReadOnlySpan<long> keys, ReadOnlySpan<Tally> tallies)
    {
        // The keys mostly rise, so the place of one count among the ranks is near that of the one before.
        int firstAbove = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            while (firstAbove > 0 && ranks[firstAbove - 1] >= tallies[i].Below)
            {
                firstAbove--;
            }

            while (firstAbove < ranks.Length && ranks[firstAbove] < tallies[i].Below)
            {
                firstAbove++;
            }

            if (firstAbove < ranks.Length)
            {
                brackets[firstAbove].Raise(new(keys[i], tallies[i]));
            }

            if (firstAbove > 0)
            {
                brackets[firstAbove - 1].Lower(new(keys[i], tallies[i]));
            }
        }

        for (int up = 1, down = brackets.Length - 2; up < brackets.Length; up++, down--)
        {
            brackets[up].Raise(brackets[up - 1].Low);
            brackets[down].Lower(brackets[down + 1].High);
        }
    }
}
