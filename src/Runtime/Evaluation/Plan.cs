using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TraceBounds.Matrices;

namespace TraceBounds.Evaluation;

/// <summary>How rows are shared among lanes.</summary>
internal static class Plan
{
    /// <summary>The error bound counts on at most one join for this many rows.</summary>
    public const int MinLaneRows = 8;

    /// <summary>The widest vector that the processor runs at full speed.</summary>
    public static int WidestLanes =>
        Vector512.IsHardwareAccelerated ? 8 : Vector256.IsHardwareAccelerated ? 4 : Vector128.IsHardwareAccelerated ? 2 : 1;

    /// <summary>The lanes that share the rows from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lanes(in Request request, in Bands bands, int start, int end) =>
        request.ForcedLanes != 0 ? (end - start > request.ForcedLanes * MinLaneRows ? request.ForcedLanes : 1)
        : end - start >= 256 && bands.Size > 0 ? WidestLanes : 1;

    /// <summary>The rows of each lane when <paramref name="lanes"/> lanes share at most <paramref name="rows"/>.</summary>
    public static int LaneRows(int rows, int lanes)
    {
        // Lanes that start a multiple of 1 KB apart would compete for the same few sets of the cache.
        const int CollidingRows = 128;
        const int LineRows = 8;
        int laneRows = rows / lanes;
        int excess = (laneRows + (LineRows / 2)) % CollidingRows;
        return laneRows >= 2 * CollidingRows && excess < LineRows ? laneRows - excess - (LineRows / 2) : laneRows;
    }
}
