using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Solvers.Sweeps;

namespace TraceBounds.Solvers;

/// <summary>
/// The driver of all three methods: it splits, deflates, flips and shifts one block of the <see cref="RangeSplitter"/>.
/// No eigenvalue is below the sum of the shifts, so an error that is small beside that sum is small for all of them.
/// </summary>
internal static class BlockIteration<TSweep>
    where TSweep : struct, ISweep
{
    private const double U = Outward.UnitRoundoff;

    // A block that has had sweeps is reversed only if its last q is this many times its first, because that undoes some of their work.
    private const double FlipRatio = 4;

    // A shift below this share of the sum's last bit cannot change the sum, and would only drive the block toward underflow.
    private const double SmallestUsefulShift = 1.0 / (1 << 20);

    /// <summary>Finds the singular values of a block, whose squares are first multiplied by 2^<paramref name="exponent"/>.</summary>
    /// <returns>The number of shifted sweeps.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Solve(
        scoped ReadOnlySpan<Unbounded> unscaledQ, scoped ReadOnlySpan<Unbounded> unscaledE, long exponent,
        ITraceEvaluator evaluator, ref FoundValues found)
    {
        int size = unscaledQ.Length;
        using Rented<double> qRoom = new(size), eRoom = new(size);
        using Rented<(int Start, ShiftSum Shifts)> waiting = new(size);
        Span<double> q = qRoom.Span, e = eRoom.Span;
        for (int i = 0; i < size; i++)
        {
            q[i] = TSweep.FromSquare(unscaledQ[i].ToDouble(exponent));
            e[i] = TSweep.FromSquare(unscaledE[i].ToDouble(exponent));
        }

        // The part in hand is [start, end). One that waits above it is recorded at the index of its last row.
        long sweeps = 0;
        ShiftSum shifts = default;
        bool isNew = true;
        for (int start = 0, end = size; end > 0;)
        {
            found.ThrowIfCancelled();
            if (start == end)
            {
                ((start, shifts), isNew) = (waiting.Span[end - 1], true);
            }

            double last = TSweep.Square(q[end - 1]), coupling = TSweep.Square(end - start > 1 ? e[end - 2] : 0);
            if (end - start == 1 || CanDeflate(last, coupling, shifts.Value))
            {
                found.Add(((Unbounded)shifts.Restore(last)).ScaleB(-exponent));
                end--;
                e[Math.Max(0, end - 1)] = 0;
            }
            else if (end - start == 2)
            {
                (double smaller, double larger) = TwoByTwo.Eigenvalues(TSweep.Square(q[start]), coupling, last);
                (q[start], e[start], q[start + 1]) = (TSweep.FromSquare(larger), 0, TSweep.FromSquare(smaller));
            }
            else if (LastNegligible(e[start..(end - 1)], U * U * shifts.Value) is >= 0 and int split)
            {
                waiting.Span[start + split] = (start, shifts);
                e[start + split] = 0;
                start += split + 1;
                isNew = true;
            }
            else
            {
                shifts = Sweep(q[start..end], e[start..end], shifts, isNew, evaluator);
                isNew = false;
                Convergence.RequireProgress(++sweeps, size);
            }
        }

        return sweeps;
    }

    /// <summary>
    /// Dropping the last e moves an eigenvalue by at most e + √(e·q), which is set against the shifts; and by at most
    /// 2√(e/q), relatively.
    /// </summary>
    private static bool CanDeflate(double q, double e, double shifts)
    {
        double negligible = U * shifts;
        bool smallBesideShifts = e <= negligible && e * q <= negligible * negligible;
        bool smallBesideRow = e <= U * U * q;
        return smallBesideShifts || smallBesideRow;
    }

    // Doubles that are not negative sort as their bits do, and this search is vectorised.
    private static int LastNegligible(ReadOnlySpan<double> e, double square) =>
        MemoryMarshal.Cast<double, long>(e).LastIndexOfAnyInRange(0, BitConverter.DoubleToInt64Bits(TSweep.FromSquare(square)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ShiftSum Sweep(Span<double> q, Span<double> e, ShiftSum shifts, bool isNew, ITraceEvaluator evaluator)
    {
        // Sweeps move small values down, so they should start there.
        if ((isNew ? 1 : FlipRatio) * TSweep.Square(q[0]) < TSweep.Square(q[^1]))
        {
            q.Reverse();
            e[..^1].Reverse();
        }

        double negligible = U * shifts.Value;
        double shift = ShiftChoice.Choose<TSweep>(q, e, evaluator);
        shift = shift < negligible * SmallestUsefulShift ? 0 : shift;
        bool isBelow = LaneWidth.Dispatch<SweepJob, bool>(Staggered.Lanes(q.Length), new(q, e, shift, negligible));
        return isBelow ? shifts.Add(shift) : throw Convergence.Failure();
    }

    private readonly ref struct SweepJob(Span<double> q, Span<double> e, double shift, double negligible) : ILaneJob<bool>
    {
        private readonly Span<double> q = q, e = e;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => TSweep.TrySweep<TLanes>(q, e, shift, negligible);
    }
}

/// <summary>The total of a block's shifts, with what rounding took from it. Thousands of shifts then cost one rounding.</summary>
internal readonly record struct ShiftSum(double Value, double Lost)
{
    public ShiftSum Add(double shift)
    {
        double sum = Value + shift;
        return new(sum, Lost + (Math.Min(Value, shift) - (sum - Math.Max(Value, shift))));
    }

    /// <summary>An eigenvalue of the shifted block as one of the block before any shift.</summary>
    public double Restore(double eigenvalue) => Value + (Lost + eigenvalue);
}
