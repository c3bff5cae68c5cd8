using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>
/// Encloses the lowest eigenvalue μ of ±BᵀB in each lane, which is σ_min² or −σ_max². The traces of the array after a shift s give
/// s + θ_4 ≤ μ ≤ s + J_3/J_4, and a pivot that is not positive gives μ ≤ s. A lane that is done no longer changes, so it does not depend
/// on its neighbours. The qd array follows this struct in memory. docs/proofs/shapes.md has the proof.
/// </summary>
internal unsafe struct EndSearch<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Above every eigenvalue of the scaled array, whose squares add up to less than 2.</summary>
    private const double Ceiling = 4;

    /// <summary>A J_4 above 2 to this power shows that μ is as good as s. Below it, J_3·J_4 cannot overflow.</summary>
    private const int MaxTraceBits = 560;

    /// <summary>The first shift for σ_max is this much further out than its bound, relatively, so that rounding cannot spoil it.</summary>
    private const double StartMargin = 1.0 / (1 << 20);

    /// <summary>
    /// The next shift lies below J_3/J_4 by so many times the step from J_2/J_3 to it. That is enough unless the second value is within a
    /// third of the distance to the first, and it closes in on a multiple value as quickly as on a single one.
    /// </summary>
    private const double StepsBelow = 3;

    /// <summary>The search itself may add this share of the radius to the width.</summary>
    private const double ShareOfRadius = 0.25;

    /// <summary>Of a square matrix, for the caller's use.</summary>
    public TLanes DeterminantSign;

    /// <inheritdoc cref="Squares{TLanes, TStored}.InRange"/>
    public TLanes InRange;

    private TLanes unit;
    private TLanes radius;
    private TLanes lower;
    private TLanes upper;

    // How far the shift is meant to lie below the upper end.
    private TLanes drop;

    // Positive until the lane is done.
    private TLanes excess;
    private Shifted<TLanes> shifted;

    public readonly Bounds<TLanes> Result
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bounds<TLanes>.OfEigenvalue(lower * unit, upper * unit, radius);
    }

    /// <summary>The vectors that a search takes with its array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Length(int count) => (sizeof(EndSearch<TLanes>) / sizeof(TLanes)) + (2 * count);

    /// <summary>Starts on σ_min in each lane whose sign is 1, and on σ_max in each whose sign is −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start<TStored>(in Squares<TLanes, TStored> squares, TLanes radius, int count, TLanes signs, bool anyHighest, bool isSingle)
        where TStored : unmanaged, ILanes<TStored>
    {
        this.radius = radius;
        excess = InRange = squares.InRange(isSingle);
        if (count <= Shape.MaxClosedCount)
        {
            squares.ClosedForm(out TLanes lowest, out TLanes highest);
            lower = upper = TLanes.IfLess(signs, default, highest, lowest);
            unit = TLanes.Broadcast(1);
            return;
        }

        var qd = (TLanes*)Unsafe.AsPointer(ref shifted.FirstSquare);
        squares.Scale(signs, qd);
        unit = squares.Unit;
        lower = TLanes.Min(signs * TLanes.Broadcast(Ceiling), default);
        upper = TLanes.Max(signs * TLanes.Broadcast(Ceiling), default);
        drop = TLanes.Broadcast(Ceiling);
        shifted.Shift =
            anyHighest ? TLanes.IfLess(signs, default, NormOfOrder4(qd, count) * TLanes.Broadcast(-1 - StartMargin), default) : default;
    }

    /// <summary>Finds the traces at the present shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Trace<TStages>(in TStages stages)
        where TStages : struct, IStages => stages.Trace((Shifted<TLanes>*)Unsafe.AsPointer(ref shifted));

    /// <summary>The quick lower bound on σ_min, from θ_4 at the first shift, 0, or from the closed form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TLanes LowerBound(Shape shape, int count)
    {
        TLanes eigenvalue = lower;
        if (count > Shape.MaxClosedCount)
        {
            TLanes theta = unit * TLanes.Broadcast(1 - shape.TraceError) / TLanes.Sqrt(TLanes.Sqrt(shifted.J4));
            eigenvalue = TLanes.IfLess(default, Verdict(), theta, default);
        }

        return TLanes.Max(TLanes.Sqrt(eigenvalue) - radius, default);
    }

    /// <summary>Narrows the bounds by the traces, and chooses the next shift.</summary>
    /// <param name="shape">The shape.</param>
    /// <param name="tolerance">The relative width of a singular value that is enough.</param>
    /// <returns>Whether any lane needs another step.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Learn(Shape shape, double tolerance)
    {
        // Divisions and roots set the pace of a batch, so one division serves both ratios.
        TLanes s = shifted.Shift, j3 = shifted.J3, j4 = shifted.J4, verdict = TLanes.IfLess(default, excess, Verdict(), default);
        TLanes reciprocal = TLanes.Broadcast(1) / (j3 * j4), ratio = j3 * j3 * reciprocal, earlierRatio = shifted.J2 * j4 * reciprocal;
        TLanes reach = TLanes.IfLess(default, verdict, ratio * TLanes.Broadcast(1 + shape.TraceError), default);
        TLanes low = TLanes.IfLess(default, verdict, TLanes.Max(lower, s + BelowTheta(ratio, j4, shape)), lower);
        TLanes high = TLanes.IfLess(default, excess, TLanes.Min(upper, s + reach), upper), width = high - low;

        TLanes step = TLanes.And(earlierRatio - ratio, ~Binary.SignBit);
        TLanes nextDrop = TLanes.MultiplyAdd(step, TLanes.Broadcast(StepsBelow), ratio * TLanes.Broadcast(3 * shape.TraceError));
        if (TLanes.LessThan(default, verdict) != TLanes.LessThan(default, excess))
        {
            // After a miss, the drop moves halfway to the whole width on a scale of logarithms, and a little further.
            nextDrop = TLanes.IfLess(default, verdict, nextDrop, TLanes.Sqrt(TLanes.Broadcast(4) * drop * width));
        }

        shifted.Shift = TLanes.IfLess(nextDrop, width, high - nextDrop, low);
        (lower, upper, drop) = (low, high, nextDrop);

        // The width of σ is at most that of σ² over the upper end of σ, and ‖B‖_F is at least 1.
        double absolute = ShareOfRadius * shape.RadiusShare;
        TLanes square = TLanes.Max(high, TLanes.Negate(low));
        TLanes allowed =
            square * TLanes.MultiplyAdd(square, TLanes.Broadcast(tolerance * tolerance), TLanes.Broadcast(absolute * absolute));
        excess = TLanes.IfLess(default, excess, (width * TLanes.And(width, ~Binary.SignBit)) - allowed, excess);
        return TLanes.LessThan(default, excess) != 0;
    }

    /// <summary>Tr(T⁴)^(1/4) for T = BᵀB, as the Frobenius norm of T². It lies a little above σ_max², and need not be exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes NormOfOrder4(TLanes* qd, int count)
    {
        // T has d on its diagonal, and the root of t beside it.
        TLanes onDiagonal = default, beside = default, d = qd[0], tBefore = default;
        for (int i = 1; i < count; i++, qd += 2)
        {
            TLanes t = qd[0] * qd[1], next = qd[1] + qd[2], entry = TLanes.MultiplyAdd(d, d, tBefore + t), pair = d + next;
            onDiagonal = TLanes.MultiplyAdd(entry, entry, onDiagonal);
            beside = TLanes.MultiplyAdd(t, TLanes.MultiplyAdd(pair, pair, tBefore), beside);
            (d, tBefore) = (next, t);
        }

        TLanes last = TLanes.MultiplyAdd(d, d, tBefore);
        return TLanes.Sqrt(TLanes.Sqrt(TLanes.MultiplyAdd(last, last, onDiagonal) + (beside + beside)));
    }

    /// <summary>A step of Newton's method for θ_4 = J_4^(−1/4). From any guess it ends below θ_4, and it takes no root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes BelowTheta(TLanes guess, TLanes j4, Shape shape)
    {
        TLanes square = guess * guess;
        return guess * TLanes.Broadcast(4 * (1 - shape.TraceError)) / TLanes.MultiplyAdd(square, square * j4, TLanes.Broadcast(3));
    }

    /// <summary>Positive in each lane whose traces can be used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly TLanes Verdict() =>
        TLanes.IfLess(shifted.J4, TLanes.Broadcast(Binary.PowerOfTwo(MaxTraceBits)), shifted.LeastPivot, default);
}
