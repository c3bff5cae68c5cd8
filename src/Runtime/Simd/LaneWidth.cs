using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace TraceBounds.Simd;

/// <summary>What the processor's vectors can do.</summary>
internal static class LaneWidth
{
    /// <summary>The lanes of the widest vector that the processor runs at full speed.</summary>
    public static int Widest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated ? 8 : Vector256.IsHardwareAccelerated ? 4 : Vector128.IsHardwareAccelerated ? 2 : 1;
    }

    /// <summary>Whether a fused multiply-add is one instruction.</summary>
    public static bool CanFuse
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Fma.IsSupported || AdvSimd.Arm64.IsSupported;
    }

    /// <summary>Runs a job on 1, 2, 4 or 8 lanes. Where the number is a constant, the other widths are not compiled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TResult Dispatch<TJob, TResult>(int lanes, TJob job)
        where TJob : struct, ILaneJob<TResult>, allows ref struct => lanes switch
        {
            1 => job.Run<Lanes1>(),
            2 => job.Run<Lanes2>(),
            4 => job.Run<Lanes4>(),
            _ => job.Run<Lanes8>(),
        };
}

/// <summary>The arguments of a method that is generic over the width, for <see cref="LaneWidth.Dispatch"/>.</summary>
internal interface ILaneJob<TResult>
{
    TResult Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>;
}
