using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>The runs of a batch's groups, which take rows in turn from sources of one type. Each lane is a whole matrix.</summary>
internal unsafe ref struct GroupRuns<TLanes>(Kernel kernel, Span<TLanes> runs, int runLength) : IRowSink
    where TLanes : unmanaged, ILanes<TLanes>
{
    private Span<TLanes> waiting = runs;

    // Finding the kernel's method would be felt by a group of small matrices, so it is found once.
    private void* append;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take<TRows>(scoped ref TRows source, int count)
        where TRows : struct, IRows
    {
        if (append == null)
        {
            append = kernel.For<TLanes, TRows>(coupled: false, everyOrder: false);
        }

        ((delegate*<ref TRows, int, Run<TLanes>, void>)append)(ref source, count, new(waiting[..runLength]));
        waiting = waiting[runLength..];
    }
}
