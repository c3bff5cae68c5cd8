namespace TraceBounds.Traces.Kernels;

/// <summary>What the loader keeps for one vector of lanes from one feed to the next.</summary>
internal struct LaneGroup<TLanes>(TLanes scale)
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The power of two by which each lane's values are multiplied.</summary>
    public readonly TLanes Scale = scale;

    /// <summary>The <see cref="ILanes{TSelf}.MaxBits"/> of each lane's scaled q and e so far.</summary>
    public TLanes Largest;
}
