using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>Products of matrices of doubles, in steps of one panel. Nearly all the time of a large reduction is spent here.</summary>
internal static unsafe class PanelProduct<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The terms that are summed in registers. A block's rows are a multiple of it, and its columns of half of it.</summary>
    public const int Width = WorkMatrix<double>.Padding;

    /// <summary>A long sum is grouped twice: by panels, and by so many terms.</summary>
    private const int GroupTerms = Width * Width;

    /// <summary>The roundings that one of so many products meets in <see cref="Multiply"/>.</summary>
    public static int Depth(int terms) => Width + (Math.Min(terms, GroupTerms) / Width) + ((terms - 1) / GroupTerms);

    /// <summary>
    /// result ← left·right, where only every <paramref name="termStep"/>-th row of right is read. The room for partial sums has the
    /// shape of the result, and both are contiguous.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(in Block<double> result, in Block<double> left, in Block<double> right, int termStep, double* room)
    {
        int entries = result.Rows * result.Columns;
        for (int start = 0; start < left.Columns; start += GroupTerms)
        {
            Block<double> part = start == 0 ? result : new(room, result.Rows, result.Columns, result.Stride);
            new Span<double>(part.First, entries).Clear();
            for (int term = start; term < Math.Min(left.Columns, start + GroupTerms); term += Width)
            {
                Add(part, left.From(0, term), right.At(term * termStep, 0), termStep, columnStep: right.Stride);
            }

            for (int i = 0; start > 0 && i < entries; i += TLanes.Count)
            {
                Unsafe.WriteUnaligned(result.First + i, TLanes.Load(result.First + i) + TLanes.Load(room + i));
            }
        }
    }

    /// <summary>sum ← sum + left·right, for the first <see cref="Width"/> columns of left. The two steps let right be transposed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(in Block<double> sum, in Block<double> left, double* right, nint termStep, nint columnStep)
    {
        if (4 * TLanes.Count <= Width)
        {
            AddByTallTiles(sum, left, right, termStep, columnStep);
        }
        else
        {
            AddByWideTiles(sum, left, right, termStep, columnStep);
        }
    }

    /// <summary>Four vectors by two columns of sums. A broadcast can take the turn of a multiply-add, so each serves four.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddByTallTiles(in Block<double> sum, in Block<double> left, double* right, nint termStep, nint columnStep)
    {
        (nint leftStride, nint stride, int terms, int half) = (left.Stride, sum.Stride, Math.Min(Width, left.Columns), 2 * TLanes.Count);
        for (int column = 0; column < sum.Columns; column += Width)
        {
            for (int row = 0; row < sum.Rows; row += 2 * half)
            {
                // These rows of left stay in the first-level cache for a panel of columns.
                double* top = left.First + row, tile = sum.At(row, column), factors = right + (column * columnStep);
                for (int rest = Math.Min(Width, sum.Columns - column); rest > 0; rest -= 2, tile += 2 * stride, factors += 2 * columnStep)
                {
                    Pair a = default, b = default, c = default, d = default;
                    double* x = top, z = factors;
                    for (int term = terms; term > 0; term--, x += leftStride, z += termStep)
                    {
                        TLanes near = TLanes.Broadcast(z[0]), far = TLanes.Broadcast(z[columnStep]);
                        TLanes upper = TLanes.Load(x), lower = TLanes.Load(x + TLanes.Count);
                        a.AddProducts(upper, lower, near);
                        b.AddProducts(upper, lower, far);
                        (upper, lower) = (TLanes.Load(x + half), TLanes.Load(x + half + TLanes.Count));
                        c.AddProducts(upper, lower, near);
                        d.AddProducts(upper, lower, far);
                    }

                    a.AddTo(tile);
                    c.AddTo(tile + half);
                    b.AddTo(tile + stride);
                    d.AddTo(tile + stride + half);
                }
            }
        }
    }

    /// <summary>Two vectors by eight columns, where two vectors are all the rows of a panel and there are 32 registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddByWideTiles(in Block<double> sum, in Block<double> left, double* right, nint termStep, nint columnStep)
    {
        nint leftStride = left.Stride, tripleStep = 3 * columnStep;
        int terms = Math.Min(Width, left.Columns);
        for (int column = 0; column < sum.Columns; column += 2 * Quad.Columns)
        {
            for (int row = 0; row < sum.Rows; row += 2 * TLanes.Count)
            {
                Quad near = default, far = default;
                double* x = left.First + row, nearZ = right + (column * columnStep), farZ = nearZ + (Quad.Columns * columnStep);
                for (int term = terms; term > 0; term--, x += leftStride, nearZ += termStep, farZ += termStep)
                {
                    TLanes upper = TLanes.Load(x), lower = TLanes.Load(x + TLanes.Count);
                    near.AddProducts(upper, lower, nearZ, columnStep, tripleStep);
                    far.AddProducts(upper, lower, farZ, columnStep, tripleStep);
                }

                near.AddTo(sum.At(row, column), sum.Stride);
                far.AddTo(sum.At(row, column + Quad.Columns), sum.Stride);
            }
        }
    }

    /// <summary>The sums of two vectors of rows in one column.</summary>
    private struct Pair
    {
        private TLanes upperSum;
        private TLanes lowerSum;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProducts(TLanes upper, TLanes lower, TLanes factor)
        {
            TLanes.AddProduct(ref upperSum, upper, factor);
            TLanes.AddProduct(ref lowerSum, lower, factor);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(double* column)
        {
            Unsafe.WriteUnaligned(column, upperSum + TLanes.Load(column));
            Unsafe.WriteUnaligned(column + TLanes.Count, lowerSum + TLanes.Load(column + TLanes.Count));
        }
    }

    /// <summary>The same in four columns.</summary>
    private struct Quad
    {
        public const int Columns = 4;

        private Pair a;
        private Pair b;
        private Pair c;
        private Pair d;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProducts(TLanes upper, TLanes lower, double* z, nint step, nint tripleStep)
        {
            a.AddProducts(upper, lower, TLanes.Broadcast(z[0]));
            b.AddProducts(upper, lower, TLanes.Broadcast(z[step]));
            c.AddProducts(upper, lower, TLanes.Broadcast(z[2 * step]));
            d.AddProducts(upper, lower, TLanes.Broadcast(z[tripleStep]));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(double* first, nint stride)
        {
            a.AddTo(first);
            b.AddTo(first + stride);
            c.AddTo(first + (2 * stride));
            d.AddTo(first + (3 * stride));
        }
    }
}
