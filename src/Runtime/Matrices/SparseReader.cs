using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>Copies a <see cref="Sparse"/> view, checks the copy, and puts it in order without duplicates or zeros.</summary>
internal static class SparseReader
{
    /// <summary>The rows and the columns of the matrix, which are the same object if it is symmetric.</summary>
    public static (SparseLines Rows, SparseLines Columns) Read(in Sparse matrix, CancellationToken cancellation)
    {
        Sizes.RequireRows(matrix.Rows);
        bool byRows = matrix.Format != SparseFormat.ByColumns;
        (int count, int length) = byRows ? (matrix.Rows, matrix.Columns) : (matrix.Columns, matrix.Rows);
        if (Math.Max(count, length) >= Array.MaxLength)
        {
            throw new ArgumentException(Invariant($"Expected a sparse matrix with sides below {Array.MaxLength}."), nameof(matrix));
        }

        (int[] outer, int[] indices, double[] values) = ([.. matrix.Outer], [.. matrix.Inner], new double[matrix.Inner.Length]);
        matrix.Doubles.CopyTo(values);
        Magnitudes.Widen(matrix.Singles, values);
        RequireIndices(indices, length, matrix.InnerName, byRows ? "column" : "row");
        if (matrix.Format == SparseFormat.Triplets)
        {
            RequireIndices(outer, count, matrix.OuterName, "row");
        }
        else
        {
            RequireStarts(outer, values.Length);
        }

        RequireFinite(matrix.Format, outer, indices, values);
        cancellation.ThrowIfCancellationRequested();
        SparseLines lines = matrix.Format == SparseFormat.Triplets
            ? Group(count, length, outer, indices, values)
            : new(length, outer, indices, values);
        Tidy(lines, byRows, cancellation);
        SparseLines across = lines.Transposed();
        cancellation.ThrowIfCancellationRequested();
        return matrix.IsMirrored ? Mirror(lines, across)
            : lines.HasEntriesOf(across) ? (lines, lines)
            : byRows ? (lines, across) : (across, lines);
    }

    private static void RequireIndices(int[] indices, int limit, string span, string line)
    {
        if (indices.AsSpan().IndexOfAnyExceptInRange(0, limit - 1) is >= 0 and var at)
        {
            throw new ArgumentException(Invariant($"{span}[{at}] is {indices[at]}; expected a {line} from 0 to {limit - 1}."), span);
        }
    }

    private static void RequireStarts(int[] starts, int entries)
    {
        for (int at = 0; at < starts.Length; at++)
        {
            string? expected = at == 0 && starts[at] != 0 ? "0"
                : at > 0 && starts[at] < starts[at - 1] ? Invariant($"at least the {starts[at - 1]} before it")
                : starts[at] > entries ? Invariant($"at most the number of values, {entries}")
                : at == starts.Length - 1 && starts[at] < entries ? Invariant($"the number of values, {entries}")
                : null;
            if (expected is not null)
            {
                throw new ArgumentException(Invariant($"starts[{at}] is {starts[at]}; expected {expected}."), nameof(starts));
            }
        }
    }

    private static void RequireFinite(SparseFormat format, int[] outer, int[] indices, double[] values)
    {
        if (!double.IsFinite(Magnitudes.Of(values).RequireThread().Largest))
        {
            int at = Array.FindIndex(values, value => !double.IsFinite(value));
            int line = format == SparseFormat.Triplets ? outer[at] : Array.FindLastIndex(outer, start => start <= at);
            (int row, int column) = format == SparseFormat.ByColumns ? (indices[at], line) : (line, indices[at]);
            throw BadValue.Refusal(nameof(values), at, values[at], Invariant($" (row {row}, column {column})"));
        }
    }

    /// <summary>Sorts triplets into their rows, and keeps their order within each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SparseLines Group(int count, int length, int[] rows, int[] columns, double[] values)
    {
        var lines = new SparseLines(length, SparseLines.StartsOf(rows, count), new int[values.Length], new double[values.Length]);
        int[] next = [.. lines.Starts];
        for (int at = 0; at < values.Length; at++)
        {
            int to = next[rows[at]]++;
            (lines.Indices[to], lines.Values[to]) = (columns[at], values[at]);
        }

        return lines;
    }

    /// <summary>Sums duplicates, drops zeros and sorts each line, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tidy(SparseLines lines, bool byRows, CancellationToken cancellation)
    {
        (int[] starts, int[] indices, double[] values) = (lines.Starts, lines.Indices, lines.Values);

        // Where each index was last put. A place that now holds another index, or lies before this line, is stale.
        int[] places = new int[lines.Length];
        for (int line = 0, at = 0, kept = 0; line < lines.Count; starts[++line] = kept)
        {
            cancellation.ThrowIfCancellationRequested();
            (int first, int end, bool isSorted) = (kept, kept, true);
            for (; at < starts[line + 1]; at++)
            {
                int index = indices[at], place = places[index];
                if (place >= first && place < end && indices[place] == index)
                {
                    values[place] += values[at];
                    continue;
                }

                isSorted &= end == first || indices[end - 1] < index;
                (indices[end], values[end], places[index]) = (index, values[at], end);
                end++;
            }

            for (int place = first; place < end; place++)
            {
                (indices[kept], values[kept]) = (indices[place], values[place]);
                kept += double.IsFinite(values[kept]) ? values[kept] == 0 ? 0 : 1 : throw Overflow(line, indices[kept], byRows);
            }

            if (!isSorted)
            {
                indices.AsSpan(first..kept).Sort(values.AsSpan(first..kept));
            }
        }
    }

    private static ArgumentException Overflow(int line, int index, bool byRows, string parameter = "values") => new(
        Invariant($"The values for row {(byRows ? line : index)}, column {(byRows ? index : line)} add up to more than a double holds."),
        parameter);

    private static (SparseLines, SparseLines) Mirror(SparseLines matrix, SparseLines across)
    {
        SparseLines whole = matrix.WithPlacesOf(across).Select((line, index, value) =>
        {
            double image = line == index ? 0 : across.ValueAt(line, index);
            return value == 0 || image == 0 ? Doubled<Lanes1>.From(value + image) : throw new ArgumentException(
                Invariant($"The entries ({line}, {index}) and ({index}, {line}) are both stored; with AsSymmetric, expected one of them."),
                nameof(matrix));
        });
        return (whole, whole);
    }
}
