namespace TraceBounds.Reduction.Householder;

/// <summary>How a reduction is made. Only the tests change the sizes, to reach every path with small matrices.</summary>
/// <param name="Parallelism">The most threads to use, or −1 for every core. It changes no bit of the result.</param>
internal sealed record ReductionOptions(int Parallelism)
{
    public static ReductionOptions Default { get; } = new(Parallelism: 1);

    public int Lanes { get; init; } = LaneWidth.Widest;

    /// <summary>
    /// Panels are quicker than single reflectors from so many columns on, once the matrix fills half of the second-level cache.
    /// </summary>
    public (int Columns, int Entries) PanelsFrom { get; init; } = (96, 224 * 224);

    /// <summary>The kernels for small shapes are quicker up to this rows·columns².</summary>
    public int SmallUpTo { get; init; } = 20 * 20 * 20;

    /// <summary>A sparse matrix with up to this rows·columns may be copied as a dense one, which takes 270 MB.</summary>
    public long SparseAsDenseUpTo { get; init; } = 1 << 25;

    /// <summary>The rows of a leaf of a tall matrix with few columns. Four such columns fit the first-level cache, with v.</summary>
    public int LeafRows { get; init; } = 1024;

    public Reducer<Plain<Lanes1>> PlainReducer => LaneWidth.Dispatch<PlainJob, Reducer<Plain<Lanes1>>>(Lanes, new(this));

    public Reducer<Complexes<Lanes1>> ComplexReducer => LaneWidth.Dispatch<ComplexJob, Reducer<Complexes<Lanes1>>>(Lanes, new(this));

    public Reducer<Doubled<Lanes1>> ExtendedReducer => LaneWidth.Dispatch<ExtendedJob, Reducer<Doubled<Lanes1>>>(Lanes, default);

    private readonly struct PlainJob(ReductionOptions options) : ILaneJob<Reducer<Plain<Lanes1>>>
    {
        public Reducer<Plain<Lanes1>> Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => new PanelReducer<TLanes, Plain<TLanes>, Plain<Lanes1>>(options.PanelsFrom);
    }

    private readonly struct ComplexJob(ReductionOptions options) : ILaneJob<Reducer<Complexes<Lanes1>>>
    {
        public Reducer<Complexes<Lanes1>> Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => new PanelReducer<TLanes, Complexes<TLanes>, Complexes<Lanes1>>(options.PanelsFrom);
    }

    private readonly struct ExtendedJob : ILaneJob<Reducer<Doubled<Lanes1>>>
    {
        public Reducer<Doubled<Lanes1>> Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes> => new Reducer<Doubled<TLanes>, Doubled<Lanes1>>();
    }
}
