using System.Runtime.CompilerServices;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction.Elimination;

/// <summary>The columns of U from the diagonal down, front after front, and the solves with them. They only steer.</summary>
internal sealed unsafe class SparseFactor<TReals, T> : IDisposable
    where TReals : unmanaged, IReals<TReals, T>
    where T : unmanaged, IReals<T, T>
{
    private readonly FrontTree tree;
    private readonly NativeBuffer<T> entries;
    private readonly T[] vector;

    // The part of the vector that one front needs, with room for a column's last vector.
    private readonly T[] part;

    public SparseFactor(FrontTree tree)
    {
        tree.RequireRoom(tree.FactorEntries, sizeof(T));
        (this.tree, vector, part) = (tree, new T[tree.Order.Length], new T[tree.LargestFront + TReals.Count]);
        entries = new(tree.FactorEntries);
    }

    public T* First => entries.First;

    /// <summary>The right-hand side and then the solution, in the order of elimination.</summary>
    public Span<T> Vector => vector;

    /// <summary>y ← M⁻¹x, in the order of the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<double> x, Span<double> y, CancellationToken cancellation)
    {
        for (int k = 0; k < vector.Length; k++)
        {
            vector[k] = T.From(x[tree.Order[k]]);
        }

        Solve(cancellation);
        for (int k = 0; k < vector.Length; k++)
        {
            y[tree.Order[k]] = T.ToDouble(vector[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(CancellationToken cancellation)
    {
        // A column's last vector meets zeros, and what it reads past the end has to be finite.
        T* columns = First;
        TReals.Store(First + tree.FactorEntries, default);
        fixed (T* x = part)
        {
            foreach (ref readonly Front front in tree.Fronts.AsSpan())
            {
                cancellation.ThrowIfCancellationRequested();
                Gather(front, x);
                Forward(front, columns, x);
                Scatter(tree.Rows(front), x);
                columns += front.Entries;
            }

            for (int index = tree.Fronts.Length - 1; index >= 0; index--)
            {
                cancellation.ThrowIfCancellationRequested();
                ref readonly Front front = ref tree.Fronts[index];
                Gather(front, x);
                Backward(front, columns, x);
                Scatter(tree.Rows(front)[..front.Pivots], x);
                columns -= front.Entries;
            }
        }
    }

    public void Dispose() => entries.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Forward(in Front front, T* column, T* x)
    {
        for (nint length = front.Size, end = front.Size - front.Pivots; length > end; column += length--, x++)
        {
            TReals factor = TReals.Broadcast(-*x / *column);
            for (nint i = 1; i < length; i += TReals.Count)
            {
                TReals.Store(x + i, TReals.MultiplyAdd(TReals.Load(column + i), factor, TReals.Load(x + i)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Backward(in Front front, T* end, T* x)
    {
        for (nint k = front.Pivots - 1; k >= 0; k--)
        {
            nint length = front.Size - k;
            T* column = end -= length;
            TReals sum = default;
            for (nint i = 1; i < length; i += TReals.Count)
            {
                sum = TReals.MultiplyAdd(TReals.Load(column + i), TReals.Load(x + k + i), sum);
            }

            x[k] = (x[k] + -TReals.First(Summation.Across<TReals, T>(sum))) / *column;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Gather(in Front front, T* x)
    {
        foreach (int row in tree.Rows(front))
        {
            *x++ = vector[row];
        }

        TReals.Store(x, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Scatter(ReadOnlySpan<int> rows, T* x)
    {
        foreach (int row in rows)
        {
            vector[row] = *x++;
        }
    }
}
