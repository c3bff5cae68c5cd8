namespace TraceBounds.Generator.Traces;

/// <summary>The quantities of one row, in the symbols of docs/mathematics.md.</summary>
internal enum Series
{
    /// <summary>The row's B̌, an input.</summary>
    BCheck,

    /// <summary>The row's F̃, an input.</summary>
    FTilde,

    /// <summary>G̃(1), g̃(2), g̃(3), …</summary>
    X,

    /// <summary>λx′.</summary>
    Dx,

    /// <summary>G̃(M).</summary>
    G,

    /// <summary>y without the terms that hold x(1), which t shares.</summary>
    P,

    /// <summary>x/(1 − x), which the run keeps as its a.</summary>
    Y,

    /// <summary>F̃ times the last row's y, times 1 + y. Only its first coefficient has a name.</summary>
    T,

    /// <summary>The factor that takes w from one row to the next.</summary>
    S,

    /// <summary>The partial sums of a convolution.</summary>
    V,

    /// <summary>b/(1 + y), which the run keeps in place of its b.</summary>
    W,

    /// <summary>The run's c.</summary>
    C,

    /// <summary>The run's share of the traces.</summary>
    J,
}
