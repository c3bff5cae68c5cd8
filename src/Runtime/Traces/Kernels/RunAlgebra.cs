using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>Starts runs of rows and joins them, in the symbols of docs/mathematics.md.</summary>
internal static class RunAlgebra
{
    /// <summary>
    /// An empty run in <paramref name="storage"/>. One that starts at the matrix's first row is not
    /// <paramref name="coupled"/>: nothing enters it, so its b is 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Run<TLanes> Empty<TLanes>(Span<TLanes> storage, bool coupled)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        storage.Clear();
        var run = new Run<TLanes>(storage);
        run.B[0] = TLanes.Broadcast(coupled ? 1 : 0);
        return run;
    }

    /// <summary>Extends <paramref name="first"/> by the run that follows it, which is overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Join(Run<Lanes1> first, Run<Lanes1> second, bool everyOrder)
    {
        Span<Lanes1> x = first.X, y = second.X;
        x.Clear();
        PowerSeries.AddProduct<Lanes1>(x, second.C, first.A);
        PowerSeries.Resolve(x, y, second.P, second.J, everyOrder);
        for (int m = 0; m < first.Order; m++)
        {
            first.J[m] += second.J[m];
        }

        PowerSeries.MultiplyByOnePlus<Lanes1>(first.A, y);
        PowerSeries.AddProduct<Lanes1>(second.A, second.B, first.A);
        second.A.CopyTo(first.A);
        if (IsCoupled(first))
        {
            PowerSeries.MultiplyByOnePlus<Lanes1>(first.B, y);
            PowerSeries.AddProduct<Lanes1>(first.C, first.B, second.C);
            PowerSeries.MultiplyByOnePlus<Lanes1>(first.B, y);
            x.Clear();
            PowerSeries.AddProduct<Lanes1>(x, first.B, second.B);
            x.CopyTo(first.B);
        }
    }

    /// <summary>Whether what enters the run still reaches its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCoupled(Run<Lanes1> run) => MemoryMarshal.Cast<Lanes1, long>(run.B).ContainsAnyExcept(0);
}
