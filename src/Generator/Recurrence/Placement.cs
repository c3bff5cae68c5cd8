namespace TraceBounds.Generator.Recurrence;

/// <summary>
/// Adds the loads and stores for the series that stay in the run's memory. A step is all that a block does for one power of λ.
/// A coefficient is held in a local for as long as one step after another reads it, so a window slides along each factor of a strip.
/// </summary>
internal sealed class Placement
{
    private readonly RegisterPlan plan;
    private readonly HashSet<Variable> held = [];
    private readonly List<Assignment> placed = [];

    private Placement(RegisterPlan plan) => this.plan = plan;

    public static Block Apply(RegisterPlan plan, Block block)
    {
        var placement = new Placement(plan);
        Assignment[][] steps = [.. block.Assignments.GroupBy(assignment => assignment.Target.Power).Select(step => step.ToArray()), []];
        for (int i = 0; i < steps.Length - 1; i++)
        {
            placement.Place(steps[i], [.. Reads(steps[i + 1])]);
        }

        return block with { Assignments = placement.placed };
    }

    private static IEnumerable<Variable> Reads(IEnumerable<Assignment> assignments) =>
        assignments.SelectMany(assignment => assignment.Value.Nodes()).OfType<Variable>();

    private void Place(Assignment[] step, HashSet<Variable> readNext)
    {
        for (int i = 0; i < step.Length; i++)
        {
            (Variable target, Expression value, string? comment) = step[i];
            HashSet<Variable> readLater = [.. readNext, .. Reads(step.Skip(i + 1))];
            bool IsWorthHolding(Variable variable) => !plan.IsLocal(variable) && readLater.Contains(variable);

            foreach (Variable variable in Reads([step[i]]).Where(read => read != target && IsWorthHolding(read) && held.Add(read)))
            {
                placed.Add(new(variable, variable.AtHome()));
            }

            value = value.Replace(Place);
            _ = IsWorthHolding(target) ? held.Add(target) : held.Remove(target);
            placed.Add(new(Place(target), value, comment));
        }

        IEnumerable<Variable> changedLocals = step.Select(assignment => assignment.Target).Distinct().Where(held.Contains);
        placed.AddRange(changedLocals.Select(local => new Assignment(local.AtHome(), local)));
        held.IntersectWith(readNext);
    }

    private Variable Place(Variable variable) => plan.IsLocal(variable) || held.Contains(variable) ? variable : variable.AtHome();
}
