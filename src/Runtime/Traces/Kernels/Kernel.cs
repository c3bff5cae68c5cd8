using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>
/// An <see cref="IFusedKernel"/> behind a pointer, so that the passes are compiled once for each width and not again for
/// each annotated type. The JIT compiles a kernel only for the sources and parts that a program uses.
/// </summary>
internal abstract unsafe class Kernel
{
    /// <summary>Whether a coupled run's b comes back as w = b/(1 + a).</summary>
    public abstract bool CarriesW { get; }

    /// <summary>The method that appends a number of rows to a run. It is worth keeping for the length of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public delegate*<ref TRows, int, Run<TLanes>, void> For<TLanes, TRows>(bool coupled, bool everyOrder)
        where TLanes : unmanaged, ILanes<TLanes>
        where TRows : struct, IRows => (coupled, everyOrder) switch
        {
            (false, false) => For<Pass<No, No>, TLanes, TRows>(),
            (true, false) => For<Pass<Yes, No>, TLanes, TRows>(),
            (false, true) => For<Pass<No, Yes>, TLanes, TRows>(),
            _ => For<Pass<Yes, Yes>, TLanes, TRows>(),
        };

    protected abstract delegate*<ref TRows, int, Run<TLanes>, void> For<TPass, TLanes, TRows>()
        where TPass : struct, IPass
        where TLanes : unmanaged, ILanes<TLanes>
        where TRows : struct, IRows;

    private readonly struct Pass<TCoupled, TEveryOrder> : IPass
    {
        public static bool Coupled => typeof(TCoupled) == typeof(Yes);

        public static bool EveryOrder => typeof(TEveryOrder) == typeof(Yes);
    }
}

/// <inheritdoc/>
internal sealed unsafe class Kernel<TKernel>(bool carriesW) : Kernel
    where TKernel : struct, IFusedKernel
{
    public static Kernel<TKernel> Instance { get; } = new(carriesW: true);

    public override bool CarriesW => carriesW;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override delegate*<ref TRows, int, Run<TLanes>, void> For<TPass, TLanes, TRows>() => &Append<TPass, TLanes, TRows>;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Append<TPass, TLanes, TRows>(ref TRows rows, int count, Run<TLanes> run)
        where TPass : struct, IPass
        where TLanes : unmanaged, ILanes<TLanes>
        where TRows : struct, IRows
    {
        // Only a test forces a width that the processor lacks. Ahead of time, its emulation would be most of a program's size.
        if (!RuntimeFeature.IsDynamicCodeSupported && TLanes.Count > LaneWidth.Widest)
        {
            throw new UnreachableException();
        }

        switch (TLanes.Count)
        {
            case 1: TKernel.Append<TPass, TRows>(ref rows, count, run.As<double>()); break;
            case 2: TKernel.Append<TPass, TRows>(ref rows, count, run.As<Vector128<double>>()); break;
            case 4: TKernel.Append<TPass, TRows>(ref rows, count, run.As<Vector256<double>>()); break;
            default: TKernel.Append<TPass, TRows>(ref rows, count, run.As<Vector512<double>>()); break;
        }
    }
}

/// <summary>A choice as a type argument, for which the JIT compiles a method of its own.</summary>
internal readonly struct Yes;

/// <inheritdoc cref="Yes"/>
internal readonly struct No;
