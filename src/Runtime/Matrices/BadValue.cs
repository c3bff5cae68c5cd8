using System.Numerics;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>A NaN, an infinity or a negative square. Indices and rows in messages count from 0, as the caller's spans do.</summary>
internal readonly record struct BadValue(bool OnDiagonal, int Row, double Value)
{
    /// <summary>Refuses the matrix if it has a bad value.</summary>
    public static void ThrowIfAny(in Bands bands)
    {
        if (FindFirst(bands) is { } bad)
        {
            throw Refusal(bands.Kind.SpanName(bad.OnDiagonal), bad.Row, bad.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static BadValue? FindFirst(in Bands source)
    {
        // A local copy can live in registers.
        Bands bands = source;
        double least = bands.Kind == MatrixKind.BidiagonalSquares ? 0 : double.MinValue;
        int good = LaneWidth.Dispatch<GoodRowsJob, int>(LaneWidth.Widest, new(source, least));
        for (int row = good; row < bands.Size; row++)
        {
            double d = bands.Diagonal(row), e = row < bands.Size - 1 ? bands.OffDiagonal(row) : 0;
            if (!(d >= least && d <= double.MaxValue))
            {
                return new(OnDiagonal: true, row, d);
            }

            if (!(e >= least && e <= double.MaxValue))
            {
                return new(OnDiagonal: false, row, e);
            }
        }

        return null;
    }

    /// <summary>The range of the values of a span, all of which have to be finite.</summary>
    public static Magnitudes RequireFinite(double[] values, string span)
    {
        Magnitudes range = Magnitudes.Of(values);
        int bad = double.IsFinite(range.Largest) ? -1 : Array.FindIndex(values, value => !double.IsFinite(value));
        return bad < 0 ? range : throw Refusal(span, bad, values[bad]);
    }

    public static ArgumentException Refusal(int row, int column, IFormattable value, string parameter = "matrix") =>
        new(Invariant($"The entry in row {row}, column {column} is {value}; expected a finite number."), parameter);

    public static ArgumentException Refusal<T>(string span, long index, T value, string place = "")
        where T : INumberBase<T>
    {
        string expected = T.IsFinite(value) ? "a square, which is never negative" : "a finite number";
        return new ArgumentException(Invariant($"{span}[{index}]{place} is {value}; expected {expected}."), span);
    }

    /// <summary>A number of leading rows that have no bad value, found with vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int GoodRows<TLanes>(in Bands source, double least)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Bands bands = source;
        TLanes below = TLanes.Broadcast(Math.BitDecrement(least)), above = TLanes.Broadcast(double.PositiveInfinity);
        int row = 0, everyLane = (1 << TLanes.Count) - 1;
        for (; bands.Layout.RowStride == 1 && row < bands.Size - TLanes.Count; row += TLanes.Count)
        {
            TLanes d = bands.Diagonals<TLanes>(row), e = bands.OffDiagonals<TLanes>(row);
            int goodDiagonals = TLanes.LessThan(below, d) & TLanes.LessThan(d, above);
            int goodOffDiagonals = TLanes.LessThan(below, e) & TLanes.LessThan(e, above);
            if ((goodDiagonals & goodOffDiagonals) != everyLane)
            {
                break;
            }
        }

        return row;
    }

    private readonly ref struct GoodRowsJob(Bands bands, double least) : ILaneJob<int>
    {
        private readonly Bands bands = bands;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => GoodRows<TLanes>(bands, least);
    }
}
