using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction.Elimination;

/// <summary>
/// One factorisation M = U·D⁻¹·Uᵀ with static pivots, by the multifrontal method of Duff and Reid. Each front gathers its columns of M and
/// the updates of its children, eliminates its pivots, and leaves its own update on a stack.
/// </summary>
internal sealed unsafe class Multifrontal<TReals, T> : IDisposable
    where TReals : unmanaged, IReals<TReals, T>
    where T : unmanaged, IReals<T, T>
{
    private readonly SymmetricForm form;
    private readonly Trial trial;
    private readonly WorkMatrix<T> room;
    private readonly FrontKernel<TReals, T> kernel;
    private readonly NativeBuffer<T> stack;

    // The place in the present front of each column of the factor, and of each row of one update.
    private readonly int[] places;
    private readonly int[] updatePlaces;

    // The fronts whose updates lie on the stack.
    private readonly Stack<int> waiting = new();
    private T* top;

    public Multifrontal(SymmetricForm form, Trial trial)
    {
        FrontTree tree = form.Fronts;
        tree.RequireRoom(kept: 0, sizeof(T));
        (this.form, this.trial, places, updatePlaces) = (form, trial, new int[form.Size], new int[tree.LargestFront]);
        (room, kernel, stack) = (new(tree.LargestFront, tree.LargestFront), new(tree.LargestFront), new(tree.StackEntries));
        top = stack.First;
    }

    /// <returns>The number of negative pivots, or null if the factorisation had to stop.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Factor(SparseFactor<TReals, T>? factor, FactorError<T>? error, WorkMonitor monitor)
    {
        FrontTree tree = form.Fronts;
        int negativesLeft = trial.MaxNegatives;
        (double done, long stored) = (0, 0);
        for (int index = 0; index < tree.Fronts.Length; index++)
        {
            ref readonly Front front = ref tree.Fronts[index];
            var block = new Block<T>(room.Block.First, front.Size, front.Size, WorkMatrix<T>.Stride(front.Size));
            Clear(block, tree.Rows(front));
            Gather(block, front);
            while (waiting.TryPeek(out int child) && tree.Fronts[child].Parent == index)
            {
                AddUpdate(block, tree.Fronts[waiting.Pop()]);
            }

            if (!kernel.Eliminate(block, front.Pivots, ref negativesLeft, monitor.Part(done, done += front.Work / tree.Work)))
            {
                return null;
            }

            error?.Add(block, front.Pivots, tree.Rows(front));
            if (factor is not null)
            {
                Pack(block, front.Pivots, factor.First + stored);
                stored += front.Entries;
            }

            Pack(block.From(front.Pivots, front.Pivots), front.Size - front.Pivots, top);
            top += front.UpdateEntries;
            waiting.Push(index);
        }

        return trial.MaxNegatives - negativesLeft;
    }

    public void Dispose()
    {
        room.Dispose();
        kernel.Dispose();
        stack.Dispose();
    }

    /// <summary>Writes the first columns of a block from the diagonal down, one after another. The last vector may overhang.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pack(in Block<T> block, int columns, T* destination)
    {
        for (int j = 0; j < columns; destination += block.Rows - j, j++)
        {
            T* source = block.At(j, j);
            for (nint i = 0, length = block.Rows - j; i < length; i += TReals.Count)
            {
                Unsafe.WriteUnaligned(destination + i, Unsafe.ReadUnaligned<TReals>(source + i));
            }
        }
    }

    /// <summary>Zeros all that the kernel touches, and gives each row its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Clear(in Block<T> block, ReadOnlySpan<int> rows)
    {
        for (int j = 0, end = WorkMatrix<T>.Pad(block.Rows); j < rows.Length; j++)
        {
            places[rows[j]] = j;
            for (int i = Math.Max(0, j - FrontKernel.Group) & -WorkMatrix<T>.Padding; i < end; i += TReals.Count)
            {
                Unsafe.WriteUnaligned(block.At(i, j), default(TReals));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(in Block<T> block, in Front front)
    {
        (SparseLines lines, int[] position) = (form.Lines, form.Fronts.Position);
        for (int j = 0; j < front.Pivots; j++)
        {
            int line = form.Fronts.Order[front.First + j];
            Extended diagonal = default;
            for (int at = lines.Starts[line]; at < lines.Starts[line + 1]; at++)
            {
                int row = position[lines.Indices[at]];
                if (row >= front.First + j)
                {
                    Extended entry = trial.Sign < 0 ? -lines[at] : lines[at];
                    block[places[row], j] = Reals.Narrow<T>(entry);
                    diagonal = row == front.First + j ? entry : diagonal;
                }
            }

            block[j, j] = FrontKernel.Shifted<T>(diagonal, trial.Shift, trial.Guard * form.Weight(line, trial.Shift));
        }
    }

    /// <summary>Takes the update of a child from the top of the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddUpdate(in Block<T> block, in Front child)
    {
        ReadOnlySpan<int> rows = form.Fronts.Rows(child)[child.Pivots..];
        Span<int> targets = updatePlaces.AsSpan(0, rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            targets[i] = places[rows[i]];
        }

        T* update = top -= child.UpdateEntries;
        for (int j = 0; j < targets.Length; j++)
        {
            T* column = block.At(0, targets[j]);
            foreach (int target in targets[j..])
            {
                column[target] += *update++;
            }
        }
    }
}
