using System.Runtime.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Shapes;

namespace TraceBounds.Spectra;

/// <summary>The singular values of a small real matrix, from the kernels of its shape. The two ends are found at once.</summary>
internal sealed unsafe class SmallSpectrum : Spectrum
{
    private readonly Shape shape;
    private readonly Lanes1[] reduced;
    private readonly Unbounded scale;
    private readonly int lanes;
    private readonly Enclosure smallest;
    private readonly Enclosure largest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SmallSpectrum(RealMatrix a, int lanes)
    {
        // A copy by columns is the transpose by rows.
        Engine engine = StockShapes.For(a.Columns, a.Rows);
        (shape, reduced, scale, this.lanes) = (engine.Shape, new Lanes1[3 * a.Columns], a.Map.Scale.Lower, lanes);
        Plain<Lanes1>* copy = stackalloc Plain<Lanes1>[shape.Length];
        a.CopyRows(0, new Block<Plain<Lanes1>>(copy, a.Rows, a.Columns, stride: a.Rows));
        fixed (Lanes1* squares = reduced)
        {
            (smallest, largest) = engine.Ends((Lanes1*)copy, squares);
        }

        // Two searches for one multiple value may end a little apart.
        smallest = smallest with { Lower = Math.Min(smallest.Lower, largest.Lower) };
        largest = largest with { Upper = Math.Max(smallest.Upper, largest.Upper) };
    }

    public override int Count => shape.Count;

    /// <summary>Whether the scalar kernels are quicker than the reflectors on lanes.</summary>
    public static bool Suits(RealMatrix a, SpectrumOptions options) =>
        options is { NormalizeColumns: false, Precision: not Precision.Extended }
        && a is { Map.Multiplicity: 1, Rows: <= Shape.MaxSide }
        && a.Rows * a.Columns * a.Columns <= options.Tuning.SmallUpTo;

    public override Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor)
    {
        Enclosure[] descending = Values();
        return Array.ConvertAll(ranks.ToArray(), rank => ScaledBack(descending[^(rank + 1)]));
    }

    public override RankBounds CountAbove(Interval threshold, WorkMonitor monitor)
    {
        if (Lowest(monitor).Lower > threshold.Upper)
        {
            return new(Count, Count);
        }

        Interval[] values = Array.ConvertAll(Values(), ScaledBack);
        return new(values.Count(value => value.Lower > threshold.Upper), values.Count(value => value.Upper > threshold.Lower));
    }

    protected override Interval FindEnd(bool isLowest, WorkMonitor monitor) => ScaledBack(isLowest ? smallest : largest);

    // The scale is a power of two.
    private Interval ScaledBack(Enclosure value) => new(value.Lower * scale, value.Upper * scale);

    /// <summary>The ends are those that were found before, and the others are kept in order between them.</summary>
    private Enclosure[] Values()
    {
        var values = new Enclosure[Count];
        if (Count > Shape.MaxClosedCount)
        {
            fixed (Lanes1* squares = reduced)
            {
                LaneWidth.Dispatch<ValueSearch, bool>(lanes, new(shape, squares, values, tolerance: 0));
            }
        }

        foreach (ref Enclosure value in values.AsSpan())
        {
            value = new(Math.Clamp(value.Lower, smallest.Lower, largest.Lower), Math.Clamp(value.Upper, smallest.Upper, largest.Upper));
        }

        (values[0], values[^1]) = (largest, smallest);
        return values;
    }
}
