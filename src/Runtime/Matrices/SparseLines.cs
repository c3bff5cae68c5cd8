using System.Runtime.CompilerServices;

namespace TraceBounds.Matrices;

/// <summary>The rows or the columns of a sparse matrix, in memory of their own. They never change.</summary>
/// <param name="Length">The length of each line.</param>
/// <param name="Starts">Where each line starts among the entries, and where the last one ends.</param>
/// <param name="Indices">The place of each entry in its line, which no other has. There may be room to spare after the last.</param>
/// <param name="Values">The entries.</param>
/// <param name="Lows">What has to be added to each, where a double cannot hold it.</param>
internal sealed record SparseLines(int Length, int[] Starts, int[] Indices, double[] Values, double[]? Lows = null)
{
    public int Count => Starts.Length - 1;

    public int Entries => Starts[^1];

    public Magnitudes Range => Magnitudes.Of(Values.AsSpan(0, Entries));

    public int LongestLine => Enumerable.Range(0, Count).Max(line => Starts[line + 1] - Starts[line]);

    public int FilledLines => Enumerable.Range(0, Count).Count(line => Starts[line + 1] > Starts[line]);

    public Doubled<Lanes1> this[int at]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(new(Values[at]), new(Lows is null ? 0 : Lows[at]));
    }

    /// <summary>Where each line starts, if the entries are sorted into the lines that are named for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] StartsOf(ReadOnlySpan<int> lines, int count)
    {
        int[] starts = new int[checked(count + 1)];
        foreach (int line in lines)
        {
            starts[line + 1]++;
        }

        for (int line = 0; line < count; line++)
        {
            starts[line + 1] += starts[line];
        }

        return starts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Line(int line) => Indices.AsSpan(Starts[line], Starts[line + 1] - Starts[line]);

    /// <summary>The lines that cross these, each with its entries in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparseLines Transposed()
    {
        int[] starts = StartsOf(Indices.AsSpan(0, Entries), Length), next = [.. starts], indices = new int[Entries];
        double[] values = new double[Entries];
        double[]? lows = Lows is null ? null : new double[Entries];
        for (int line = 0; line < Count; line++)
        {
            for (int at = Starts[line]; at < Starts[line + 1]; at++)
            {
                int to = next[Indices[at]]++;
                (indices[to], values[to]) = (line, Values[at]);
                lows?[to] = Lows![at];
            }
        }

        return new(Count, starts, indices, values, lows);
    }

    public bool HasEntriesOf(SparseLines other) =>
        Length == other.Length
        && Starts.AsSpan().SequenceEqual(other.Starts)
        && Indices.AsSpan(0, Entries).SequenceEqual(other.Indices.AsSpan(0, Entries))
        && Values.AsSpan(0, Entries).SequenceEqual(other.Values.AsSpan(0, Entries))
        && Lows.AsSpan().SequenceEqual(other.Lows);

    /// <summary>Passes the line, the index and the value of each entry.</summary>
    public void ForEach(Action<int, int, double> visit)
    {
        for (int line = 0; line < Count; line++)
        {
            for (int at = Starts[line]; at < Starts[line + 1]; at++)
            {
                visit(line, Indices[at], Values[at]);
            }
        }
    }

    /// <summary>The same pattern, with each value replaced by what its line, its index and it give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparseLines Select(Func<int, int, double, Doubled<Lanes1>> entry)
    {
        double[] values = new double[Entries];
        double[]? lows = null;
        for (int line = 0; line < Count; line++)
        {
            for (int at = Starts[line]; at < Starts[line + 1]; at++)
            {
                Doubled<Lanes1> value = entry(line, Indices[at], Values[at]);
                values[at] = value.High.Value;
                if (value.Low.Value != 0)
                {
                    (lows ??= new double[Entries])[at] = value.Low.Value;
                }
            }
        }

        return this with { Values = values, Lows = lows };
    }

    /// <summary>Of lines whose entries are in order: a value, or 0 if it is not stored.</summary>
    public double ValueAt(int line, int index) => Line(line).BinarySearch(index) is >= 0 and var at ? Values[Starts[line] + at] : 0;

    /// <summary>Of two sets of lines whose entries are in order: the places of both, with the values of this one and else zeros.</summary>
    public SparseLines WithPlacesOf(SparseLines other)
    {
        int room = checked(Entries + other.Entries), count = 0;
        (int[] starts, int[] indices, double[] values) = (new int[Starts.Length], new int[room], new double[room]);
        for (int line = 0; line < Count; starts[++line] = count)
        {
            for (int at = Starts[line], theirs = other.Starts[line]; at < Starts[line + 1] || theirs < other.Starts[line + 1]; count++)
            {
                int index = at < Starts[line + 1] ? Indices[at] : Length;
                int otherIndex = theirs < other.Starts[line + 1] ? other.Indices[theirs] : Length;
                (indices[count], values[count]) = index <= otherIndex ? (index, Values[at++]) : (otherIndex, 0);
                theirs += otherIndex <= index ? 1 : 0;
            }
        }

        return new(Length, starts, indices, values);
    }
}
