namespace TraceBounds.Reduction.Householder;

/// <summary>How a reduction is made. Only the tests change the sizes, to reach every path with small matrices.</summary>
/// <param name="Parallelism">The most threads to use, or −1 for every core. It changes no bit of the result.</param>
internal sealed record ReductionOptions(int Parallelism)
{
    public int Lanes { get; init; } = LaneWidth.Widest;

    /// <summary>
    /// Panels are quicker than single reflectors from so many columns on, once the matrix fills half of the second-level cache.
    /// </summary>
    public (int Columns, int Entries) PanelsFrom { get; init; } = (96, 224 * 224);

    /// <summary>The rows of a leaf of a tall matrix with few columns. Four such columns fit the first-level cache, with v.</summary>
    public int LeafRows { get; init; } = 1024;

    public Reducer<Plain<Lanes1>> PlainReducer => Lanes switch
    {
        1 => new PanelReducer<Lanes1>(PanelsFrom),
        2 => new PanelReducer<Lanes2>(PanelsFrom),
        4 => new PanelReducer<Lanes4>(PanelsFrom),
        _ => new PanelReducer<Lanes8>(PanelsFrom),
    };

    public Reducer<Doubled<Lanes1>> ExtendedReducer => Lanes switch
    {
        1 => new Reducer<Doubled<Lanes1>, Doubled<Lanes1>>(),
        2 => new Reducer<Doubled<Lanes2>, Doubled<Lanes1>>(),
        4 => new Reducer<Doubled<Lanes4>, Doubled<Lanes1>>(),
        _ => new Reducer<Doubled<Lanes8>, Doubled<Lanes1>>(),
    };
}
