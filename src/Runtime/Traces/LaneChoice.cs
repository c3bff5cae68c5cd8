using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>
/// Chooses the vector width for a run of rows. Lanes cost a join each, and up to three times the arithmetic for as long as
/// they carry b. The limits are where the benchmark's "crossovers" set shows a width overtaking the one below it.
/// </summary>
internal static class LaneChoice
{
    /// <summary>The error bound counts on at most one join for this many rows.</summary>
    private const int MinLaneRows = 8;

    // A lane of a long matrix is judged by so many rows.
    private const int Samples = 32;

    /// <summary>The lanes that share the rows from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lanes(in TraceQuery query, in QdArray qd, int start, int end) =>
        query.ForcedLanes != 0 ? (end - start > query.ForcedLanes * MinLaneRows ? query.ForcedLanes : 1)
        : end - start < FourLanesFrom(query.Order) ? 1
        : Choose(query.Order, qd, start, end, LaneWidth.Widest);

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FourLanesFrom(int order) => order < 8 ? 300 : 250;

    private static int EightLanesFrom(int order) => order is > 2 and < 8 ? 500 : 300;

    /// <summary>For rows that are enough for some width, on a processor whose widest is <paramref name="widest"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static int Choose(int order, in QdArray qd, int start, int end, int widest) => widest switch
    {
        8 when end - start >= EightLanesFrom(order) => 8,
        8 or 4 => 4,
        2 when order <= 2 || CouplingDiesOut(order, qd, start, end) => 2,
        _ => 1,
    };

    /// <summary>Whether a sample of the rows suggests that b is dropped early in a lane. Two lanes gain nothing otherwise.</summary>
    private static bool CouplingDiesOut(int order, in QdArray qd, int start, int end)
    {
        // One odd row must not outweigh the others.
        const double MaxFallBits = 8;

        // The higher coefficients of b start about this many bits per order above its first.
        const int HeadStartBits = 8;

        // Coupled rows cost up to three times as much, so two lanes pay if at most a third of them are.
        const int CoupledCost = 3;
        static double Bits(double value) => BitConverter.DoubleToInt64Bits(Math.Abs(value)) / (double)(1L << 52);

        double fall = 0;
        for (int sample = 0; sample < Samples; sample++)
        {
            int row = start + 1 + Partition.Start(sample, Samples, end - start - 1);
            fall += Math.Clamp(Bits(qd.Bands.Diagonal(row)) - Bits(qd.Bands.OffDiagonal(row - 1)), -MaxFallBits, MaxFallBits);
        }

        // b falls by a factor F̃ per row, and is looked at after each tile.
        int laneRows = (end - start) / Partition.Count(end - start) / 2;
        double bitsPerRow = qd.Degree * fall / Samples;
        int affordableRows = (laneRows / CoupledCost) - Tile.Rows;
        int bitsToFall = (HeadStartBits * order) - PassSettings.UsualDropExponent;
        return bitsPerRow > 0 && bitsPerRow * affordableRows > bitsToFall;
    }
}
