using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction.Elimination;

/// <summary>
/// The tree of a factorisation, in which a column's parent is its first entry below the diagonal, and the length of each column. Both take
/// nearly linear time, whatever the fill. Columns are numbered so that each subtree is consecutive, and nothing recurses.
/// </summary>
internal sealed class EliminationTree
{
    /// <param name="matrix">Both triangles of a symmetric pattern.</param>
    /// <param name="order">Its rows in any order of elimination.</param>
    /// <param name="cancellation">Stops the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EliminationTree(SparseLines matrix, int[] order, CancellationToken cancellation)
    {
        int size = order.Length;
        (Order, Position, Parent) = (new int[size], new int[size], new int[size]);
        for (int column = 0; column < size; column++)
        {
            Position[order[column]] = column;
        }

        int[] parents = FindParents(matrix, order, Position, cancellation), renamed = Postorder(parents);
        for (int column = 0; column < size; column++)
        {
            (Order[renamed[column]], Position[order[column]]) = (order[column], renamed[column]);
            Parent[renamed[column]] = parents[column] == size ? size : renamed[parents[column]];
        }

        Lengths = CountColumns(matrix, cancellation);
    }

    /// <summary>The row of the matrix that each column of the factor belongs to.</summary>
    public int[] Order { get; }

    /// <summary>The inverse of <see cref="Order"/>.</summary>
    public int[] Position { get; }

    /// <summary>A root has the size of the matrix as its parent.</summary>
    public int[] Parent { get; }

    /// <summary>The entries of each column of the factor, from the diagonal down.</summary>
    public int[] Lengths { get; }

    /// <summary>Liu's method: each entry left of the diagonal makes its row the parent of the tree that it lies in so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] FindParents(SparseLines matrix, int[] order, int[] position, CancellationToken cancellation)
    {
        int size = order.Length;
        int[] parents = new int[size], shortcuts = new int[size];
        for (int row = 0; row < size; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            parents[row] = shortcuts[row] = size;
            foreach (int neighbour in matrix.Line(order[row]))
            {
                for (int column = position[neighbour], next; column < row; column = next)
                {
                    (next, shortcuts[column]) = (shortcuts[column], row);
                    parents[column] = next == size ? row : parents[column];
                }
            }
        }

        return parents;
    }

    /// <summary>A new name for each column. From the roots down, each takes the end of the range that its parent has left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Postorder(int[] parents)
    {
        int size = parents.Length;
        int[] subtree = new int[size + 1], end = new int[size + 1], renamed = new int[size];
        for (int column = 0; column < size; column++)
        {
            subtree[parents[column]] += ++subtree[column];
        }

        end[size] = size;
        for (int column = size - 1; column >= 0; column--)
        {
            renamed[column] = end[column] = end[parents[column]] - 1;
            end[parents[column]] -= subtree[column];
        }

        return renamed;
    }

    /// <summary>
    /// The method of Gilbert, Ng and Peyton. A row of the factor is the union of the paths from its entries up to itself. So it adds 1 at
    /// each entry, takes 1 away where two paths in a row meet and above its own column, and the lengths are the sums over subtrees.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] CountColumns(SparseLines matrix, CancellationToken cancellation)
    {
        int size = Order.Length;
        int[] lengths = new int[size + 1], lastEntry = new int[size], shortcuts = [.. Enumerable.Range(0, size + 1)];
        Array.Fill(lastEntry, -1);
        for (int column = 0; column < size; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            lengths[column] += lastEntry[column] < 0 ? 1 : 0;
            foreach (int neighbour in matrix.Line(Order[column]))
            {
                if (Position[neighbour] is var row && row > column)
                {
                    lengths[column]++;
                    lengths[lastEntry[row] < 0 ? size : FirstOpenAncestor(shortcuts, lastEntry[row])]--;
                    lastEntry[row] = column;
                }
            }

            // All that meets here has been counted, so the column is complete.
            lengths[Parent[column]] += lengths[column] - 1;
            shortcuts[column] = Parent[column];
        }

        return lengths;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstOpenAncestor(int[] shortcuts, int column)
    {
        while (shortcuts[column] != column)
        {
            column = shortcuts[column] = shortcuts[shortcuts[column]];
        }

        return column;
    }
}
