namespace TraceBounds.Generator.Recurrence;

/// <summary>
/// Decides which of a run's coefficients stay in locals from row to row. What does not fit the registers is better left
/// in the run's aligned memory than spilled by the JIT to an unaligned stack.
/// </summary>
internal sealed class RegisterPlan(int order, int registers)
{
    // F̃, G̃(M) and the two traces.
    private const int Fixed = 4;

    public bool IsLocal(Variable variable) => variable.Series switch
    {
        // Every y is read about M times a row, so the JIT does better with it than loads would.
        Series.Y => true,
        Series.J when variable.Power == 1 || variable.Power == order => Fits(2),
        Series.B => Fits(3),
        Series.C => Fits(4),
        Series.J => Fits(5),
        _ => true,
    };

    private bool Fits(int series) => (series * order) + Fixed <= registers;
}
