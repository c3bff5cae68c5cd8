using TraceBounds.Generator.Graph;

namespace TraceBounds.Generator.Traces;

/// <summary>
/// Adds the loads and stores for the series that stay in the run's memory. A step is all that a block does for one power of λ.
/// A coefficient is held in a local for as long as one step after another reads it, so a window slides along each factor of a strip.
/// </summary>
internal sealed class Placement
{
    private readonly RegisterPlan plan;
    private readonly HashSet<Coefficient> held = [];
    private readonly List<Assignment> placed = [];

    private Placement(RegisterPlan plan) => this.plan = plan;

    public static RowBlock Apply(RegisterPlan plan, RowBlock block)
    {
        var placement = new Placement(plan);
        Assignment[][] steps =
            [.. block.Assignments.GroupBy(assignment => Target(assignment).Power).Select(step => step.ToArray()), []];
        for (int i = 0; i < steps.Length - 1; i++)
        {
            placement.Place(steps[i], [.. Reads(steps[i + 1])]);
        }

        return block with { Assignments = placement.placed };
    }

    public static Coefficient Target(Assignment assignment) => (Coefficient)assignment.Target;

    private static IEnumerable<Coefficient> Reads(IEnumerable<Assignment> assignments) =>
        assignments.SelectMany(assignment => assignment.Value.Nodes()).OfType<Coefficient>();

    private void Place(Assignment[] step, HashSet<Coefficient> readNext)
    {
        for (int i = 0; i < step.Length; i++)
        {
            (Coefficient target, Expression value, string? comment) = (Target(step[i]), step[i].Value, step[i].Comment);
            HashSet<Coefficient> readLater = [.. readNext, .. Reads(step.Skip(i + 1))];
            bool IsWorthHolding(Coefficient variable) => !plan.IsLocal(variable) && readLater.Contains(variable);

            foreach (Coefficient variable in Reads([step[i]]).Where(read => read != target && IsWorthHolding(read) && held.Add(read)))
            {
                placed.Add(new(variable, variable.AtHome()));
            }

            value = value.Replace(variable => Place((Coefficient)variable));
            _ = IsWorthHolding(target) ? held.Add(target) : held.Remove(target);
            placed.Add(new(Place(target), value, comment));
        }

        IEnumerable<Coefficient> changedLocals = step.Select(Target).Distinct().Where(held.Contains);
        placed.AddRange(changedLocals.Select(local => new Assignment(local.AtHome(), local)));
        held.IntersectWith(readNext);
    }

    private Coefficient Place(Coefficient variable) =>
        plan.IsLocal(variable) || held.Contains(variable) ? variable : variable.AtHome();
}
