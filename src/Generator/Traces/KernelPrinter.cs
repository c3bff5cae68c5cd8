using TraceBounds.Generator.Graph;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;
using static System.FormattableString;

namespace TraceBounds.Generator.Traces;

/// <summary>Prints the file-local types behind an annotated type: its evaluator and, if it is unrolled, its kernel.</summary>
internal static class KernelPrinter
{
    /// <summary>How the annotated type's members name the evaluator.</summary>
    public const string Evaluator = $"global::{Namespace}.Shared.Evaluator";

    /// <summary>In a namespace of our own, the usings below win over any name of the user's.</summary>
    public const string Namespace = "TraceBounds.Generated";

    /// <summary>The struct that gives each coefficient in a run's memory a name.</summary>
    public const string Coefficients = "Coefficients";

    private static readonly string[] Usings =
    [
        "System.Runtime.CompilerServices", "System.Runtime.InteropServices", "System.Runtime.Intrinsics", "TraceBounds.CompilerServices",
    ];

    public static void Print(SourceWriter writer, EvaluatorModel model) => writer.Block($"namespace {Namespace}", () =>
    {
        foreach (string name in Usings)
        {
            writer.Line($"using global::{name};");
        }

        writer.Separate();
        if (!model.IsOptimised)
        {
            writer.Line("// This build is not optimised, so it uses the library's looped kernel, which gives the same bits.");
        }

        FilePrinter.MarkAsGenerated(writer);
        string factory = model.IsUnrolled ? "Evaluators.CreateFused<UnrolledKernel>" : "new global::TraceBounds.DynamicEvaluator";
        string field = Invariant($"public static readonly Evaluator Evaluator = {factory}({model.Order});");
        writer.Block("file static class Shared", () => writer.Line(field));
        if (model.IsUnrolled)
        {
            PrintKernel(writer, model.Order);
            PrintCoefficients(writer, model.Order);
        }
    });

    // Fields, because the JIT keeps the address of each element of a span in a register or on the stack.
    private static void PrintCoefficients(SourceWriter writer, int order)
    {
        writer.Separate();
        writer.Line("// A run's memory. It holds what goes on from call to call, and what does not fit the registers.");
        FilePrinter.MarkAsGenerated(writer);
        writer.Line("[StructLayout(LayoutKind.Sequential)]");
        writer.Block($"file struct {Coefficients}<T>", () =>
        {
            foreach (Series series in Home.All)
            {
                writer.Line($"public T {string.Join(", ", Home.Coefficients(series, order).Select(field => field.Name))};");
            }
        });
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
