using TraceBounds.Generator.Graph;
using TraceBounds.Generator.Printing;
using static System.FormattableString;

namespace TraceBounds.Generator.Traces;

/// <summary>Prints the kernel of one order, and the struct that names its memory.</summary>
internal static class KernelPrinter
{
    /// <summary>The struct that gives each coefficient in a run's memory a name.</summary>
    public const string Coefficients = "Coefficients";

    public static void Print(SourceWriter writer, int order)
    {
        PrintKernel(writer, order);
        FilePrinter.PrintFields(
            writer,
            "A run's memory. It holds what goes on from call to call, and what does not fit the registers.",
            Coefficients,
            Home.All.Select(series => Home.Coefficients(series, order).Select(field => field.Name)));
    }

    private static void PrintKernel(SourceWriter writer, int order)
    {
        IReadOnlyList<RowBlock> graph = new RowGraph(order, stripTerms: order).Build();
        string Cost(Guard guard) => Block.DescribeCost(graph.Where(block => block.Guard == guard));

        writer.Separate();
        writer.Line(Invariant($"// Yamashita's G̃ recurrence for M = {order}, as power series in λ; x3 is the coefficient of λ³ in x."));
        writer.Line("//   x = λB̌ + F̃y     y = x/(1 − x)     J += λx′(1 + y)");
        writer.Line("// A run that does not start at the first row is coupled to the rows before it, through w = b/(1 + y):");
        writer.Line("//   t = F̃(the last row's y)(1 + y)     s = t + F̃(1 + y)     w = ws     c += w");
        writer.Line($"// A row costs {Cost(Guard.Always)};");
        writer.Line($"//   coupled, another {Cost(Guard.Coupled)};");
        writer.Line($"//   for every order, another {Cost(Guard.EveryOrder)}.");
        FilePrinter.MarkAsGenerated(writer);
        writer.Block("file readonly struct UnrolledKernel : IFusedKernel", () =>
        {
            foreach (Width width in Width.All)
            {
                MethodPrinter.Print(writer, width, order);
            }
        });
    }
}
