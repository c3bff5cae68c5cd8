using System.Runtime.CompilerServices;
using TraceBounds.Kernels;
using TraceBounds.Numerics;
using TraceBounds.Reduction;

namespace TraceBounds.Traces;

/// <summary>
/// Consecutive rows, and what they do to the first-order term w. A w that enters them leaves as A + B·w, and adds C·w to their own
/// share J of J_1.
/// </summary>
/// <param name="Start">The first row.</param>
/// <param name="Rows">The number of rows.</param>
internal readonly record struct Segment(int Start, int Rows)
{
    /// <summary>Whether the four numbers are known. If not, the rows have to be read one by one.</summary>
    public bool IsSummarised { get; init; }

    public Unbounded A { get; init; }

    public Unbounded B { get; init; }

    public Unbounded C { get; init; }

    public Unbounded J { get; init; }
}

/// <summary>
/// Cuts rows of a qd array of any range into short segments, and summarises one in each lane. A segment has a scale of its own, and is so short
/// that it nearly always fits a double. Its values must have been checked.
/// </summary>
internal ref struct Segments(QdArray qd, int lanes, int start, int end)
{
    /// <summary>Just short of 64, so that the lanes do not share cache sets.</summary>
    private const int Rows = 56;

    /// <summary>The rows that fill the widest vector. A multiple of them leaves none over at any width.</summary>
    public const int WidestRows = 8 * Rows;

    /// <summary>With q, e, B̌ and F̃ within so many bits of 1, the loader's numbers are all normal.</summary>
    private const int RowBits = 400;

    /// <summary>The products of F̃ may go further, as long as they stay normal.</summary>
    private const int ProductBits = 1000;

    private readonly QdArray qd = qd;
    private readonly int lanes = lanes;
    private Summaries summaries;
    private int lane = lanes;
    private int row = start;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryNext(out Segment segment)
    {
        // The first row has no e before it, and the last ones fill no vector.
        int left = end - row;
        if (lane == lanes && row > 0 && left >= lanes * Rows)
        {
            Summarise();
            lane = 0;
        }

        segment = lane < lanes ? summaries[lane++] : new(row, row == 0 && qd.IsStored ? 1 : left);
        row += segment.Rows;
        return left > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Summarise()
    {
        switch (lanes)
        {
            case 1: Summarise<Lanes1>(); break;
            case 2: Summarise<Lanes2>(); break;
            case 4: Summarise<Lanes4>(); break;
            default: Summarise<Lanes8>(); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Summarise<TLanes>()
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
        Keep<TLanes>([group.Scale, run.A, run.B, run.C, run.J], rowsFit & productsFit);
    }

    /// <summary>Takes the scales, then A, B, C and J as they were computed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Keep<TLanes>(scoped ReadOnlySpan<TLanes> results, int fits)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        for (int i = 0; i < TLanes.Count; i++)
        {
            long exponent = Scaling.ToExponent(Element.Lane(in results[0], i), qd.Degree);
            summaries[i] = ((fits >> i) & 1) == 0 ? new(row + (i * Rows), Rows) : new(row + (i * Rows), Rows)
            {
                IsSummarised = true,
                A = ((Unbounded)Element.Lane(in results[1], i)).ScaleB(exponent),
                B = Element.Lane(in results[2], i),
                C = Element.Lane(in results[3], i),
                J = ((Unbounded)Element.Lane(in results[4], i)).ScaleB(exponent),
            };
        }
    }

    [InlineArray(8)]
    private struct Summaries
    {
        private Segment first;
    }
}
