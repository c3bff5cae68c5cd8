namespace TraceBounds.Traces.Kernels;

/// <summary>The rows that a kernel takes in one call, when there is something to do between calls.</summary>
internal static class Tile
{
    /// <summary>Enough to hide the cost of the call. As B̌ and F̃ they take 8 KB at most, which the first-level cache holds.</summary>
    public const int Rows = 64;
}
