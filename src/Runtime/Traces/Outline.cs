using System.Runtime.CompilerServices;
using TraceBounds.Reduction;

namespace TraceBounds.Traces;

/// <summary>
/// What a first pass over the <see cref="Segments"/> learns of a qd array of any range: J_1, which tells its scale, and a summary of each
/// of a few long stretches. Most of those add nothing to the traces, and need not be read again.
/// </summary>
internal readonly ref struct Outline
{
    /// <summary>The room for the stretches: 5 KB of the stack, whatever N is.</summary>
    public const int MaxStretches = 64;

    private Outline(Unbounded firstTrace, ReadOnlySpan<Segment> stretches)
    {
        FirstTrace = firstTrace;
        Stretches = stretches;
    }

    /// <summary>J_1 of the unscaled matrix.</summary>
    public Unbounded FirstTrace { get; }

    /// <summary>They cover the rows in order. The J of each includes what enters it, so its C is 0.</summary>
    public ReadOnlySpan<Segment> Stretches { get; }

    /// <summary>An outline that knows nothing, so that nothing is condensed.</summary>
    public static Outline Blank(scoped in QdArray qd, Span<Segment> room)
    {
        room[0] = new(0, qd.Size);
        return new(Unbounded.Zero, room[..1]);
    }

    /// <summary>The values must have been checked, and the array must not be singular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outline Of(scoped in QdArray qd, int lanes, Span<Segment> room)
    {
        // An array that is not stored can be read only from its first row, which is a segment of its own in any other.
        long rows = qd.IsStored ? ((qd.Size / room.Length / Segments.WidestRows) + 1L) * Segments.WidestRows : qd.Size;
        Unbounded w = Unbounded.Zero, sum = Unbounded.Zero;
        int count = 0;
        for (int start = 0, end; start < qd.Size; start = end, count++)
        {
            end = (int)Math.Min(qd.Size, 1 + ((count + 1) * rows));
            room[count] = Summarise(qd, lanes, start, end, ref w);
            sum += room[count].J;
        }

        return new(sum, room[..count]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static Segment Summarise(scoped in QdArray qd, int lanes, int start, int end, ref Unbounded entering)
    {
        Unbounded w = entering, sum = Unbounded.Zero, a = Unbounded.Zero, b = Unbounded.One;
        bool isSummarised = true;
        for (var segments = new Segments(qd, lanes, start, end); segments.TryNext(out Segment segment);)
        {
            if (segment.IsSummarised)
            {
                (w, sum) = (segment.A + (segment.B * w), sum + segment.J + (segment.C * w));
                (a, b) = (segment.A + (segment.B * a), segment.B * b);
            }
            else
            {
                (w, Unbounded share) = FollowRows(qd.ReadFrom(segment.Start), segment.Rows, w);
                (sum, isSummarised) = (sum + share, false);
            }
        }

        entering = w;
        return new(start, end - start) { IsSummarised = isSummarised, A = a, B = b, C = Unbounded.Zero, J = sum };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static (Unbounded Last, Unbounded Sum) FollowRows(QdReader source, int count, Unbounded entering)
    {
        // Local copies can live in registers.
        QdReader rows = source;
        Unbounded w = entering, sum = Unbounded.Zero;
        for (int row = 0; row < count; row++)
        {
            rows.Next(out Unbounded q, out Unbounded e);
            w = q.TryGetOrdinary(out double plainQ) && e.TryGetOrdinary(out double plainE) && w.TryGetOrdinary(out double plainW)
                ? (1 + (plainE * plainW)) * (1 / plainQ)
                : (Unbounded.One + (e * w)) * (Unbounded.One / q);
            sum += w;
        }

        return (w, sum);
    }
}
