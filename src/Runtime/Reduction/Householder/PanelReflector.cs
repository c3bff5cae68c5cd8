using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>
/// The product of one panel's reflectors, as I + VZᵀ, so that it can be applied by two products of matrices while a strip is in the
/// cache. "A panel of reflectors" in docs/proofs/dense.md derives its error.
/// </summary>
/// <remarks>A complex column is read as a real one of twice the length, and its reflector as the two real ones of v and iv.</remarks>
internal sealed unsafe class PanelReflector<TLanes, TNumbers, T>(int maxLength, int parallelism) : IDisposable
    where TLanes : unmanaged, ILanes<TLanes>
    where TNumbers : unmanaged, INumbers<TNumbers, T>
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>The real reflectors of a panel.</summary>
    private const int Terms = PanelProduct<TLanes>.Width;

    /// <summary>Per reflector: 81 on average for the error of Z, and 5 for the update.</summary>
    private const int FixedRoundings = 86;

    /// <summary>The rows that are reflected together from the right. Their sums stay in the first-level cache.</summary>
    private const int StripRows = 128;

    // V, then Z, then room for Zᵀ.
    private readonly WorkMatrix<double> room = new(checked(Parts * maxLength), 3 * Terms);
    private int length;

    /// <summary>The columns of a panel.</summary>
    public static int Width => Terms / Parts;

    /// <summary>The doubles in one number.</summary>
    private static int Parts => sizeof(T) / sizeof(double);

    private Block<double> V => room.Block.Slice(0, 0, length, Terms);

    private Block<double> Z => room.Block.Slice(0, Terms, length, Terms);

    /// <summary>A factorisation and an application err by at most this many roundoffs, times the norm of panel and block.</summary>
    public static int Roundings(int length)
    {
        // From the right, the two parts of a complex sum are added last.
        int depth = PanelProduct<TLanes>.Depth(Parts * length) + Parts - 1;
        return Width * Math.Max((2 * depth) + FixedRoundings, Reflector<TNumbers, T>.LeftRoundings(length));
    }

    /// <summary>Makes a panel upper triangular, and keeps the reflectors that did so.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="kept">Receives them too, if it is given.</param>
    /// <param name="first">The line of the whole matrix at which the panel starts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(in Block<T> panel, Trail<T>? kept, int first)
    {
        length = Parts * panel.Rows;
        double* norms = stackalloc double[Terms];
        new Span<double>(norms, Terms).Clear();
        for (int j = 0, term = 0; j < Width; j++, term += Parts)
        {
            var reflector = Reflector<TNumbers, T>.Annihilate(panel.At(j, j), step: 1, panel.Rows - j, (T*)V.At(0, term), lead: j);
            reflector.KeepIn(kept, first + j).ApplyLeft(panel.From(j, j + 1));
            norms[term] = norms[term + Parts - 1] = reflector.Norm;
            FormZ(term, norms);
            if (Parts > 1)
            {
                ComplexColumns<TLanes>.AppendTurned(V, term);
                ComplexColumns<TLanes>.AppendTurned(Z, term);
            }
        }
    }

    /// <summary>block ← block + V(Zᵀ·block), a strip of columns at a time.</summary>
    public void ApplyLeft(Block<T> block)
    {
        var zTransposed = new Block<double>(room.Block.At(0, 2 * Terms), Terms, length, stride: Terms);
        Z.TransposeTo(zTransposed);
        Block<double> all = block.As<double>();
        ForkJoin.ForEach(Summation.Vectors(all.Columns, Terms), Sharing.Threads(all, parallelism),
            strip => ApplyLeft(all.Slice(0, strip * Terms, length, Math.Min(Terms, all.Columns - (strip * Terms))), zTransposed));
    }

    /// <summary>
    /// block ← block + (block·Z)Vᵀ, a strip of rows at a time. A thread takes neighbouring strips, because the processor prefetches the
    /// rows below a strip along with it.
    /// </summary>
    public void ApplyRight(Block<T> block) =>
        ForkJoin.ForStretches(block.Rows / Width, Sharing.Threads(block, parallelism), (start, end) =>
    {
        for (int row = start * Terms; row < end * Terms; row += StripRows)
        {
            ApplyRightTo(block.As<double>().Slice(row, 0, Math.Min(StripRows, (end * Terms) - row), block.Columns));
        }
    });

    public void Dispose() => room.Dispose();

    /// <summary>z_j = −τ_j (v_j + Σ (v_iᵀv_j) z_i), over the i before j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FormZ(int j, double* norms)
    {
        (Block<double> v, Block<double> z) = (V, Z);
        double* gram = stackalloc double[Terms];
        for (int i = 0; i <= j; i += AccurateDots<TLanes>.Group)
        {
            AccurateDots<TLanes>.Of(v.From(0, i), norms + i, v.At(0, j), norms[j], gram + i);
        }

        TLanes minusTau = TLanes.Broadcast(gram[j] == 0 ? 0 : -2 / gram[j]);
        for (int row = 0; row < v.Rows; row += 2 * TLanes.Count)
        {
            TLanes upper = TLanes.Load(v.At(row, j)), lower = TLanes.Load(v.At(row, j) + TLanes.Count);
            double* earlier = z.At(row, 0);
            for (int i = 0; i < j; i++, earlier += z.Stride)
            {
                TLanes factor = TLanes.Broadcast(gram[i]);
                TLanes.AddProduct(ref upper, factor, TLanes.Load(earlier));
                TLanes.AddProduct(ref lower, factor, TLanes.Load(earlier + TLanes.Count));
            }

            Unsafe.WriteUnaligned(earlier, upper * minusTau);
            Unsafe.WriteUnaligned(earlier + TLanes.Count, lower * minusTau);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyLeft(in Block<double> strip, in Block<double> zTransposed)
    {
        const int Entries = Terms * Terms;
        double* sums = Scratch.AlignedStart<double>(stackalloc byte[Scratch.Bytes<double>(2 * Entries)]);
        var w = new Block<double>(sums, Terms, strip.Columns, stride: Terms);
        PanelProduct<TLanes>.Multiply(w, zTransposed, strip, termStep: 1, sums + Entries);
        PanelProduct<TLanes>.Add(strip, V, w.First, termStep: 1, columnStep: Terms);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyRightTo(in Block<double> strip)
    {
        const int Entries = StripRows * Terms;
        double* sums = Scratch.AlignedStart<double>(stackalloc byte[Scratch.Bytes<double>(2 * Entries)]);
        var w = new Block<double>(sums, strip.Rows, Terms, stride: strip.Rows);
        PanelProduct<TLanes>.Multiply(w, strip, Z, termStep: Parts, sums + Entries);
        if (Parts > 1)
        {
            ComplexColumns<TLanes>.JoinParts(w);
        }

        PanelProduct<TLanes>.Add(strip, w, V.First, termStep: V.Stride, columnStep: Parts);
    }
}
