namespace TraceBounds.Generator.Traces;

/// <summary>
/// Decides which coefficients stay in locals, and how wide a strip is. What does not fit the registers is better left
/// in the run's aligned memory than spilled by the JIT to an unaligned stack.
/// </summary>
internal sealed class RegisterPlan(int order, int registers)
{
    // F̃, g̃(1), G̃(M), the two traces, a sum in the making, and the two values that a source of rows keeps.
    private const int Fixed = 8;

    /// <summary>
    /// A strip holds this many coefficients of each factor, in half of the registers. The sums in a strip are short, so the
    /// processor has several of them in hand at once.
    /// </summary>
    public int StripTerms => IsOneStrip ? order : registers / 4;

    // Up to here, carrying sums from strip to strip costs more than it saves.
    private bool IsOneStrip => 2 * order <= registers;

    // The coefficient of λ^k is in M − k terms, so the low ones earn their registers best.
    private int LocalPowers => Fits(2) ? order : IsOneStrip ? registers / 3 : StripTerms;

    public bool IsLocal(Coefficient variable) => variable.Series switch
    {
        Series.X or Series.Dx or Series.Y => variable.Power <= LocalPowers,
        Series.P or Series.S or Series.V => IsOneStrip,
        Series.J when variable.Power == 1 || variable.Power == order => Fits(2),
        Series.W => Fits(4),
        Series.C => Fits(5),
        Series.J => Fits(6),
        _ => true,
    };

    private bool Fits(int series) => (series * order) + Fixed <= registers;
}
