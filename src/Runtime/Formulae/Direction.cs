namespace TraceBounds;

/// <summary>The end of the matrix at which a formula starts.</summary>
public enum Direction
{
    /// <summary>From the first row, with F̃, g̃ and G̃.</summary>
    Forward,

    /// <summary>From the last row, with F, g and G.</summary>
    Backward,
}
