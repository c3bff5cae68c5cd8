using System.Runtime.CompilerServices;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction.Elimination;

/// <summary>
/// The graph of a symmetric matrix part of the way through its elimination, in little more room than the matrix. A node is a variable until
/// it is eliminated, and then an element, which stands for the clique of its variables.
/// </summary>
internal sealed class QuotientGraph
{
    /// <summary>A row with more entries than this times the root of the size is left out, or every step would have to read it.</summary>
    private const int DenseFactor = 10;

    private int free;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public QuotientGraph(SparseLines matrix)
    {
        int size = matrix.Count, dense = (int)(DenseFactor * Math.Sqrt(size));
        Nodes = new Node[size];
        for (int i = 0; i < size; i++)
        {
            Nodes[i].Weight = matrix.Line(i).Length > dense ? 0 : 1;
        }

        // The lists never hold more than at first, and the rest is room for new elements between two compactions.
        Pool = new int[checked(matrix.Entries + (matrix.Entries / 4) + (2 * size))];
        for (int i = 0; i < size; i++)
        {
            ref Node node = ref Nodes[i];
            node.Start = free;
            foreach (int j in node.Weight == 0 ? [] : matrix.Line(i))
            {
                Pool[free] = j;
                free += j == i ? 0 : Nodes[j].Weight;
            }

            node.Degree = node.Length = free - node.Start;
        }
    }

    public Node[] Nodes { get; }

    /// <summary>The lists of all nodes.</summary>
    public int[] Pool { get; }

    /// <summary>A variable's elements and then its neighbours, or an element's variables. Any of them may have gone since.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> List(in Node node) => Pool.AsSpan(node.Start, node.Length);

    /// <summary>Room for a new list, which may move all the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Reserve(int length)
    {
        if (Pool.Length - free < length)
        {
            Compact();
        }

        return Pool.AsSpan(free, length);
    }

    /// <summary>Gives a node the start of that room as its list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit(ref Node node, int length)
    {
        (node.Start, node.Length) = (free, length);
        free += length;
    }

    /// <summary>Each list that is in use lends its first place to its owner's name, so that one pass can find it and move it up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Compact()
    {
        for (int i = 0; i < Nodes.Length; i++)
        {
            if (Nodes[i].Length > 0)
            {
                int start = Nodes[i].Start;
                (Nodes[i].Start, Pool[start]) = (Pool[start], ~i);
            }
            else
            {
                Nodes[i].Start = 0;
            }
        }

        int end = free;
        free = 0;
        for (int at = 0; at < end; at++)
        {
            if (Pool[at] < 0)
            {
                ref Node owner = ref Nodes[~Pool[at]];
                Pool[at] = owner.Start;
                Array.Copy(Pool, at, Pool, free, owner.Length);
                at += owner.Length - 1;
                Commit(ref owner, owner.Length);
            }
        }
    }

    /// <summary>A variable or an element. One that has gone has no weight and no list.</summary>
    internal struct Node
    {
        public int Start;
        public int Length;

        /// <summary>How many of a variable's list are elements.</summary>
        public int Elements;

        /// <summary>The rows that a variable stands for. It is 0 for an element.</summary>
        public int Weight;

        /// <summary>For a variable, a bound on the weight of its neighbours. For an element, the weight of its variables.</summary>
        public int Degree;

        /// <summary>The last step at which a variable lay in the new element, or at which an element met it.</summary>
        public int Step;

        /// <summary>At that step, an element's weight outside the new one, or a variable's hash.</summary>
        public int Outside;

        /// <summary>The last variable whose list was seen to hold this node, in the search for twins.</summary>
        public int Seen;
    }
}
