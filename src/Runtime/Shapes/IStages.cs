using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TraceBounds.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>The stages of an <see cref="IShapeKernel"/> for any type of lanes, whether they are generated or looped.</summary>
internal unsafe interface IStages
{
    int Rows { get; }

    int Columns { get; }

    /// <summary>n. For a generated kernel it is a constant, so the JIT leaves out what other shapes need.</summary>
    int Count { get; }

    void Reduce<TLanes>(TLanes* source, TLanes* work, TLanes* reduced)
        where TLanes : unmanaged, ILanes<TLanes>;

    /// <summary>For two lanes or more.</summary>
    void Trace<TLanes>(Shifted<TLanes>* shifted)
        where TLanes : unmanaged, ILanes<TLanes>;
}

/// <summary>The memory of <see cref="IStages.Trace"/>. The rest of the qd array follows it.</summary>
internal struct Shifted<TLanes>
{
    public TLanes Shift;
    public TLanes LeastPivot;
    public TLanes J2;
    public TLanes J3;
    public TLanes J4;
    public TLanes FirstSquare;
}

internal readonly unsafe struct UnrolledStages<TKernel> : IStages
    where TKernel : struct, IShapeKernel
{
    public int Rows => TKernel.Rows;

    public int Columns => TKernel.Columns;

    public int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Min(TKernel.Rows, TKernel.Columns);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reduce<TLanes>(TLanes* source, TLanes* work, TLanes* reduced)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        switch (Width<TLanes>())
        {
            case 1: TKernel.Reduce(ref *(double*)source, ref *(double*)work, ref *(double*)reduced); break;
            case 2: TKernel.Reduce(ref *(Vector128<double>*)source, ref *(Vector128<double>*)work, ref *(Vector128<double>*)reduced); break;
            case 4: TKernel.Reduce(ref *(Vector256<double>*)source, ref *(Vector256<double>*)work, ref *(Vector256<double>*)reduced); break;
            case 8: TKernel.Reduce(ref *(Vector512<double>*)source, ref *(Vector512<double>*)work, ref *(Vector512<double>*)reduced); break;
            default: throw new UnreachableException();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Trace<TLanes>(Shifted<TLanes>* shifted)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        switch (Width<TLanes>())
        {
            case 2: TKernel.Trace(ref *(Vector128<double>*)shifted); break;
            case 4: TKernel.Trace(ref *(Vector256<double>*)shifted); break;
            case 8: TKernel.Trace(ref *(Vector512<double>*)shifted); break;
            default: throw new UnreachableException();
        }
    }

    // Only a test forces a width that the processor lacks. Ahead of time, its emulation would be most of a program's size.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Width<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes> =>
        RuntimeFeature.IsDynamicCodeSupported || TLanes.Count <= Math.Max(Lanes2.Count, LaneWidth.Widest) ? TLanes.Count : 0;
}
