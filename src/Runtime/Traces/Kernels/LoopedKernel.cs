using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>The recurrence for any order, with the same operations in the same order as a generated kernel.</summary>
internal readonly struct LoopedKernel : IFusedKernel
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append<TPass, TRows>(ref TRows source, int count, Run<double> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => Loop<TPass, TRows, Lanes1>(ref source, count, run.As<Lanes1>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append<TPass, TRows>(ref TRows source, int count, Run<Vector128<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => Loop<TPass, TRows, Lanes2>(ref source, count, run.As<Lanes2>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append<TPass, TRows>(ref TRows source, int count, Run<Vector256<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => Loop<TPass, TRows, Lanes4>(ref source, count, run.As<Lanes4>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Append<TPass, TRows>(ref TRows source, int count, Run<Vector512<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => Loop<TPass, TRows, Lanes8>(ref source, count, run.As<Lanes8>());

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Loop<TPass, TRows, TLanes>(ref TRows source, int count, Run<TLanes> run)
        where TPass : struct, IPass
        where TRows : struct, IRows
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // These come first, because the JIT inlines in order and may have no budget left further down.
        bool coupled = TPass.Coupled, everyOrder = TPass.EveryOrder;
        Span<TLanes> x = run.X, y = run.A, p = run.P, w = run.B, c = run.C, j = run.J;
        for (; count > 0; count--)
        {
            Row<TLanes> row = source.Read<TLanes>();
            TLanes f = row.F, t1 = f * y[0];
            x[0] = TLanes.MultiplyAdd(f, y[0], row.B);
            for (int m = 1; m < x.Length; m++)
            {
                x[m] = f * y[m];
            }

            PowerSeries.Resolve(x, y, p, j, everyOrder);
            if (coupled)
            {
                // s = t + F̃(1 + y) takes the place of p.
                for (int m = 0; m < p.Length - 1; m++)
                {
                    p[m] = TLanes.MultiplyAdd(f, y[m], m == 0 ? t1 : TLanes.MultiplyAdd(t1, y[m - 1], p[m]));
                }

                PowerSeries.Multiply<TLanes>(w, f, p);
                for (int m = 0; m < w.Length; m++)
                {
                    c[m] += w[m];
                }
            }
        }
    }
}
