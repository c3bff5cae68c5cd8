namespace TraceBounds;

/// <summary>The four formulae for the traces that Yamashita's paper compares.</summary>
public enum Formula
{
    /// <summary>The diagonals of the inverse powers, with subtraction (Kimura, Yamashita and Nakamura 2011).</summary>
    DiagonalsWithSubtraction,

    /// <summary>The same diagonals without subtraction (Yamashita, Kimura and Nakamura 2012).</summary>
    Diagonals,

    /// <summary>Derivatives of the characteristic polynomial, which carry factorials (Yamashita, Kimura and Yamamoto 2014).</summary>
    Derivatives,

    /// <summary>The paper's own formula, with neither subtraction nor factorials. The generator unrolls this one.</summary>
    Unified,
}

/// <summary>The end of the matrix at which a formula starts.</summary>
public enum Direction
{
    /// <summary>From the first row, with F̃, g̃ and G̃.</summary>
    Forward,

    /// <summary>From the last row, with F, g and G.</summary>
    Backward,
}
