using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using static System.FormattableString;

namespace TraceBounds.Reduction.Elimination;

/// <summary>
/// The symbolic analysis of a symmetric pattern, which every shift and both precisions share. It groups the columns of the factor into
/// dense fronts, each of which comes after its children. It never changes.
/// </summary>
internal sealed class FrontTree
{
    public const long DefaultMaxBytes = 4_000_000_000;

    // Two fronts are joined if that stores at most so many zeros, plus this share of its entries. That costs less than a front.
    private const int FreeZeros = 40;
    private const double ZeroShare = 0.08;

    private readonly long maxBytes;
    private readonly int[] rows;

    /// <summary>Refuses a pattern whose factorisation needs more than <paramref name="maxBytes"/>, before it takes much memory.</summary>
    public FrontTree(SparseLines matrix, long maxBytes, WorkMonitor monitor)
    {
        const double OrderShare = 0.7;
        this.maxBytes = maxBytes;
        int[] order = MinimumDegree.Order(matrix, hopeless: Hopeless(maxBytes) / sizeof(double), monitor.Part(0, OrderShare));
        var tree = new EliminationTree(matrix, order, monitor.Cancellation);
        (Order, Position, Fronts) = (tree.Order, tree.Position, Join(tree));
        int[] frontOf = Link(tree);
        long rowCount = Measure();
        RequireRoom(FactorEntries, sizeof(double));
        (rows, Additions) = (new int[rowCount], new int[order.Length]);
        ListRows(matrix, frontOf, monitor.Part(OrderShare, 1));
    }

    /// <inheritdoc cref="EliminationTree.Order"/>
    public int[] Order { get; }

    /// <inheritdoc cref="EliminationTree.Position"/>
    public int[] Position { get; }

    public Front[] Fronts { get; }

    /// <summary>For each column, the sum of <see cref="FrontKernel.Additions"/> over the fronts that hold it.</summary>
    public int[] Additions { get; }

    public int LargestFront { get; private set; }

    public long FactorEntries { get; private set; }

    /// <summary>The most that the updates of finished fronts hold at one time.</summary>
    public long StackEntries { get; private set; }

    /// <summary>The sum of <see cref="Front.Work"/>.</summary>
    public double Work { get; private set; }

    /// <summary>The rows of a front in order, starting with its pivots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Rows(in Front front) => rows.AsSpan(front.RowStart, front.Size);

    /// <summary>Refuses a factorisation that keeps so many entries, besides its work space, if that passes the limit.</summary>
    public void RequireRoom(long kept, int entryBytes)
    {
        double bytes = (kept + ((double)LargestFront * LargestFront) + StackEntries) * entryBytes;
        if (bytes > maxBytes)
        {
            throw TooLarge(Invariant($"would take up to {Bytes(bytes)}, with {FactorEntries} entries in its factor"), maxBytes);
        }
    }

    /// <summary>A size is worked out in full up to here, so that a refusal under a low limit says what would do.</summary>
    public static double Hopeless(long maxBytes) => Math.Max(maxBytes, DefaultMaxBytes);

    public static InvalidOperationException TooLarge(string need, long maxBytes) => new(
        $"The factorisation of this sparse matrix {need}. The limit is {Bytes(maxBytes)}, and SpectrumOptions.MaxFactorBytes raises it.");

    public static string Bytes(double bytes) => bytes < 1e9 ? Invariant($"{bytes / 1e6:0.###} MB") : Invariant($"{bytes / 1e9:0.#} GB");

    /// <summary>Each column starts a front, which then takes in the fronts just before it for as long as they are its children.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Front[] Join(EliminationTree tree)
    {
        List<(Front Front, long Zeros)> done = [];
        for (int column = 0; column < tree.Order.Length; column++)
        {
            (Front front, long zeros) = (new() { First = column, Pivots = 1, Size = tree.Lengths[column] }, 0);
            while (front.First > 0 && tree.Parent[front.First - 1] <= column)
            {
                (Front child, long childZeros) = done[^1];
                Front joined = new() { First = child.First, Pivots = child.Pivots + front.Pivots, Size = child.Pivots + front.Size };
                long added = joined.Entries - child.Entries - front.Entries;
                if (added > 0 && added + zeros + childZeros > FreeZeros + (ZeroShare * joined.Entries))
                {
                    break;
                }

                (front, zeros) = (joined, added + zeros + childZeros);
                done.RemoveAt(done.Count - 1);
            }

            done.Add((front, zeros));
        }

        return [.. done.Select(entry => entry.Front)];
    }

    /// <returns>The front in which each column is a pivot, and after them the parent of a root.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Link(EliminationTree tree)
    {
        int[] frontOf = new int[Order.Length + 1];
        frontOf[^1] = Fronts.Length;
        for (int index = Fronts.Length - 1; index >= 0; index--)
        {
            ref Front front = ref Fronts[index];
            frontOf.AsSpan(front.First, front.Pivots).Fill(index);
            front.Parent = frontOf[tree.Parent[front.First + front.Pivots - 1]];
        }

        return frontOf;
    }

    /// <returns>The rows of all fronts together.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Measure()
    {
        long[] ofChildren = new long[Fronts.Length + 1];
        long rowCount = 0, stack = 0;
        for (int index = 0; index < Fronts.Length; index++)
        {
            ref Front front = ref Fronts[index];
            (front.RowStart, rowCount) = ((int)rowCount, rowCount + front.Size);
            (LargestFront, FactorEntries, Work) = (Math.Max(LargestFront, front.Size), FactorEntries + front.Entries, Work + front.Work);
            ofChildren[front.Parent] += front.UpdateEntries;
            stack += front.UpdateEntries - ofChildren[index];
            StackEntries = Math.Max(StackEntries, stack);
        }

        return rowCount;
    }

    /// <summary>A row lies in each front on the way from one of its entries up to its own front. The lists come out sorted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListRows(SparseLines matrix, int[] frontOf, WorkMonitor monitor)
    {
        int[] filled = new int[Fronts.Length];
        bool Append(int index, int row)
        {
            ref Front front = ref Fronts[index];
            int at = front.RowStart + filled[index];
            if (filled[index] > 0 && rows[at - 1] == row)
            {
                return false;
            }

            (rows[at], filled[index], Additions[row]) = (row, filled[index] + 1, Additions[row] + FrontKernel.Additions(front.Pivots));
            return true;
        }

        for (int row = 0; row < Order.Length; row++)
        {
            monitor.Report((double)row / Order.Length);
            Append(frontOf[row], row);
            foreach (int neighbour in matrix.Line(Order[row]))
            {
                for (int index = frontOf[Position[neighbour]]; index < frontOf[row] && Append(index, row);)
                {
                    index = Fronts[index].Parent;
                }
            }
        }
    }
}

/// <summary>Some consecutive columns of the factor, which are eliminated together in one dense matrix.</summary>
internal struct Front
{
    public int First;
    public int Pivots;

    /// <summary>Its rows, the pivots included.</summary>
    public int Size;

    /// <summary>The front that takes its update, or the number of fronts for a root.</summary>
    public int Parent;

    public int RowStart;

    /// <summary>Of its columns of the factor.</summary>
    public readonly long Entries => Triangle(Size) - UpdateEntries;

    public readonly long UpdateEntries => Triangle(Size - Pivots);

    /// <summary>About its time, for which moving an entry counts as some multiplications.</summary>
    public readonly double Work => (double)Size * Size * (Pivots + FrontKernel.Width);

    private static long Triangle(long side) => side * (side + 1) / 2;
}
