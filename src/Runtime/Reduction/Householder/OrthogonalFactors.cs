namespace TraceBounds.Reduction.Householder;

/// <summary>Q and P of a reduction A = Q·B·Pᵀ, which fills them in as it goes. Both are square.</summary>
internal sealed class OrthogonalFactors<T>(Reducer<T> reducer, int columns, int parallelism) : IDisposable
    where T : unmanaged, INumbers<T, T>
{
    // The leaves of each level of a tall tree.
    private readonly List<Leaf[]> levels = [];

    /// <summary>The part of Q that follows the tree.</summary>
    public Trail<T> Left { get; } = reducer.NewTrail();

    /// <summary>P.</summary>
    public Trail<T> Right { get; } = reducer.NewTrail();

    /// <summary>Makes a trail for each leaf of a new level, from the rows at which the leaves start and the last one ends.</summary>
    public Trail<T>[] AddLevel(int[] starts)
    {
        levels.Add([.. starts.Zip(starts.Skip(1), (start, end) => new Leaf(start, end - start, reducer.NewTrail()))]);
        return Array.ConvertAll(levels[^1], leaf => leaf.Trail);
    }

    /// <summary>x ← Qx or Qᵀx, for a <see cref="WorkMatrix{T}.ForVectors"/>.</summary>
    public void ApplyQ(Block<T> x, bool transposed, WorkMonitor monitor) => ApplyFrom(level: 0, x, transposed, monitor);

    /// <summary>x ← Px or Pᵀx, likewise.</summary>
    public void ApplyP(Block<T> x, bool transposed, WorkMonitor monitor) => Right.Apply(x, transposed, parallelism, monitor);

    public void Dispose()
    {
        foreach (Trail<T> trail in levels.SelectMany(level => level).Select(leaf => leaf.Trail).Append(Left).Append(Right))
        {
            trail.Dispose();
        }
    }

    /// <summary>The later levels act on the rows that hold the triangles, which are the first of each leaf.</summary>
    private void ApplyFrom(int level, Block<T> x, bool transposed, WorkMonitor monitor)
    {
        if (level == levels.Count)
        {
            Left.Apply(x, transposed, parallelism, monitor);
            return;
        }

        Leaf[] leaves = levels[level];
        if (transposed)
        {
            ApplyLeaves(leaves, x, transposed, monitor);
        }

        using var tops = WorkMatrix<T>.ForVectors(leaves.Length * columns, x.Columns);
        Block<T> InLeaf(int leaf) => x.Slice(leaves[leaf].Start, 0, columns, x.Columns);
        Block<T> InTops(int leaf) => tops.Block.Slice(leaf * columns, 0, columns, x.Columns);
        for (int leaf = 0; leaf < leaves.Length; leaf++)
        {
            InLeaf(leaf).CopyTo(InTops(leaf));
        }

        ApplyFrom(level + 1, tops.Block, transposed, monitor.Part(0, 0));
        for (int leaf = 0; leaf < leaves.Length; leaf++)
        {
            InTops(leaf).CopyTo(InLeaf(leaf));
        }

        if (!transposed)
        {
            ApplyLeaves(leaves, x, transposed, monitor);
        }
    }

    // One leaf after another, because the last vector of each may reach into the next.
    private void ApplyLeaves(Leaf[] leaves, Block<T> x, bool transposed, WorkMonitor monitor)
    {
        foreach ((int start, int rows, Trail<T> trail) in leaves)
        {
            WorkMonitor part = monitor.Part((double)start / x.Rows, (double)(start + rows) / x.Rows);
            trail.Apply(x.Slice(start, 0, rows, x.Columns), transposed, parallelism, part);
        }
    }

    private readonly record struct Leaf(int Start, int Rows, Trail<T> Trail);
}
