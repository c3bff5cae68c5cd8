using TraceBounds.Generator.Recurrence;

namespace TraceBounds.Generator.Printing;

/// <summary>Prints a row's graph as the kernel method of one width: a loop over rows around straight-line arithmetic.</summary>
internal sealed class MethodPrinter
{
    private const string Constraints = "where TPass : struct, IPass where TRows : struct, IRows";

    private readonly SourceWriter writer;
    private readonly Width width;
    private readonly RegisterPlan plan;
    private readonly IReadOnlyList<Block> graph;
    private HashSet<Variable> declared = [];

    private MethodPrinter(SourceWriter writer, Width width, int order)
    {
        this.writer = writer;
        this.width = width;
        plan = new RegisterPlan(order, width.Registers);
        graph = [.. new RowGraph(order, plan.StripTerms).Build().Select(block => Placement.Apply(plan, block))];
    }

    public static void Print(SourceWriter writer, Width width, int order)
    {
        writer.Separate();
        writer.Line("[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]");
        writer.Block(
            $"public static void Append<TPass, TRows>(ref TRows source, int count, Run<{width.Type}> run) {Constraints}",
            new MethodPrinter(writer, width, order).PrintBody);
    }

    private void PrintBody()
    {
        string coefficients = $"{Names.Coefficients}<{width.Type}>";

        // The JIT inlines calls in their order, and gives up before the end of a high order's row.
        writer.Line($"bool {Names.Of(Guard.Coupled)} = TPass.Coupled, {Names.Of(Guard.EveryOrder)} = TPass.EveryOrder;");
        writer.Line($"ref {coefficients} {Names.Memory} = ref run.Overlay<{coefficients}>();");
        ILookup<Guard, Variable> carried = graph
            .SelectMany(block => block.Assignments.Select(assignment => (block.Guard, assignment.Target)))
            .Where(use => Home.Kept.Contains(use.Target.Series) && plan.IsLocal(use.Target))
            .Distinct()
            .ToLookup(use => use.Guard, use => use.Target);
        foreach (IGrouping<Series, Variable> series in carried.SelectMany(variables => variables).GroupBy(variable => variable.Series))
        {
            writer.Line($"{width.Type} {string.Join(", ", series.Select(local => $"{Text(local)} = {Text(local.AtHome())}"))};");
            declared.UnionWith(series);
        }

        writer.Line("TRows rows = source;");
        writer.Separate();
        writer.Block("for (; count > 0; count--)", PrintRow);
        writer.Separate();
        writer.Line("source = rows;");
        foreach (IGrouping<Guard, Variable> variables in carried)
        {
            IEnumerable<string> stores = variables.Select(local => $"{Text(local.AtHome())} = {Text(local)};");
            Guarded(variables.Key, () => writer.Line(string.Join(" ", stores)));
        }
    }

    private void PrintRow()
    {
        writer.Line($"Row<{width.Type}> row = rows.Read<{width.Type}>();");
        writer.Line($"{width.Type} f = row.F;");
        foreach (IGrouping<Guard, Block> blocks in graph.GroupBy(block => block.Guard))
        {
            Guarded(blocks.Key, () =>
            {
                foreach (Block block in blocks)
                {
                    PrintBlock(block);
                }
            });
        }
    }

    private void Guarded(Guard guard, Action print)
    {
        writer.Separate();
        if (guard == Guard.Always)
        {
            print();
        }
        else
        {
            HashSet<Variable> outside = [.. declared];
            writer.Block($"if ({Names.Of(guard)})", print);
            declared = outside;
        }
    }

    private void PrintBlock(Block block)
    {
        writer.Separate();
        writer.Line($"// {block.Formula}");
        foreach ((Variable target, Expression value, string? comment) in block.Assignments)
        {
            string type = !target.IsAtHome && declared.Add(target) ? width.Type + " " : string.Empty;
            string assigned = value is Sum sum && sum.Left == target ? $"+= {Text(sum.Right)}" : $"= {Text(value)}";
            writer.Line($"{type}{Text(target)} {assigned};{(comment is null ? string.Empty : $" // {comment}")}");
        }
    }

    // Arithmetic is never wrapped in a helper: the JIT stops inlining long before a high order's row ends.
    private string Text(Expression expression) => expression switch
    {
        Variable variable => Names.Of(variable),
        Constant constant => width.Constant(constant.Value),
        Sum { Right: Sum } sum => $"{Text(sum.Left)} + ({Text(sum.Right)})",
        Sum sum => $"{Text(sum.Left)} + {Text(sum.Right)}",
        Product product => $"{Text(product.Left)} * {Text(product.Right)}",
        MultiplyAdd term => $"{width.Functions}.MultiplyAddEstimate({Text(term.Left)}, {Text(term.Right)}, {Text(term.Addend)})",
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };
}
