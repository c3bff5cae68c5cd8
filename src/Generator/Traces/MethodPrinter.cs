using TraceBounds.Generator.Graph;
using TraceBounds.Generator.Printing;

namespace TraceBounds.Generator.Traces;

/// <summary>Prints a row's graph as the kernel method of one width: a loop over rows around straight-line arithmetic.</summary>
internal sealed class MethodPrinter
{
    private const string Constraints = "where TPass : struct, IPass where TRows : struct, IRows";

    private readonly SourceWriter writer;
    private readonly Width width;
    private readonly RegisterPlan plan;
    private readonly IReadOnlyList<RowBlock> graph;
    private readonly GraphPrinter printer;

    private MethodPrinter(SourceWriter writer, Width width, int order)
    {
        this.writer = writer;
        this.width = width;
        printer = new GraphPrinter(writer, width);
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
        string coefficients = $"{KernelPrinter.Coefficients}<{width.Type}>";

        // The JIT inlines calls in their order, and gives up before the end of a high order's row.
        writer.Line($"bool {Name(Guard.Coupled)} = TPass.Coupled, {Name(Guard.EveryOrder)} = TPass.EveryOrder;");
        writer.Line($"ref {coefficients} {Coefficient.Memory} = ref run.Overlay<{coefficients}>();");
        ILookup<Guard, Coefficient> carried = graph
            .SelectMany(block => block.Assignments.Select(assignment => (block.Guard, Target: Placement.Target(assignment))))
            .Where(use => Home.Kept.Contains(use.Target.Series) && plan.IsLocal(use.Target))
            .Distinct()
            .ToLookup(use => use.Guard, use => use.Target);
        foreach (IGrouping<Series, Coefficient> series in carried.SelectMany(locals => locals).GroupBy(local => local.Series))
        {
            printer.Declare([.. series.Select(local => new Assignment(local, local.AtHome()))]);
        }

        writer.Line("TRows rows = source;");
        writer.Separate();
        writer.Block("for (; count > 0; count--)", PrintRow);
        writer.Separate();
        writer.Line("source = rows;");
        foreach (IGrouping<Guard, Coefficient> variables in carried)
        {
            IEnumerable<string> stores = variables.Select(local => $"{local.AtHome().Name} = {local.Name};");
            Guarded(variables.Key, () => writer.Line(string.Join(" ", stores)));
        }
    }

    private void PrintRow()
    {
        writer.Line($"Row<{width.Type}> row = rows.Read<{width.Type}>();");
        writer.Line($"{width.Type} f = row.F;");
        foreach (IGrouping<Guard, RowBlock> blocks in graph.GroupBy(block => block.Guard))
        {
            Guarded(blocks.Key, () =>
            {
                foreach (Block block in blocks)
                {
                    printer.Print(block);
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
            printer.Scope($"if ({Name(guard)})", print);
        }
    }

    private static string Name(Guard guard) => guard == Guard.Coupled ? "coupled" : "everyOrder";
}
