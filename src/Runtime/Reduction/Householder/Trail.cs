using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>The reflectors that a reduction has applied from one side. Their product H_1·H_2·… is an orthogonal matrix.</summary>
internal abstract class Trail<T> : IDisposable
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>Appends the reflector I − τvvᵀ, whose v starts in the row <paramref name="first"/>.</summary>
    public abstract void Add(int first, ReadOnlySpan<T> v, T minusTau);

    /// <summary>Multiplies some columns of a <see cref="WorkMatrix{T}.ForVectors"/> by the product, or by its transpose.</summary>
    public abstract void Apply(Block<T> x, bool transposed, int parallelism, WorkMonitor monitor);

    public abstract void Dispose();
}

/// <summary>Keeps a copy of each v in native memory, with zeros after it up to the end of a vector.</summary>
internal sealed unsafe class Trail<TNumbers, T> : Trail<T>
    where TNumbers : unmanaged, INumbers<TNumbers, T>
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>Memory is taken in pieces of at least so many entries, which are too small for the allocator to map afresh.</summary>
    private const int PieceEntries = 4096;

    /// <summary>From so many columns on, one column in each lane is quicker than lanes along the columns.</summary>
    private const int ManyColumns = 8;

    /// <summary>The columns that are then reflected together, which stay in the second-level cache.</summary>
    private const int StripColumns = 32;

    private readonly List<Step> steps = [];
    private readonly List<nint> pieces = [];
    private T* free;
    private int freeEntries;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(int first, ReadOnlySpan<T> v, T minusTau)
    {
        // The v of a panel runs on into the padding.
        while (T.ToEntry(v[^1]) == 0)
        {
            v = v[..^1];
        }

        int entries = Summation.Vectors(v.Length, TNumbers.Count) * TNumbers.Count;
        if (entries > freeEntries)
        {
            freeEntries = Math.Max(entries, PieceEntries);
            pieces.Add((nint)NativeMemory.AlignedAlloc((nuint)freeEntries * (nuint)sizeof(T), Scratch.CacheLine));
            free = (T*)pieces[^1];
        }

        TNumbers.Store(free + entries - TNumbers.Count, default);
        v.CopyTo(new Span<T>(free, entries));
        steps.Add(new(free, minusTau, first, v.Length));
        free += entries;
        freeEntries -= entries;
    }

    public override void Apply(Block<T> x, bool transposed, int parallelism, WorkMonitor monitor)
    {
        if (x.Columns < ManyColumns)
        {
            Reflect(x, transposed, isByRows: false, monitor.Cancellation);
            return;
        }

        ForkJoin.ForEach(Summation.Vectors(x.Columns, StripColumns), Sharing.Threads(x, parallelism), monitor, (strip, _) =>
        {
            int start = strip * StripColumns;
            Block<T> columns = x.Slice(0, start, x.Rows, Math.Min(StripColumns, x.Columns - start));

            // A reflector walks through the strip in order, so it has no gaps.
            using WorkMatrix<T> room = new(StripColumns, columns.Rows);
            var rows = new Block<T>(room.Block.First, columns.Columns, columns.Rows, stride: StripColumns);
            columns.TransposeTo(rows);
            Reflect(rows, transposed, isByRows: true, monitor.Cancellation);
            rows.TransposeTo(columns);
        });
    }

    public override void Dispose()
    {
        pieces.ForEach(piece => NativeMemory.AlignedFree((void*)piece));
        pieces.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reflect(Block<T> x, bool transposed, bool isByRows, CancellationToken cancellation)
    {
        ReadOnlySpan<Step> all = CollectionsMarshal.AsSpan(steps);
        for (int done = 0; done < all.Length; done++)
        {
            cancellation.ThrowIfCancellationRequested();
            ref readonly Step step = ref all[transposed ? done : all.Length - 1 - done];
            if (isByRows)
            {
                Reflection<TNumbers, T>.OfRows(x.Slice(0, step.First, x.Rows, step.Length), step.V, step.MinusTau);
            }
            else
            {
                Reflection<TNumbers, T>.OfColumns(x.Slice(step.First, 0, step.Length, x.Columns), step.V, step.MinusTau);
            }
        }
    }

    private readonly struct Step(T* v, T minusTau, int first, int length)
    {
        public readonly T* V = v;
        public readonly T MinusTau = minusTau;
        public readonly int First = first;
        public readonly int Length = length;
    }
}
