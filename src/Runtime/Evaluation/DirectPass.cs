using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>The fast pass: a bidiagonal matrix goes through the loader and the kernel with one scale for all its rows.</summary>
internal static class DirectPass
{
    /// <summary>Leaves the run of the whole matrix in <paramref name="storage"/>.</summary>
    /// <returns>The <see cref="ILanes{TSelf}.MaxBits"/> of the scaled q and e.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Run(in Attempt attempt, in Bands bands, Span<Lanes1> storage)
    {
        int lanes = Plan.Lanes(attempt.Request, bands, 0, bands.Size);
        if (lanes == 1 && bands.Size <= Loader.TileRows)
        {
            return RunOneTile(attempt, bands, storage).Value;
        }

        Lanes1 largest = lanes > 1 && Chunks.Count(bands.Size) > 1 ? Chunks.Run(attempt, bands, lanes, storage)
            : Append(attempt, bands, lanes, 0, bands.Size, Runs.Start(storage, coupled: false));
        return largest.Value;
    }

    /// <summary>Extends <paramref name="run"/> by the rows from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes1 Append(in Attempt attempt, in Bands bands, int lanes, int start, int end, Run<Lanes1> run)
    {
        // The scalar kernel takes the first row, which may have no e before it, and the rows that do not divide.
        int laneRows = lanes == 1 ? 0 : Plan.LaneRows(end - start - 1, lanes);
        int firstLaneRow = end - (lanes * laneRows);
        var head = new LaneRuns<Lanes1>(attempt, run);
        Lanes1 largest = Feed(ref head, attempt.Exponent, bands, start, firstLaneRow - start);
        return lanes switch
        {
            1 => largest,
            2 => RunLanes<Lanes2>(attempt, bands, firstLaneRow, laneRows, run, largest),
            4 => RunLanes<Lanes4>(attempt, bands, firstLaneRow, laneRows, run, largest),
            _ => RunLanes<Lanes8>(attempt, bands, firstLaneRow, laneRows, run, largest),
        };
    }

    /// <summary>The short path: for a small matrix, setting up the general one would cost as much as the arithmetic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes1 RunOneTile(in Attempt attempt, in Bands bands, Span<Lanes1> storage)
    {
        Unsafe.SkipInit(out ScalarTile room);
        Span<Row<Lanes1>> tile = room[..bands.Size];
        var group = new LaneGroup<Lanes1>(new(Scaling.ToScale(attempt.Exponent, bands.Kind)));
        Loader.Load(bands, 0, tile.Length, default, new(ref group), tile);
        attempt.Kernel.Append<Lanes1>(tile, Runs.Start(storage, coupled: false), coupled: false, attempt.EveryOrder);
        return group.Largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes1 RunLanes<TLanes>(in Attempt attempt, in Bands bands, int firstRow, int laneRows, Run<Lanes1> head, Lanes1 largest)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Span<TLanes> storage = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(Run<TLanes>.Length(attempt.Order))]);
        var runs = new LaneRuns<TLanes>(attempt, Runs.Start(storage, coupled: true));
        TLanes laneLargest = Feed(ref runs, attempt.Exponent, bands, firstRow, laneRows);
        runs.JoinOnto(head);
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            largest = Lanes1.MaxBits(largest, new(Element.Lane(in laneLargest, lane)));
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TLanes Feed<TLanes>(ref LaneRuns<TLanes> runs, long exponent, in Bands bands, int firstRow, int laneRows)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Span<Row<TLanes>> room = Scratch.Align<Row<TLanes>>(stackalloc byte[Scratch.Bytes<Row<TLanes>>(Loader.TileRows)]);
        int stride = laneRows * bands.Layout.RowStride;
        var group = new LaneGroup<TLanes>(TLanes.Broadcast(Scaling.ToScale(exponent, bands.Kind)));
        for (int left = laneRows; left > 0; left -= room.Length)
        {
            Span<Row<TLanes>> tile = room[..Math.Min(room.Length, left)];
            Loader.Load(bands, firstRow + (laneRows - left), tile.Length, new(stride, stride), new(ref group), tile);
            runs.Append(tile);
        }

        return group.Largest;
    }

    [InlineArray(Loader.TileRows)]
    private struct ScalarTile
    {
        private Row<Lanes1> row;
    }
}
