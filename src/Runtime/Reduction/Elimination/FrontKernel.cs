using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Elimination;

/// <summary>The sizes of <see cref="FrontKernel{TReals, T}"/>, and the error that follows. docs/proofs/sparse.md derives it.</summary>
internal static class FrontKernel
{
    /// <summary>The pivots whose updates are summed in registers.</summary>
    public const int Width = 32;

    /// <summary>The columns of a tile.</summary>
    public const int Group = 4;

    /// <summary>A pivot whose magnitude is below 2 to the negative of this counts as 0, so that no underflow matters.</summary>
    public const int LeastPivotBits = 450;

    /// <summary>Two sums, the second with a guard of at most the size of the row.</summary>
    private const int DiagonalRoundings = 3;

    /// <summary>The additions that an entry meets in a front: one for each panel, and one as it goes into the parent.</summary>
    public static int Additions(int pivots) => ((pivots + Width - 1) / Width) + 1;

    /// <summary>e_i, for a row that meets so many of those additions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ErrorShare<T>(int additions)
        where T : unmanaged, IReals<T, T> =>
        2.0 * (additions + Width + Group + (2 * T.ProductRoundings) + T.QuotientRoundings) * T.Roundoff;

    /// <summary>A diagonal entry of M, formed in extended precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Shifted<T>(Doubled<Lanes1> entry, double shift, double guard)
        where T : unmanaged, IReals<T, T> => Reals.Narrow<T>(entry + Doubled<Lanes1>.From(-shift) + Doubled<Lanes1>.From(-guard));

    /// <summary>The η that makes up for the shares of the elimination, of the entries and of the two sums on the diagonal.</summary>
    public static double Guard(double elimination, double entries) =>
        (elimination + entries + (DiagonalRoundings * Doubled<Lanes1>.Roundoff)) * Outward.Slack;

    /// <summary>The guard for any factorisation without a negative pivot, from the additions of each row.</summary>
    public static double SureGuard<T>(IEnumerable<int> additions, double entries)
        where T : unmanaged, IReals<T, T> => Guard(additions.Sum(ErrorShare<T>), entries);
}

/// <summary>
/// Eliminates the first columns of a dense symmetric matrix without exchanges, on vector lanes. It reads the lower triangle, and what lies
/// above it means nothing. The rows are padded with zeros as in a <see cref="WorkMatrix{T}"/>.
/// </summary>
internal readonly unsafe struct FrontKernel<TReals, T>(int maxSize) : IDisposable
    where TReals : unmanaged, IReals<TReals, T>
    where T : unmanaged, IReals<T, T>
{
    private const int Width = FrontKernel.Width;
    private const int Group = FrontKernel.Group;

    // The multipliers of one panel, negated. Those of each tile of rows lie together, column after column.
    private readonly WorkMatrix<T> multipliers = new(maxSize, Width);

    /// <summary>The rows of a tile. One vector of double-doubles fills the registers as two of doubles do.</summary>
    private static int Height
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (sizeof(T) == sizeof(double) ? 2 : 1) * TReals.Count;
    }

    /// <summary>Leaves each column as it was when it became a pivot, and the update of the other rows in their place.</summary>
    /// <param name="front">The matrix.</param>
    /// <param name="pivots">The columns to eliminate.</param>
    /// <param name="negativesLeft">Is lowered by each negative pivot.</param>
    /// <param name="monitor">Is told of each panel.</param>
    /// <returns>False as soon as a pivot is 0, is not finite or is one negative too many.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Eliminate(Block<T> front, int pivots, ref int negativesLeft, in WorkMonitor monitor)
    {
        for (int start = 0; start < pivots; start += Width)
        {
            monitor.Report((double)start / pivots);
            Block<T> rest = front.From(start, start);
            int width = Math.Min(Width, pivots - start);
            for (int j = 0; j < width; j++)
            {
                if (j % Group == 0 && j > 0)
                {
                    UpdateGroup(rest, j, Math.Min(Group, width - j), terms: j);
                }

                double pivot = FinishColumn(rest, j);
                if (!(Math.Abs(pivot) > Binary.PowerOfTwo(-FrontKernel.LeastPivotBits) && double.IsFinite(pivot))
                    || (pivot < 0 && --negativesLeft < 0))
                {
                    return false;
                }

                FormMultipliers(rest, j);
            }

            for (int j = width; j < rest.Columns; j += Group)
            {
                UpdateGroup(rest, j, Math.Min(Group, rest.Columns - j), terms: width);
            }
        }

        return true;
    }

    public void Dispose() => multipliers.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T* Multiplier(nint row, int column) =>
        multipliers.Block.First + ((row & -Height) * Width) + (column * Height) + (row & (Height - 1));

    /// <summary>Gives column j the updates of the earlier columns of its group, and returns its pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FinishColumn(in Block<T> rest, int j)
    {
        T* column = rest.At(0, j);
        for (int k = j & -Group; k < j; k++)
        {
            TReals factor = TReals.Broadcast(rest[j, k]);
            for (nint row = j & -TReals.Count, rows = rest.Rows; row < rows; row += TReals.Count)
            {
                TReals.Store(column + row, TReals.MultiplyAdd(TReals.Load(Multiplier(row, k)), factor, TReals.Load(column + row)));
            }
        }

        return T.ToDouble(column[j]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FormMultipliers(in Block<T> rest, int j)
    {
        T* column = rest.At(0, j);
        TReals factor = TReals.Broadcast(T.From(-1) / column[j]);
        for (nint row = j & -Height, rows = (rest.Rows + Height - 1) & -Height; row < rows; row += TReals.Count)
        {
            TReals.Store(Multiplier(row, j), TReals.Load(column + row) * factor);
        }
    }

    /// <summary>Gives up to four columns the updates of the first columns of the panel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void UpdateGroup(in Block<T> rest, int first, int count, int terms)
    {
        nint stride = rest.Stride;
        for (nint row = first & -Height, rows = rest.Rows; row < rows; row += Height)
        {
            Sums upper = default, lower = default;
            T* x = Multiplier(row, 0), factors = rest.First + first;
            for (int term = terms; term > 0; term--, x += Height, factors += stride)
            {
                if (Height > TReals.Count)
                {
                    upper.AddProducts(ref lower, TReals.Load(x), TReals.Load(x + TReals.Count), (double*)factors);
                }
                else
                {
                    upper.AddProducts(TReals.Load(x), factors);
                }
            }

            upper.AddTo(rest.At(0, first) + row, stride, count);
            if (Height > TReals.Count)
            {
                lower.AddTo(rest.At(0, first) + row + TReals.Count, stride, count);
            }
        }
    }

    /// <summary>One vector of rows in four columns.</summary>
    private struct Sums
    {
        private TReals a;
        private TReals b;
        private TReals c;
        private TReals d;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProducts(TReals x, T* factors)
        {
            a = TReals.MultiplyAdd(x, TReals.Broadcast(factors[0]), a);
            b = TReals.MultiplyAdd(x, TReals.Broadcast(factors[1]), b);
            c = TReals.MultiplyAdd(x, TReals.Broadcast(factors[2]), c);
            d = TReals.MultiplyAdd(x, TReals.Broadcast(factors[3]), d);
        }

        /// <summary>For two vectors of doubles, which share each broadcast.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProducts(ref Sums lower, TReals x, TReals below, double* factors)
        {
            AddProducts(ref a, ref lower.a, x, below, TReals.From(factors[0]));
            AddProducts(ref b, ref lower.b, x, below, TReals.From(factors[1]));
            AddProducts(ref c, ref lower.c, x, below, TReals.From(factors[2]));
            AddProducts(ref d, ref lower.d, x, below, TReals.From(factors[3]));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(T* first, nint stride, int count)
        {
            for ((TReals sum, TReals second, TReals third) = (a, b, c); count > 0; count--, first += stride)
            {
                TReals.Store(first, TReals.Load(first) + sum);
                (sum, second, third) = (second, third, d);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddProducts(ref TReals upper, ref TReals lower, TReals x, TReals below, TReals factor)
        {
            TReals.AddProduct(ref upper, x, factor);
            TReals.AddProduct(ref lower, below, factor);
        }
    }
}
