using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>The loops that apply a <see cref="Reflector{TNumbers, T}"/> to a block, four lines at a time.</summary>
internal static unsafe class Reflection<TNumbers, T>
    where TNumbers : unmanaged, INumbers<TNumbers, T>
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>v has one entry for each row of the block, and zeros up to the end of its last vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void OfColumns(in Block<T> block, T* v, in T minusTau)
    {
        var walk = new Walk(v, Summation.Vectors(block.Rows, TNumbers.Count), TNumbers.Count);
        for (int column = 0, last = block.Columns - 1; column <= last; column += Four.Lines)
        {
            Reflect<AlongColumns>(new Four(block.First, column, last, block.Stride), walk, minusTau);
        }
    }

    /// <summary>v has one entry for each column of the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void OfRows(in Block<T> block, T* v, in T minusTau)
    {
        var walk = new Walk(v, block.Columns, block.Stride);
        for (int rowVector = 0, last = Summation.Vectors(block.Rows, TNumbers.Count) - 1; rowVector <= last; rowVector += Four.Lines)
        {
            Reflect<AlongRows>(new Four(block.First, rowVector, last, TNumbers.Count), walk, minusTau);
        }
    }

    /// <summary>x ← x − τ(vᵀx)v for four lines x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Reflect<TDirection>(in Four lines, in Walk walk, in T minusTau)
        where TDirection : IDirection
    {
        if (sizeof(T) > sizeof(double))
        {
            Apart<TDirection>.Dots(lines, walk, out Sums sums);
            Apart<TDirection>.Finish(ref sums, minusTau);
            Apart<TDirection>.Update(lines, walk, sums);
            return;
        }

        Sums w = Dots<TDirection>(lines, walk);
        Finish<TDirection>(ref w, minusTau);
        Update<TDirection>(lines, walk, w);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Sums Dots<TDirection>(Four lines, in Walk walk)
        where TDirection : IDirection
    {
        nint terms = walk.Terms, step = walk.Step, group = walk.Group, offset = 0;
        T* v = walk.V;
        Sums w = default;
        for (nint term = 0; term < terms;)
        {
            Sums part = default;
            for (nint stop = Math.Min(terms, term + group); term < stop; term++, offset += step)
            {
                part.AddProducts(lines, offset, TNumbers.Conjugate(TDirection.Factor(v, term)));
            }

            w.Add(part);
        }

        return w;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Finish<TDirection>(ref Sums w, in T minusTau)
        where TDirection : IDirection
    {
        if (TDirection.SumsAcrossLanes)
        {
            w.AddAcross();
        }

        w.Scale(TNumbers.Broadcast(minusTau));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Update<TDirection>(Four lines, in Walk walk, Sums w)
        where TDirection : IDirection
    {
        nint terms = walk.Terms, step = walk.Step, offset = 0;
        T* v = walk.V;
        for (nint term = 0; term < terms; term++, offset += step)
        {
            w.Update(lines, offset, TDirection.Factor(v, term));
        }
    }

    /// <summary>For numbers of two doubles, the three steps are more than the JIT inlines into one method.</summary>
    private static class Apart<TDirection>
        where TDirection : IDirection
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public static void Dots(in Four lines, in Walk walk, out Sums w) => w = Dots<TDirection>(lines, walk);

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public static void Finish(ref Sums w, in T minusTau) => Finish<TDirection>(ref w, minusTau);

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public static void Update(in Four lines, in Walk walk, in Sums w) => Update<TDirection>(lines, walk, w);
    }

    /// <summary>How v meets the entries of a line.</summary>
    private interface IDirection
    {
        static abstract bool SumsAcrossLanes { get; }

        static abstract TNumbers Factor(T* v, nint term);
    }

    private readonly struct AlongColumns : IDirection
    {
        public static bool SumsAcrossLanes => true;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TNumbers Factor(T* v, nint term) => TNumbers.Load(v + (term * TNumbers.Count));
    }

    private readonly struct AlongRows : IDirection
    {
        public static bool SumsAcrossLanes => false;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TNumbers Factor(T* v, nint term) => TNumbers.Broadcast(v[term]);
    }

    /// <summary>The way along a line: v, the number of its terms, and the entries from one term to the next.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Walk(T* v, int terms, nint step)
    {
        public readonly T* V = v;
        public readonly int Terms = terms;
        public readonly int Group = Summation.Group(terms);
        public readonly nint Step = step;
    }

    /// <summary>
    /// Four columns, or four vectors of rows, whose sums do not wait for each other. At the end of a block the last one stands in for
    /// those that are missing, and gets the same result each time.
    /// </summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Four(T* origin, int index, int last, nint step)
    {
        public const int Lines = 4;

        public readonly T* A = origin + (index * step);
        public readonly T* B = origin + (Math.Min(index + 1, last) * step);
        public readonly T* C = origin + (Math.Min(index + 2, last) * step);
        public readonly T* D = origin + (Math.Min(index + 3, last) * step);
    }

    /// <summary>One sum for each of <see cref="Four"/> lines.</summary>
    private struct Sums
    {
        private TNumbers a;
        private TNumbers b;
        private TNumbers c;
        private TNumbers d;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProducts(in Four lines, nint offset, TNumbers factor)
        {
            a = TNumbers.MultiplyAdd(TNumbers.Load(lines.A + offset), factor, a);
            b = TNumbers.MultiplyAdd(TNumbers.Load(lines.B + offset), factor, b);
            c = TNumbers.MultiplyAdd(TNumbers.Load(lines.C + offset), factor, c);
            d = TNumbers.MultiplyAdd(TNumbers.Load(lines.D + offset), factor, d);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(in Sums other)
        {
            a += other.a;
            b += other.b;
            c += other.c;
            d += other.d;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddAcross()
        {
            a = Summation.Across<TNumbers, T>(a);
            b = Summation.Across<TNumbers, T>(b);
            c = Summation.Across<TNumbers, T>(c);
            d = Summation.Across<TNumbers, T>(d);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Scale(TNumbers factor)
        {
            a *= factor;
            b *= factor;
            c *= factor;
            d *= factor;
        }

        /// <summary>Adds a multiple of each sum to its line. All are read before any is written, as two lines may be the same.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Update(in Four lines, nint offset, TNumbers factor)
        {
            TNumbers newA = TNumbers.MultiplyAdd(a, factor, TNumbers.Load(lines.A + offset));
            TNumbers newB = TNumbers.MultiplyAdd(b, factor, TNumbers.Load(lines.B + offset));
            TNumbers newC = TNumbers.MultiplyAdd(c, factor, TNumbers.Load(lines.C + offset));
            TNumbers newD = TNumbers.MultiplyAdd(d, factor, TNumbers.Load(lines.D + offset));
            TNumbers.Store(lines.A + offset, newA);
            TNumbers.Store(lines.B + offset, newB);
            TNumbers.Store(lines.C + offset, newC);
            TNumbers.Store(lines.D + offset, newD);
        }
    }
}
