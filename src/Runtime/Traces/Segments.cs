using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>
/// Cuts rows of a qd array of any range into short segments, and summarises one in each lane. A segment has a scale of its own, and is
/// so short that it nearly always fits a double. One that does not is summarised again with exponents. The values must have been checked.
/// </summary>
internal ref struct Segments(QdArray qd, int lanes, int start, int end)
{
    /// <summary>Just short of 64, so that the lanes do not share cache sets.</summary>
    public const int Rows = 56;

    /// <summary>The rows that fill the widest vector. A multiple of them leaves none over at any width.</summary>
    public const int WidestRows = 8 * Rows;

    private readonly QdArray qd = qd;
    private Summaries summaries;
    private int summarised;
    private int lane;
    private int row = start;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryNext(out Segment segment)
    {
        // The first row has no e before it, and the last ones fill no vector.
        int left = end - row;
        if (lane == summarised && row > 0 && left >= lanes * Rows)
        {
            summarised = LaneWidth.Dispatch<Summariser, int>(lanes, new(qd, row, summaries));
            lane = 0;
        }

        segment = lane < summarised ? summaries[lane++] : new(row, row == 0 && qd.IsStored ? 1 : left);
        row += segment.Rows;
        return left > 0;
    }

    [InlineArray(8)]
    private struct Summaries
    {
        private Segment first;
    }
}

/// <summary>Summarises one of the <see cref="Segments"/> from <paramref name="row"/> on in each lane, and gives their number.</summary>
file readonly ref struct Summariser(QdArray qd, int row, Span<Segment> summaries) : ILaneJob<int>
{
    private const int Rows = Segments.Rows;

    /// <summary>With q, e, B̌ and F̃ within so many bits of 1, the loader's numbers are all normal.</summary>
    private const int RowBits = 400;

    /// <summary>The products of F̃ may go further, as long as they stay normal.</summary>
    private const int ProductBits = 1000;

    private readonly QdArray qd = qd;
    private readonly Span<Segment> summaries = summaries;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public int Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int rowStride = qd.Bands.Layout.RowStride, stride = Rows * rowStride;
        TLanes firstDiagonal = Loader.FirstDiagonal<TLanes>(qd.Bands, (nint)row * rowStride, stride);
        var group = new LaneGroup<TLanes>(Scaling.Guess(firstDiagonal, qd.Degree, order: 1));
        FirstOrderRun<TLanes> run = default;
        Loader.Feed(qd, row, Rows, new(stride, stride), new Span<LaneGroup<TLanes>>(ref group), ref run);

        // J is above every B̌, and C above every product.
        TLanes high = TLanes.Broadcast(Binary.PowerOfTwo(RowBits)), low = TLanes.Broadcast(Binary.PowerOfTwo(-RowBits));
        int rowsFit = TLanes.LessThan(group.Largest, high) & TLanes.LessThan(run.J, high) & TLanes.LessThan(low, run.LeastF);
        int productsFit = TLanes.LessThan(TLanes.Broadcast(Binary.PowerOfTwo(-ProductBits)), run.LeastB)
            & TLanes.LessThan(run.C, TLanes.Broadcast(Binary.PowerOfTwo(ProductBits)));
        if ((rowsFit & productsFit) != (1 << TLanes.Count) - 1)
        {
            SummariseWide<TLanes>();
            return TLanes.Count;
        }

        // The scale of the values is in A and J, and drops out of B and C.
        TLanes exponent = WideLanes<TLanes>.Of(group.Scale).Exponent * TLanes.Broadcast(qd.Degree);
        Keep<TLanes>([new(run.A, exponent), new(run.B, default), new(run.C, default), new(run.J, exponent)]);
        return TLanes.Count;
    }

    /// <summary>The same recurrence with an exponent beside each number, which takes three times as long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void SummariseWide<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        WideLanes<TLanes> a = WideLanes<TLanes>.Zero, b = WideLanes<TLanes>.One, c = a, j = a;
        for (int next = row; next < row + Rows; next++)
        {
            WideLanes<TLanes> reciprocal = Square(qd.Bands.GatherDiagonals<TLanes>(next, Rows)).Reciprocal();
            WideLanes<TLanes> f = Square(qd.Bands.GatherOffDiagonals<TLanes>(next - 1, Rows)) * reciprocal;
            a = (f * a) + reciprocal;
            b *= f;
            j += a;
            c += b;
        }

        Keep<TLanes>([a, b, c, j]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WideLanes<TLanes> Square<TLanes>(TLanes stored)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var value = WideLanes<TLanes>.Of(stored);
        return qd.Degree == 2 ? value * value : value;
    }

    /// <summary>Takes A, B, C and J.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Keep<TLanes>(scoped ReadOnlySpan<WideLanes<TLanes>> results)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int i = 0; i < TLanes.Count; i++)
        {
            summaries[i] = new(row + (i * Rows), Rows)
            {
                IsSummarised = true,
                A = results[0].Lane(i),
                B = results[1].Lane(i),
                C = results[2].Lane(i),
                J = results[3].Lane(i),
            };
        }
    }
}
