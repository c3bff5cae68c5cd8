using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Counts the negative pivots of T − s and of −T − s. Each pivot is moved to one side by more than its rounding error, so a count is exact
/// for a matrix on that side. "Graded tridiagonal matrices" in docs/proofs/counts.md has the symbols and the proof.
/// </summary>
internal sealed class PivotCounts(SymmetricTridiagonal t, int lanes)
{
    /// <summary>A pivot a − e errs by at most 3u·|a| + 4u·|e|, and one more u pays for the roundings of the move itself.</summary>
    public const double Margin = 5 * Outward.UnitRoundoff;

    /// <summary>Each pivot of the scaled matrix is moved by 2 to the negative of this as well, which covers underflow.</summary>
    private const int UnderflowBits = 1000;

    /// <summary>That move is this many bits below any shift, so it does not show.</summary>
    private const int FloorBits = 100;

    /// <summary>A number that is this many bits below 1 is far below the smallest double, and its reciprocal above the largest.</summary>
    private const int BeyondDoublesBits = 1080;

    private readonly int exponent = Math.ILogB(t.Range.Largest);

    public int Size => t.Size;

    /// <summary>So many shifts cost as much as one.</summary>
    public int BatchSize => lanes;

    /// <summary>Above every magnitude of an eigenvalue, since a row has three entries.</summary>
    public Unbounded Ceiling => ((Unbounded)t.Range.Largest).ScaleB(2);

    /// <summary>
    /// Values below 2 to this power are not told from 0. For ordinary entries it is in the normal range, so that a thread that flushes
    /// can still enclose a value of 0.
    /// </summary>
    public long LeastBits => t.Range.NeedsSubnormals ? Math.Min(0, exponent) - BeyondDoublesBits : -Binary.MaxExponent;

    /// <summary>Shifts below this are counted one at a time, with an unbounded exponent.</summary>
    public Unbounded VectorFloor => Unbounded.One.ScaleB(exponent + FloorBits - UnderflowBits);

    /// <summary>Nothing is counted below a shift of 0.</summary>
    public void Count(ReadOnlySpan<Unbounded> shifts, Factorisation side, Span<(int, int)> counts, CancellationToken cancellation)
    {
        for (int start = 0; start < shifts.Length; start += lanes)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<Unbounded> batch = shifts[start..Math.Min(shifts.Length, start + lanes)];
            int finite = LaneWidth.Dispatch<CountJob, int>(lanes, new(this, batch, side, counts[start..]));
            for (int lane = 0; lane < batch.Length; lane++)
            {
                if (batch[lane] < VectorFloor || ((finite >> lane) & 1) == 0)
                {
                    cancellation.ThrowIfCancellationRequested();
                    counts[start + lane] = (CountUnbounded(1, batch[lane], side), CountUnbounded(-1, batch[lane], side));
                }
            }
        }
    }

    /// <returns>A bit for each lane in which nothing overflowed. The other counts mean nothing.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Count<TLanes>(ReadOnlySpan<Unbounded> shifts, Factorisation side, Span<(int, int)> counts)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes scaled = default;
        for (int lane = 0; lane < TLanes.Count; lane++)
        {
            Element.SetLane(ref scaled, lane, Unbounded.Max(VectorFloor, shifts[Math.Min(lane, shifts.Length - 1)]).ToDouble(-exponent));
        }

        TLanes minusS = TLanes.Negate(scaled), direction = TLanes.Broadcast((int)side);
        (double first, double second) = Binary.InTwoFactors(-exponent);
        (double[] diagonal, double[] offDiagonal) = (t.Diagonal, t.OffDiagonal);
        Chain<TLanes> ofT = new(), ofNegative = new();
        for (int row = 0; row < diagonal.Length; row++)
        {
            TLanes d = TLanes.Broadcast(diagonal[row] * first * second);
            TLanes before = TLanes.Broadcast(row == 0 ? 0 : offDiagonal[row - 1] * first * second);
            ofT.Append(minusS + d, before, direction);
            ofNegative.Append(minusS - d, before, direction);
        }

        (TLanes negativesOfT, TLanes negativesOfNegative) = (ofT.Negatives, ofNegative.Negatives);
        for (int lane = 0; lane < shifts.Length; lane++)
        {
            counts[lane] = (WholeNumber(negativesOfT, lane), WholeNumber(negativesOfNegative, lane));
        }

        return TLanes.LessThan(TLanes.MaxBits(ofT.Largest, ofNegative.Largest), TLanes.Broadcast(Binary.PowerOfTwo(UnderflowBits)));
    }

    private static int WholeNumber<TLanes>(TLanes tally, int lane)
        where TLanes : unmanaged, ILanes<TLanes> => (int)BitConverter.DoubleToInt64Bits(Element.Lane(in tally, lane));

    /// <summary>The same recurrence on numbers that neither overflow nor underflow. A pivot of 0 is moved a little further.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CountUnbounded(int sign, Unbounded s, Factorisation side)
    {
        static Unbounded Abs(Unbounded value) => value.IsNegative ? -value : value;
        Unbounded pivot = Unbounded.One;
        int negative = 0;
        for (int row = 0; row < t.Size && s.IsPositive; row++)
        {
            Unbounded a = (sign * t.Diagonal[row]) - s, e = row == 0 ? Unbounded.Zero : Unbounded.Square(t.OffDiagonal[row - 1]) / pivot;
            pivot = a - e + ((Abs(a) + Abs(e)) * ((int)side * Margin));
            pivot = pivot.IsZero ? s.ScaleB(-FloorBits) * (int)side : pivot;
            negative += pivot.IsNegative ? 1 : 0;
        }

        return negative;
    }

    private struct Chain<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public TLanes Negatives;

        /// <summary>The <see cref="ILanes{TSelf}.MaxBits"/> of |a| + |e|.</summary>
        public TLanes Largest;

        private TLanes pivot = TLanes.Broadcast(1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Append(TLanes a, TLanes before, TLanes direction)
        {
            TLanes e = before * (before / pivot), size = TLanes.And(a, ~Binary.SignBit) + TLanes.And(e, ~Binary.SignBit);
            TLanes move = TLanes.MultiplyAdd(size, TLanes.Broadcast(Margin), TLanes.Broadcast(Binary.PowerOfTwo(-UnderflowBits)));
            pivot = TLanes.MultiplyAdd(move, direction, a - e);
            Negatives = TLanes.CountSignChange(Negatives, default, pivot);
            Largest = TLanes.MaxBits(Largest, size);
        }
    }

    private readonly ref struct CountJob(PivotCounts owner, ReadOnlySpan<Unbounded> shifts, Factorisation side, Span<(int, int)> counts)
        : ILaneJob<int>
    {
        private readonly ReadOnlySpan<Unbounded> shifts = shifts;
        private readonly Span<(int, int)> counts = counts;

        public int Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => owner.Count<TLanes>(shifts, side, counts);
    }
}
