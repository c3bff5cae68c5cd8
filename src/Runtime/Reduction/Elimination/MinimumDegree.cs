using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using Node = TraceBounds.Reduction.Elimination.QuotientGraph.Node;

namespace TraceBounds.Reduction.Elimination;

/// <summary>
/// An order of elimination with little fill, by the approximate minimum degree method of Amestoy, Davis and Duff (SIAM J. Matrix Anal.
/// Appl. 17, 1996). Any order gives certified results, so nothing here needs a proof.
/// </summary>
internal sealed class MinimumDegree
{
    private const int None = -1;

    private readonly QuotientGraph graph;
    private readonly DegreeLists lists;

    // The rows that a variable stands for form a ring, and so can be joined in one step.
    private readonly int[] nextInRing;

    // The variables of the new element by their hashes.
    private readonly int[] firstWithHash;
    private readonly int[] nextWithHash;

    private readonly List<int> order;
    private int weightLeft;
    private int step;
    private int comparison;

    private MinimumDegree(SparseLines matrix)
    {
        int size = matrix.Count;
        (graph, lists, order) = (new(matrix), new(size), new(size));
        (nextInRing, firstWithHash, nextWithHash) = ([.. Enumerable.Range(0, size)], new int[size], new int[size]);
        Array.Fill(firstWithHash, None);
    }

    /// <summary>The rows of a symmetric matrix in the order of their elimination.</summary>
    /// <param name="matrix">Both triangles of its pattern.</param>
    /// <param name="hopeless">Once the factor is sure to have more entries than this, the rest is ordered as it stands.</param>
    /// <param name="monitor">Is told of the work.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Order(SparseLines matrix, double hopeless, WorkMonitor monitor)
    {
        var method = new MinimumDegree(matrix);
        List<int> dense = method.Start();
        for (double entries = 0, clique = 0; method.weightLeft > 0;)
        {
            monitor.Report((double)method.order.Count / matrix.Count);
            int pivot = method.lists.TakeLeast(), weight = method.graph.Nodes[pivot].Weight;
            if (entries + (clique * clique) > hopeless)
            {
                method.Emit(pivot);
                continue;
            }

            clique = method.Eliminate(pivot);
            entries += weight * clique;
        }

        return [.. method.order, .. dense];
    }

    /// <returns>The dense rows, which come last.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> Start()
    {
        List<int> dense = [];
        for (int i = 0; i < graph.Nodes.Length; i++)
        {
            if (graph.Nodes[i].Weight == 0)
            {
                dense.Add(i);
                continue;
            }

            lists.Add(i, graph.Nodes[i].Degree);
            weightLeft++;
        }

        return dense;
    }

    /// <returns>The weight of the new element.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Eliminate(int pivot)
    {
        step++;
        Emit(pivot);
        Span<int> clique = FormElement(pivot);
        MeasureElements(clique);
        foreach (int variable in clique)
        {
            Prune(variable, pivot);
        }

        foreach (int variable in clique)
        {
            MergeTwins(variable);
        }

        return SetDegrees(pivot, clique);
    }

    /// <summary>Appends the rows of a variable to the order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Emit(int variable)
    {
        for (int row = variable, left = graph.Nodes[variable].Weight; left > 0; left--, row = nextInRing[row])
        {
            order.Add(row);
        }

        weightLeft -= graph.Nodes[variable].Weight;
        graph.Nodes[variable].Weight = 0;
    }

    /// <summary>Turns the pivot into the element of all the variables that it reaches. That absorbs its own elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> FormElement(int pivot)
    {
        Node[] nodes = graph.Nodes;
        Span<int> clique = graph.Reserve(nodes[pivot].Degree), own = graph.List(nodes[pivot]);
        int count = 0, elements = nodes[pivot].Elements;
        for (int k = 0; k <= elements; k++)
        {
            foreach (int variable in k < elements ? graph.List(nodes[own[k]]) : own[elements..])
            {
                ref Node node = ref nodes[variable];
                if (node.Weight > 0 && node.Step != step)
                {
                    (node.Step, clique[count++]) = (step, variable);
                    lists.Remove(variable, node.Degree);
                }
            }

            nodes[k < elements ? own[k] : pivot].Length = 0;
        }

        graph.Commit(ref nodes[pivot], count);
        return clique[..count];
    }

    /// <summary>Finds the weight that each element has outside the new one, if the two meet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureElements(Span<int> clique)
    {
        Node[] nodes = graph.Nodes;
        foreach (int variable in clique)
        {
            int weight = nodes[variable].Weight;
            foreach (int element in graph.List(nodes[variable])[..nodes[variable].Elements])
            {
                ref Node node = ref nodes[element];
                (node.Outside, node.Step) = ((node.Step == step ? node.Outside : node.Degree) - weight, step);
            }
        }
    }

    /// <summary>Drops from a variable's list what the new element covers, and bounds its degree outside that element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prune(int variable, int pivot)
    {
        Node[] nodes = graph.Nodes;
        ref Node node = ref nodes[variable];
        Span<int> list = graph.List(node);
        (int kept, long outside, uint hash) = (0, 0, 0);
        foreach (int element in list[..node.Elements])
        {
            // An element that lies within the new one is absorbed too.
            ref Node other = ref nodes[element];
            other.Length = other.Outside == 0 ? 0 : other.Length;
            if (other.Length > 0)
            {
                (list[kept++], outside, hash) = (element, outside + other.Outside, hash + (uint)element);
            }
        }

        int elements = kept;
        foreach (int neighbour in list[node.Elements..])
        {
            ref Node other = ref nodes[neighbour];
            if (other.Weight > 0 && other.Step != step)
            {
                (list[kept++], outside, hash) = (neighbour, outside + other.Weight, hash + (uint)neighbour);
            }
        }

        if (kept == 0)
        {
            // It has no neighbour outside, so it follows the pivot without any fill.
            Emit(variable);
            node.Length = 0;
            return;
        }

        // The pivot, or one of its elements, has left a place for the new element, which goes first.
        list[kept] = list[elements];
        list[elements] = list[0];
        list[0] = pivot;
        (node.Length, node.Elements, node.Degree) = (kept + 1, elements + 1, (int)Math.Min(node.Degree, outside));
        node.Outside = (int)(hash % (uint)nodes.Length);
        (nextWithHash[variable], firstWithHash[node.Outside]) = (firstWithHash[node.Outside], variable);
    }

    /// <summary>Joins the variables with the hash of this one that have the same lists. They are eliminated together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MergeTwins(int variable)
    {
        Node[] nodes = graph.Nodes;
        if (nodes[variable].Weight == 0)
        {
            return;
        }

        ref int head = ref firstWithHash[nodes[variable].Outside];
        for (; head != None; head = nextWithHash[head])
        {
            if (nodes[head].Weight == 0 || nextWithHash[head] == None)
            {
                continue;
            }

            comparison++;
            foreach (int entry in graph.List(nodes[head]))
            {
                nodes[entry].Seen = comparison;
            }

            for (int other = nextWithHash[head]; other != None; other = nextWithHash[other])
            {
                if (nodes[other].Length == nodes[head].Length && WasAllSeen(graph.List(nodes[other])))
                {
                    nodes[head].Weight += nodes[other].Weight;
                    (nodes[other].Weight, nodes[other].Length) = (0, 0);
                    (nextInRing[head], nextInRing[other]) = (nextInRing[other], nextInRing[head]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WasAllSeen(Span<int> list)
    {
        int at = 0;
        while (at < list.Length && graph.Nodes[list[at]].Seen == comparison)
        {
            at++;
        }

        return at == list.Length;
    }

    /// <summary>Adds the new element to the degree of each variable that is left in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SetDegrees(int pivot, Span<int> clique)
    {
        Node[] nodes = graph.Nodes;
        int kept = 0, weight = 0;
        foreach (int variable in clique)
        {
            clique[kept] = variable;
            (kept, weight) = (kept + Math.Sign(nodes[variable].Weight), weight + nodes[variable].Weight);
        }

        foreach (int variable in clique[..kept])
        {
            ref Node node = ref nodes[variable];
            node.Degree = (int)Math.Min((long)node.Degree + weight, weightLeft) - node.Weight;
            lists.Add(variable, node.Degree);
        }

        (nodes[pivot].Length, nodes[pivot].Degree) = (kept, weight);
        return weight;
    }
}
