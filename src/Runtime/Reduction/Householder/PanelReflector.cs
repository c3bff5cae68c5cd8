using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>
/// The product of one panel's reflectors, as I + VZᵀ, so that it can be applied by two products of matrices while a strip is in the
/// cache. "A panel of reflectors" in docs/proofs/dense.md derives its error.
/// </summary>
internal sealed unsafe class PanelReflector<TLanes>(int maxLength, int parallelism) : IDisposable
    where TLanes : unmanaged, ILanes<TLanes>
{
    public const int Width = PanelProduct<TLanes>.Width;

    /// <summary>Per reflector: 81 on average for the error of Z, and 5 for the update.</summary>
    private const int FixedRoundings = 86;

    /// <summary>The rows that are reflected together from the right. Their sums stay in the first-level cache.</summary>
    private const int StripRows = 128;

    // V, then Z, then room for Zᵀ.
    private readonly WorkMatrix<double> room = new(maxLength, 3 * Width);
    private int length;

    private Block<double> V => room.Block.Slice(0, 0, length, Width);

    private Block<double> Z => room.Block.Slice(0, Width, length, Width);

    /// <summary>A factorisation and an application err by at most this many roundoffs, times the norm of panel and block.</summary>
    public static int Roundings(int length) =>
        Width * Math.Max(
            (2 * PanelProduct<TLanes>.Depth(length)) + FixedRoundings, Reflector<Plain<TLanes>, Plain<Lanes1>>.LeftRoundings(length));

    /// <summary>Makes a panel upper triangular, and keeps the reflectors that did so.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="kept">Receives them too, if it is given.</param>
    /// <param name="first">The line of the whole matrix at which the panel starts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(in Block<double> panel, Trail<Plain<Lanes1>>? kept, int first)
    {
        length = panel.Rows;
        Block<Plain<Lanes1>> a = panel.As<Plain<Lanes1>>(), v = V.As<Plain<Lanes1>>();
        for (int j = 0; j < Width; j++)
        {
            Reflector<Plain<TLanes>, Plain<Lanes1>>.Annihilate(a.At(j, j), step: 1, length - j, v.At(0, j), lead: j)
                .KeepIn(kept, first + j)
                .ApplyLeft(a.From(j, j + 1));
            FormZ(j);
        }
    }

    /// <summary>block ← block + V(Zᵀ·block), a strip of columns at a time.</summary>
    public void ApplyLeft(Block<double> block)
    {
        var zTransposed = new Block<double>(room.Block.At(0, 2 * Width), Width, length, stride: Width);
        Z.TransposeTo(zTransposed);
        ForkJoin.ForEach(block.Columns / Width, Sharing.Threads(block, parallelism),
            strip => ApplyLeft(block.Slice(0, strip * Width, length, Width), zTransposed));
    }

    /// <summary>
    /// block ← block + (block·Z)Vᵀ, a strip of rows at a time. A thread takes neighbouring strips, because the processor prefetches the
    /// rows below a strip along with it.
    /// </summary>
    public void ApplyRight(Block<double> block) =>
        ForkJoin.ForStretches(block.Rows / Width, Sharing.Threads(block, parallelism), (start, end) =>
    {
        for (int row = start * Width; row < end * Width; row += StripRows)
        {
            ApplyRightTo(block.Slice(row, 0, Math.Min(StripRows, (end * Width) - row), length));
        }
    });

    public void Dispose() => room.Dispose();

    /// <summary>A dot product that keeps its rounding errors, and so is rounded only once, apart from terms in u².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double AccurateDot(double* left, double* right, int count)
    {
        TLanes sum = default, lost = default;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes x = TLanes.Load(left + i), y = TLanes.Load(right + i), product = x * y, next = sum + product;
            lost += ErrorFree.OfProduct(x, y, product) + ErrorFree.OfSum(sum, product, next);
            sum = next;
        }

        Doubled<TLanes> total = new Doubled<TLanes>(sum, default) + new Doubled<TLanes>(lost, default);
        return Doubled<TLanes>.ToDouble(Summation.Across<Doubled<TLanes>, Doubled<Lanes1>>(total));
    }

    /// <summary>z_j = −τ_j (v_j + Σ (v_iᵀv_j) z_i), over the i before j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FormZ(int j)
    {
        (Block<double> v, Block<double> z) = (V, Z);
        double* gram = stackalloc double[Width];
        for (int i = 0; i <= j; i++)
        {
            gram[i] = AccurateDot(v.At(0, i), v.At(0, j), length);
        }

        TLanes minusTau = TLanes.Broadcast(gram[j] == 0 ? 0 : -2 / gram[j]);
        for (int row = 0; row < length; row += TLanes.Count)
        {
            TLanes sum = TLanes.Load(v.At(row, j));
            double* earlier = z.At(row, 0);
            for (int i = 0; i < j; i++, earlier += z.Stride)
            {
                sum = TLanes.MultiplyAdd(TLanes.Broadcast(gram[i]), TLanes.Load(earlier), sum);
            }

            Unsafe.WriteUnaligned(earlier, sum * minusTau);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyLeft(in Block<double> strip, in Block<double> zTransposed)
    {
        const int Entries = Width * Width;
        double* sums = Scratch.AlignedStart<double>(stackalloc byte[Scratch.Bytes<double>(2 * Entries)]);
        var w = new Block<double>(sums, Width, Width, stride: Width);
        PanelProduct<TLanes>.Multiply(w, zTransposed, strip, sums + Entries);
        PanelProduct<TLanes>.Add(strip, V, w.First, termStep: 1, columnStep: Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyRightTo(in Block<double> strip)
    {
        const int Entries = StripRows * Width;
        double* sums = Scratch.AlignedStart<double>(stackalloc byte[Scratch.Bytes<double>(2 * Entries)]);
        var w = new Block<double>(sums, strip.Rows, Width, stride: strip.Rows);
        PanelProduct<TLanes>.Multiply(w, strip, Z, sums + Entries);
        PanelProduct<TLanes>.Add(strip, w, V.First, termStep: V.Stride, columnStep: 1);
    }
}
