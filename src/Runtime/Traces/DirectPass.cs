using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>The fast pass: the rows of a qd array go through the kernel with one scale for them all.</summary>
internal static class DirectPass
{
    /// <summary>Leaves the run of the whole matrix in <paramref name="storage"/>.</summary>
    /// <returns>The <see cref="ILanes{TSelf}.MaxBits"/> of the scaled q and e.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Evaluate(in PassSettings pass, in QdArray qd, Span<Lanes1> storage)
    {
        // An array that is factored as it is read can start only at its first row.
        int lanes = LaneChoice.Lanes(pass.Query, qd, 0, qd.Size);
        Lanes1 largest = lanes > 1 && qd.IsStored && Partition.Count(qd.Size) > 1 ? ChunkedPass.Evaluate(pass, qd, lanes, storage)
            : Append(pass, qd, lanes, 0, qd.Size, RunAlgebra.Empty(storage, coupled: false));
        return largest.Value;
    }

    /// <summary>Extends <paramref name="run"/> by the rows from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Lanes1 Append(in PassSettings pass, in QdArray qd, int lanes, int start, int end, Run<Lanes1> run)
    {
        // The scalar kernel takes the first row, which may have no e before it, and the rows that do not divide.
        int laneRows = lanes == 1 ? 0 : LaneChoice.LaneRows(end - start - 1, lanes);
        var feeder = new RowFeeder(qd, Scaling.ToScale(pass.Exponent, qd.Degree), start);
        feeder.Feed(pass.Extend(run), end - start - (lanes * laneRows));
        return lanes == 1 ? feeder.Largest : AppendOnLanes(pass, feeder, lanes, laneRows, run);
    }

    // Apart, so that a short matrix does not pay for clearing the job's room on the stack.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Lanes1 AppendOnLanes(in PassSettings pass, in RowFeeder feeder, int lanes, int laneRows, Run<Lanes1> head) =>
        LaneWidth.Dispatch<AppendJob, Lanes1>(lanes, new(pass, feeder, laneRows, head));

    private ref struct AppendJob(PassSettings pass, RowFeeder feeder, int laneRows, Run<Lanes1> head) : ILaneJob<Lanes1>
    {
        private readonly Run<Lanes1> head = head;
        private RowFeeder feeder = feeder;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Lanes1 Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes>
        {
            int length = CompilerServices.Run<TLanes>.Length(pass.Order);
            Span<TLanes> storage = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(length)]);
            LaneRuns<TLanes> runs = pass.Extend(RunAlgebra.Empty(storage, coupled: true));
            feeder.Feed(runs, laneRows);
            runs.JoinOnto(head);
            return feeder.Largest;
        }
    }
}
