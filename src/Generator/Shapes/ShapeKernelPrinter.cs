using TraceBounds.Generator.Graph;
using TraceBounds.Generator.Printing;
using static System.FormattableString;

namespace TraceBounds.Generator.Shapes;

/// <summary>Prints the kernel of one shape at each vector width, and the structs that name its memory.</summary>
internal sealed class ShapeKernelPrinter(SourceWriter writer, int rows, int columns)
{
    /// <summary>The runtime has a closed form for up to so many values.</summary>
    private const int MaxClosedCount = 2;

    private const string Optimised = "[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]";

    private readonly int count = Math.Min(rows, columns);

    public void Print()
    {
        IReadOnlyList<Block> traces = count > MaxClosedCount ? ShiftedTraceGraph.Build(count) : [];
        IEnumerable<Block> reduction = new ReductionGraph(rows, columns, registers: 0).Stages.SelectMany(stage => stage);

        writer.Separate();
        writer.Line(Invariant($"// The singular values of a {rows}×{columns} matrix, with one matrix in each lane and no branch."));
        writer.Line("// Reduce makes it bidiagonal with Householder reflectors, and keeps the squares q and e of that form.");
        writer.Line($"//   It costs {Block.DescribeCost(reduction)}.");
        writer.Line(
            "// Trace shifts them, and finds J_2, J_3 and J_4 by Yamashita's G̃ recurrence. The library bounds a value with those.");
        writer.Line(traces.Count > 0 ? $"//   It costs {Block.DescribeCost(traces)}." : "//   This shape has a closed form instead.");
        FilePrinter.MarkAsGenerated(writer);
        writer.Block("file readonly struct UnrolledKernel : IShapeKernel", () =>
        {
            writer.Line(Invariant($"public static int Rows => {rows};"));
            writer.Separate();
            writer.Line(Invariant($"public static int Columns => {columns};"));
            foreach (Width width in Width.All)
            {
                PrintReduce(width);
            }

            // One matrix searches both its ends at once, so no search is scalar.
            foreach (Width width in Width.All.Skip(1))
            {
                string header = $"public static void Trace(ref {width.Type} shifted)";
                PrintMethod(header, width, traces, [(ShiftedTraceGraph.Memory, "Shifted", "ref shifted")]);
            }
        });
        PrintMemory();
    }

    private void PrintReduce(Width width)
    {
        IReadOnlyList<IReadOnlyList<Block>> stages = new ReductionGraph(rows, columns, width.Registers).Stages;
        (string, string, string)[] memory =
        [
            (ReductionGraph.Source, "Entries", "ref source"),
            (ReductionGraph.Work, "Entries", "ref work"),
            (ReductionGraph.Reduced, "Reduced", "ref reduced"),
        ];
        static string Name(int stage) => stage == 0 ? "Reduce" : Invariant($"ReduceStage{stage + 1}");
        for (int stage = 0; stage < stages.Count; stage++)
        {
            string parameters = $"ref {width.Type} source, ref {width.Type} work, ref {width.Type} reduced";
            string? next = stage + 1 < stages.Count ? $"{Name(stage + 1)}(ref source, ref work, ref reduced);" : null;
            PrintMethod(
                $"{(stage == 0 ? "public" : "private")} static void {Name(stage)}({parameters})", width, stages[stage], memory, next);
        }
    }

    private void PrintMethod(
        string header, Width width, IReadOnlyList<Block> blocks, (string Name, string Type, string First)[] memory, string? next = null)
    {
        HashSet<string?> used =
        [
            .. blocks.SelectMany(block => block.Assignments).SelectMany(step => step.Value.Nodes().Append(step.Target))
                .OfType<Named>().Select(variable => variable.Memory),
        ];
        writer.Separate();
        writer.Line(Optimised);
        writer.Block(header, () =>
        {
            foreach ((string name, string type, string first) in memory.Where(one => used.Contains(one.Name)))
            {
                writer.Line($"ref {type}<{width.Type}> {name} = ref Unsafe.As<{width.Type}, {type}<{width.Type}>>({first});");
            }

            var printer = new GraphPrinter(writer, width);
            foreach (Block block in blocks)
            {
                printer.Print(block);
            }

            if (next is not null)
            {
                writer.Separate();
                writer.Line(next);
            }
        });
    }

    private void PrintMemory()
    {
        IEnumerable<Named> Row(int row) => Enumerable.Range(0, columns).Select(column => ReductionGraph.Entry(row, column));
        IEnumerable<Named> alphas = Enumerable.Range(0, count).Select(column => ReductionGraph.Alpha(column));
        Print("A matrix, row by row.", "Entries", [.. Enumerable.Range(0, rows).Select(Row)]);
        Print("The qd array, and the first entry of each column as it was reflected.", "Reduced", [Named.QdArray(count), alphas]);
        Print("A shift, what it leads to, and the qd array.", "Shifted", [ShiftedTraceGraph.Header, Named.QdArray(count)]);
    }

    private void Print(string purpose, string name, IEnumerable<Named>[] lines) =>
        FilePrinter.PrintFields(writer, purpose, name, lines.Select(line => line.Select(field => field.Symbol)));
}
