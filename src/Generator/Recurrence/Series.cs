namespace TraceBounds.Generator.Recurrence;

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

    /// <summary>F̃·b, on its way to becoming the next b.</summary>
    W,

    /// <summary>x/(1 − x), which the run keeps as its a.</summary>
    Y,

    /// <summary>The run's b.</summary>
    B,

    /// <summary>The run's c.</summary>
    C,

    /// <summary>The run's share of the traces.</summary>
    J,
}
