using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using static System.FormattableString;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction.Elimination;

/// <summary>Forms AᵀA of a sparse matrix in extended precision. docs/proofs/sparse.md derives its error.</summary>
internal static class Gram
{
    /// <summary>A long column is summed in groups of so many rows, so that a term meets few additions.</summary>
    private const int GroupRows = 1024;

    /// <summary>An index and the two parts of a value.</summary>
    private const int EntryBytes = sizeof(int) + (2 * sizeof(double));

    // The shares of the time up to the end of the count, and of the products. The rest is the analysis.
    private const double CountShare = 0.1;
    private const double ProductShare = 0.4;

    /// <summary>The products that forming it takes, which also bound its entries.</summary>
    public static double Cost(SparseLines rows) => Enumerable.Range(0, rows.Count).Sum(row => Math.Pow(rows.Line(row).Length, 2));

    public static SymmetricForm Of(SparseLines rows, SparseLines columns, long maxBytes, WorkMonitor monitor, string lineName = "row")
    {
        int longestRow = rows.LongestLine, longestColumn = columns.LongestLine;
        if (!Fits((double)longestRow * longestRow, maxBytes))
        {
            int line = Enumerable.Range(0, rows.Count).First(row => rows.Line(row).Length == longestRow);
            throw TooLarge((double)longestRow * longestRow, maxBytes, Invariant($", because {lineName} {line} has {longestRow} entries"));
        }

        int[] starts = CountEntries(rows, columns, maxBytes, monitor.Part(0, CountShare));
        var gram = new SparseLines(columns.Count, starts, new int[starts[^1]], new double[starts[^1]], new double[starts[^1]]);
        AddProducts(rows, columns, gram, monitor.Part(CountShare, ProductShare));
        int depth = Math.Min(longestColumn, GroupRows) + ((longestColumn + GroupRows - 1) / GroupRows);
        return SymmetricForm.Of(gram, longestRow * BoundedProduct.Share(depth), maxBytes, monitor.Part(ProductShare, 1));
    }

    private static bool Fits(double entries, double maxBytes) => entries * EntryBytes <= maxBytes && entries <= Array.MaxLength / 2;

    private static InvalidOperationException TooLarge(double entries, long maxBytes, string cause) => FrontTree.TooLarge(
        Invariant($"needs at least {FrontTree.Bytes(entries * EntryBytes)}, for {entries:0} entries of AᵀA{cause}"), maxBytes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] CountEntries(SparseLines rows, SparseLines columns, long maxBytes, WorkMonitor monitor)
    {
        int[] starts = new int[columns.Count + 1], seenBefore = new int[columns.Count];
        for (int j = 0, count = 0; j < columns.Count; starts[++j] = count)
        {
            monitor.Report((double)j / columns.Count);
            foreach (int row in columns.Line(j))
            {
                foreach (int i in rows.Line(row))
                {
                    (count, seenBefore[i]) = (count + (seenBefore[i] > j ? 0 : 1), j + 1);
                }
            }

            if (!Fits(count, FrontTree.Hopeless(maxBytes)))
            {
                throw TooLarge(count, maxBytes, "");
            }
        }

        return Fits(starts[^1], maxBytes) ? starts : throw TooLarge(starts[^1], maxBytes, "");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProducts(SparseLines rows, SparseLines columns, SparseLines gram, WorkMonitor monitor)
    {
        var sums = new Extended[gram.Count];
        int[] seenBefore = new int[gram.Count];
        for (int j = 0, count = 0; j < gram.Count; j++)
        {
            monitor.Report((double)j / gram.Count);
            for (int start = columns.Starts[j], end; start < columns.Starts[j + 1]; start = end)
            {
                end = start + Math.Min(GroupRows, columns.Starts[j + 1] - start);
                for (int at = start; at < end; at++)
                {
                    for (int row = columns.Indices[at], other = rows.Starts[row]; other < rows.Starts[row + 1]; other++)
                    {
                        int i = rows.Indices[other];
                        sums[i] = Extended.MultiplyAdd(rows[other], columns[at], sums[i]);
                        if (seenBefore[i] <= j)
                        {
                            (gram.Indices[count++], seenBefore[i]) = (i, j + 1);
                        }
                    }
                }

                for (int at = gram.Starts[j]; at < count; at++)
                {
                    Extended total = gram[at] + sums[gram.Indices[at]];
                    (gram.Values[at], gram.Lows![at], sums[gram.Indices[at]]) = (total.High.Value, total.Low.Value, default);
                }
            }
        }
    }
}
