using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>Answers for the matrices of one shape, whose lengths have been checked. All its work space is on the stack.</summary>
internal abstract unsafe class Engine(Shape shape)
{
    /// <summary>The relative width at which a search stops: 2.3e−10, so that κ, which has two, stays within 1e−9.</summary>
    public const double Tolerance = 1.0 / (1L << 32);

    public Shape Shape { get; } = shape;

    public abstract Enclosure One(Query query, ShapeInput matrix);

    /// <summary>Some consecutive matrices of a batch.</summary>
    public abstract void Many(in ShapeBatch batch, int start, int end);

    /// <summary>The two ends of a matrix whose largest entry is near 1, as tightly as its radius allows.</summary>
    /// <param name="matrix">The matrix, which is overwritten.</param>
    /// <param name="reduced">Receives what <see cref="IStages.Reduce"/> leaves: 3n numbers.</param>
    public abstract (Enclosure Smallest, Enclosure Largest) Ends(Lanes1* matrix, Lanes1* reduced);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Values(ShapeInput matrix, Span<Enclosure> destination, int lanes)
    {
        if (Shape.Count <= Shape.MaxClosedCount)
        {
            (destination[0], destination[Shape.Count - 1]) = (One(Query.Largest, matrix), One(Query.Smallest, matrix));
            return;
        }

        Lanes1* work = stackalloc Lanes1[Shape.Length + (3 * Shape.Count)], reduced = work + Shape.Length;
        int? exponent = 0;
        Reduce(matrix.AsDoubles(work, Shape.Length), work, reduced);
        if (new Squares<Lanes1, Lanes1>(reduced, Shape.Count).InRange(matrix.IsSingle).Value == 0)
        {
            exponent = matrix.CopyScaled(Shape, new(work, Shape.Length));
            Reduce(work, work, reduced);
        }

        LaneWidth.Dispatch<ValueSearch, bool>(lanes, new(Shape, reduced, destination, Tolerance));
        for (int i = 0; exponent != 0 && i < Shape.Count; i++)
        {
            destination[i] = ScaledBack(destination[i], exponent);
        }
    }

    /// <summary>The slower path, for a matrix that is zero, is very large or small, or has a bad value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Enclosure Rescaled(Query query, ShapeInput matrix)
    {
        double* copy = stackalloc double[Shape.Length];
        int? exponent = matrix.CopyScaled(Shape, new(copy, Shape.Length));
        Enclosure scaled = exponent is null ? default : One(query, ShapeInput.Of(copy));
        return query switch
        {
            Query.DeterminantSign => scaled,
            Query.ConditionNumber => exponent is null ? new(double.PositiveInfinity, double.PositiveInfinity) : scaled,
            _ => ScaledBack(scaled, exponent),
        };
    }

    protected abstract void Reduce(Lanes1* source, Lanes1* work, Lanes1* reduced);

    private static Enclosure ScaledBack(Enclosure value, int? exponent) => exponent is int power
        ? new Interval(((Unbounded)value.Lower).ScaleB(power), ((Unbounded)value.Upper).ScaleB(power)).RoundOutward()
        : default;
}

/// <summary>One matrix is reduced in scalars, and then waits on divisions and roots. So its two ends share a vector.</summary>
internal sealed unsafe class Engine<TStages>(TStages stages) : Engine(new(stages.Rows, stages.Columns))
    where TStages : struct, IStages
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Enclosure One(Query query, ShapeInput matrix)
    {
        int count = stages.Count, length = stages.Rows * stages.Columns;
        Lanes1* work = stackalloc Lanes1[length + (3 * count) + (Lanes2.Count * EndSearch<Lanes2>.Length(count))];
        Lanes1* reduced = work + length;
        var search = (EndSearch<Lanes2>*)(reduced + (3 * count));
        stages.Reduce(matrix.AsDoubles(work, length), work, reduced);

        Bounds<Lanes2> ends = Search(search, reduced, query, matrix.IsSingle, Tolerance);
        (double lower, double upper) = (Lanes2.First(ends.Lower), Lanes2.First(ends.Upper));
        if (Lanes2.First(search->InRange) == 0)
        {
            return Rescaled(query, matrix);
        }

        if (query == Query.ConditionNumber)
        {
            Bounds<Lanes1> largest = new(new(Lanes2.Last(ends.Lower)), new(Lanes2.Last(ends.Upper)));
            Bounds<Lanes1> kappa = Bounds<Lanes1>.Quotient(new(new(lower), new(upper)), largest, count);
            return new(kappa.Lower.Value, kappa.Upper.Value);
        }

        if (query == Query.DeterminantSign)
        {
            lower = lower > 0 ? new Squares<Lanes1, Lanes1>(reduced, count).DeterminantSign().Value : 0;
        }

        return new(lower, upper);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (Enclosure Smallest, Enclosure Largest) Ends(Lanes1* matrix, Lanes1* reduced)
    {
        Lanes2* search = stackalloc Lanes2[EndSearch<Lanes2>.Length(stages.Count)];
        stages.Reduce(matrix, matrix, reduced);
        Bounds<Lanes2> ends = Search((EndSearch<Lanes2>*)search, reduced, Query.ConditionNumber, isSingle: false, tolerance: 0);
        return (new(Lanes2.First(ends.Lower), Lanes2.First(ends.Upper)), new(Lanes2.Last(ends.Lower), Lanes2.Last(ends.Upper)));
    }

    public override void Many(in ShapeBatch batch, int start, int end)
    {
        int done = batch.Lanes == 1 ? start
            : LaneWidth.Dispatch<LaneGroups<TStages>, int>(batch.Lanes, new(this, stages, batch, start, end));
        for (int matrix = done; matrix < end; matrix++)
        {
            batch.Write(matrix, One(batch.Query, batch.First.At(matrix, Shape.Length)));
        }
    }

    protected override void Reduce(Lanes1* source, Lanes1* work, Lanes1* reduced) => stages.Reduce(source, work, reduced);

    /// <summary>For κ, σ_min is in the first lane and σ_max in the last. Otherwise both lanes do the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Bounds<Lanes2> Search(EndSearch<Lanes2>* search, Lanes1* reduced, Query query, bool isSingle, double tolerance)
    {
        bool anyHighest = query is Query.ConditionNumber or Query.Largest;
        Lanes2 signs = Lanes2.ShiftIn(Lanes2.Broadcast(anyHighest ? -1 : 1), query == Query.Largest ? -1 : 1);
        var squares = new Squares<Lanes2, Lanes1>(reduced, stages.Count);
        search->Start(squares, squares.Radius(Shape), stages.Count, signs, anyHighest, isSingle);
        bool isQuick = query is Query.LowerBound or Query.DeterminantSign;
        for (bool isOpen = stages.Count > Shape.MaxClosedCount; isOpen; isOpen = !isQuick && search->Learn(Shape, tolerance))
        {
            search->Trace(stages);
        }

        return isQuick ? new(search->LowerBound(Shape, stages.Count), default) : search->Result;
    }
}
