using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Solvers;

namespace TraceBounds.Shapes;

/// <summary>
/// The stages for any shape, with the same operations in the same order as a generated kernel. The symbols are those of
/// docs/proofs/shapes.md.
/// </summary>
internal readonly unsafe struct LoopedStages(int rows, int columns) : IStages
{
    /// <summary>log₂ η². It keeps the reflector of a column of zeros defined, and is far below the rounding of any other.</summary>
    private const int GuardBits = -800;

    public int Rows => rows;

    public int Columns => columns;

    public int Count { get; } = Math.Min(rows, columns);

    private (nint Down, nint Across) Steps => rows >= columns ? (columns, 1) : (1, columns);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Reduce<TLanes>(TLanes* source, TLanes* work, TLanes* reduced)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        if (source != work)
        {
            new Span<TLanes>(source, rows * columns).CopyTo(new(work, rows * columns));
        }

        // A wide matrix is read as its transpose.
        (nint height, nint n) = (Math.Max(rows, columns), Count);
        (nint down, nint across) = Steps;
        for (nint j = 0; j < n; j++, work += down + across)
        {
            reduced[(2 * n) - 1 + j] = *work;
            reduced[2 * j] = Reflect(work, height - j, down, lines: n - j - 1, across);
            if (j < n - 1)
            {
                reduced[(2 * j) + 1] = Reflect(work + across, n - j - 1, across, lines: j < n - 2 ? height - j - 1 : 0, down);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Trace<TLanes>(Shifted<TLanes>* shifted)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        Span<TLanes> storage = Scratch.Align<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(Run<TLanes>.Length(ShiftEvaluator.M))]);
        var run = new Run<TLanes>(storage);
        for (int m = 0; m < ShiftEvaluator.M; m++)
        {
            (run.A[m], run.J[m]) = (default, default);
        }

        var source = new ShiftedRows<TLanes>(shifted);
        ShiftedRows<TLanes>.Append(ref source, Count, run);
        (shifted->LeastPivot, shifted->J2, shifted->J3, shifted->J4) = (source.LeastPivot, run.J[1], run.J[2], run.J[3]);
    }

    /// <summary>B with its signs, from what <see cref="Reduce"/> has left. A line of one entry has had no reflector.</summary>
    public void ReadBands(Lanes1* work, Lanes1* reduced, Span<double> d, Span<double> e)
    {
        static double Image(Lanes1* x, Lanes1 s, int length) => length == 1 ? x->Value : -Math.CopySign(Math.Sqrt(s.Value), x->Value);
        for (int j = 0; j < Count; j++, work += Steps.Down + Steps.Across)
        {
            d[j] = Image(work, reduced[2 * j], Math.Max(rows, columns) - j);
            if (j < e.Length)
            {
                e[j] = Image(work + Steps.Across, reduced[(2 * j) + 1], Count - j - 1);
            }
        }
    }

    /// <summary>Turns a pair of vectors of B into one of the tall matrix, by the reflectors that <see cref="Reduce"/> has left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LeadBack(Lanes1* work, Span<double> u, Span<double> v)
    {
        (nint down, nint across) = Steps;
        for (int j = Count - 1; j >= 0; j--)
        {
            Lanes1* corner = work + (j * (down + across));
            ReflectAgain(corner, down, u[j..]);
            ReflectAgain(corner + across, across, v[(j + 1)..]);
        }
    }

    /// <summary>Applies the reflector of a line x to y, as if y were the one line after it.</summary>
    private static void ReflectAgain(Lanes1* x, nint step, Span<double> y)
    {
        if (y.Length > 1)
        {
            Lanes1* lines = stackalloc Lanes1[2 * y.Length];
            for (int i = 0; i < y.Length; i++)
            {
                (lines[i], lines[y.Length + i]) = (x[i * step], new(y[i]));
            }

            Reflect(lines, y.Length, step: 1, lines: 1, lineStep: y.Length);
            new Span<double>(lines + y.Length, y.Length).CopyTo(y);
        }
    }

    /// <summary>Reflects a line x onto its first entry, and the lines after it with it.</summary>
    /// <returns>S, the sum of its squares.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TLanes Reflect<TLanes>(TLanes* x, nint length, nint step, nint lines, nint lineStep)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        nint end = length * step;
        TLanes s = length == 1 ? *x * *x : SumOfSquares(x, end, 2 * step) + SumOfSquares(x + step, end - step, 2 * step);
        if (lines == 0)
        {
            return s;
        }

        TLanes alpha = *x, nu = TLanes.Sqrt(s + TLanes.Broadcast(Binary.PowerOfTwo(GuardBits))), v = alpha + TLanes.CopySign(nu, alpha);
        TLanes half = TLanes.MultiplyAdd(nu, TLanes.And(alpha, ~Binary.SignBit), s + TLanes.Broadcast(Binary.PowerOfTwo(GuardBits - 1)));
        TLanes minusBeta = TLanes.Broadcast(-1) / half;
        for (TLanes* y = x + lineStep; lines > 0; lines--, y += lineStep)
        {
            TLanes dot = x[step] * y[step];
            for (nint i = 2 * step; i < end; i += step)
            {
                dot = TLanes.MultiplyAdd(x[i], y[i], dot);
            }

            TLanes w = minusBeta * TLanes.MultiplyAdd(v, *y, dot);
            *y = TLanes.MultiplyAdd(w, v, *y);
            for (nint i = step; i < end; i += step)
            {
                y[i] = TLanes.MultiplyAdd(w, x[i], y[i]);
            }
        }

        return s;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes SumOfSquares<TLanes>(TLanes* x, nint end, nint step)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes sum = *x * *x;
        for (nint i = step; i < end; i += step)
        {
            sum = TLanes.MultiplyAdd(x[i], x[i], sum);
        }

        return sum;
    }

    /// <summary>The stationary transform, as a source for the library's own kernel of order 4.</summary>
    private struct ShiftedRows<TLanes>(Shifted<TLanes>* shifted) : IRows
        where TLanes : unmanaged, ILanes<TLanes>
    {
        public static readonly delegate*<ref ShiftedRows<TLanes>, int, Run<TLanes>, void> Append =
            ((Evaluator)ShiftEvaluator.Instance).Kernel.For<TLanes, ShiftedRows<TLanes>>(coupled: false, everyOrder: true);

        public TLanes LeastPivot = TLanes.Broadcast(double.PositiveInfinity);

        private readonly TLanes minusShift = TLanes.Negate(shifted->Shift);
        private TLanes* next = &shifted->FirstSquare;
        private TLanes t = TLanes.Negate(shifted->Shift);
        private TLanes coupling;

        // The last row reads one number past the array, for which there is room.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Row<T> Read<T>()
            where T : struct
        {
            TLanes q = next[0], e = next[1], pivot = q + t, b = TLanes.Broadcast(1) / pivot, f = coupling * b;
            LeastPivot = TLanes.Min(LeastPivot, pivot);
            t = TLanes.MultiplyAdd(e * t, b, minusShift);
            coupling = q * e * b;
            next += 2;
            return new Row<TLanes>(b, f).As<T>();
        }
    }
}
