using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Traces;

/// <summary>
/// The pass for rows that need a separate exponent: a qd array that no one scale can save, or one that has to be factored in sequence.
/// Where the range is wide, most rows add nothing to the traces and only pass on what enters them. Each series of such
/// <see cref="Segments"/> is condensed into one row. The other rows are balanced one by one.
/// </summary>
internal static class BalancedPass
{
    // A block of q and e takes 32 KB of the stack. It is just short of 2048 rows, at which the lanes would share cache sets.
    private const int BlockRows = 2040;

    /// <summary>A row is condensed if its w is this many bits below J_1/(M³N²); see "Condensing" in docs/proofs/error-bound.md.</summary>
    private const int CondensingBits = 67;

    /// <summary>Leaves the run of the whole matrix in <paramref name="storage"/>.</summary>
    /// <returns>The <see cref="ILanes{TSelf}.MaxBits"/> of the balanced q and e.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Evaluate(in PassSettings pass, in QdArray qd, scoped Outline outline, Span<Lanes1> storage)
    {
        int room = Math.Min(qd.Size, BlockRows);
        var blocks = new BalancedBlocks(pass, stackalloc double[room + 1], stackalloc double[room], storage);
        double reach = Math.Pow(pass.Order, 3) * qd.Size * qd.Size;
        Unbounded negligible = (outline.FirstTrace / reach).ScaleB(-CondensingBits);
        var waiting = new Condensed(Unbounded.Zero);
        foreach (ref readonly Segment stretch in outline.Stretches)
        {
            if (waiting.TryAdd(stretch, negligible))
            {
                continue;
            }

            var segments = new Segments(qd, pass.Query.WidestLanes, stretch.Start, stretch.Start + stretch.Rows);
            while (segments.TryNext(out Segment segment))
            {
                if (!waiting.TryAdd(segment, negligible))
                {
                    waiting.AddTo(ref blocks);
                    blocks.Add(qd.ReadFrom(segment.Start), segment.Rows);
                    waiting = new(blocks.LastWeight);
                }
            }
        }

        // Any segments that are still waiting have no row after them to pass anything to.
        return blocks.Flush();
    }

    /// <summary>Consecutive segments that turn the last balanced row's <paramref name="w"/> into a + b·w. With none, a is 0.</summary>
    private struct Condensed(Unbounded w)
    {
        private Unbounded a = Unbounded.Zero, b = Unbounded.One;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public bool TryAdd(in Segment segment, Unbounded negligible)
        {
            bool addsNothing = segment.IsSummarised && segment.J + (segment.C * (a + (b * w))) < negligible;
            if (addsNothing)
            {
                (a, b) = (segment.A + (segment.B * a), segment.B * b);
            }

            return addsNothing;
        }

        public readonly void AddTo(scoped ref BalancedBlocks blocks)
        {
            if (!a.IsZero)
            {
                blocks.Add(square: Unbounded.One / a, before: b / a);
            }
        }
    }
}
