using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Elimination;

/// <summary>The variables of a graph in one linked list for each degree, the latest first.</summary>
internal sealed class DegreeLists
{
    private const int None = -1;

    private readonly int[] heads;
    private readonly (int Next, int Previous)[] links;

    // No list below this one holds a variable.
    private int least;

    public DegreeLists(int size)
    {
        (heads, links) = (new int[size + 1], new (int, int)[size]);
        Array.Fill(heads, None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int variable, int degree)
    {
        int next = heads[degree];
        (links[variable], heads[degree], least) = ((next, None), variable, Math.Min(least, degree));
        if (next != None)
        {
            links[next].Previous = variable;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int variable, int degree)
    {
        (int next, int previous) = links[variable];
        (previous == None ? ref heads[degree] : ref links[previous].Next) = next;
        if (next != None)
        {
            links[next].Previous = previous;
        }
    }

    /// <summary>Removes a variable of the least degree. There has to be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TakeLeast()
    {
        while (heads[least] == None)
        {
            least++;
        }

        int variable = heads[least];
        Remove(variable, least);
        return variable;
    }
}
