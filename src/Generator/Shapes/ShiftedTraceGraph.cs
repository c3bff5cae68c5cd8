using TraceBounds.Generator.Graph;
using TraceBounds.Generator.Traces;
using static System.FormattableString;
using static TraceBounds.Generator.Graph.Expression;

namespace TraceBounds.Generator.Shapes;

/// <summary>
/// Builds the stationary transform of a qd array with n rows, and feeds each row to the paper's recurrence as <see cref="RowGraph"/> has
/// it. The zeros of the first row and what the last one need not hand on are left out.
/// </summary>
internal static class ShiftedTraceGraph
{
    /// <summary>The reference to the memory.</summary>
    public const string Memory = "qd";

    private const int Order = 4;

    private static readonly Named MinusShift = new("minusShift"), T = new("t"), Pivot = new("pivot"), Least = new("least"), B = new("b");
    private static readonly Coefficient F = new(Series.FTilde);

    /// <summary>What lies before the qd array.</summary>
    public static IReadOnlyList<Named> Header { get; } =
        [.. new[] { "shift", "least", "j2", "j3", "j4" }.Select(symbol => new Named(symbol, Memory))];

    public static IReadOnlyList<Block> Build(int count)
    {
        Assignment[] recurrence =
        [
            .. from block in new RowGraph(Order, stripTerms: Order).Build()
               where block.Guard != Guard.Coupled
               from step in block.Assignments
               select step with { Value = step.Value.Replace(read => read is Coefficient { Series: Series.BCheck } ? B : read) },
        ];
        Variable[] results = [Least, .. Home.Coefficients(Series.J, Order).Skip(1)];
        Block[] blocks =
        [
            .. Enumerable.Range(0, count).SelectMany(row => new Block[]
            {
                new(Invariant($"Row {row} after the shift: b = B̌, f = F̃"), Transform(row)),
                new(Invariant($"Row {row} of the traces"), recurrence),
            }),
            new("The results", [.. results.Zip(Header.Skip(1), (result, field) => new Assignment(field, result))]),
        ];
        Variable[] zeros = [F, .. Home.Coefficients(Series.Y, Order), .. Home.Coefficients(Series.J, Order)];
        return Simplifier.WithoutUnused(Simplifier.WithZeros(blocks, zeros));
    }

    private static Assignment[] Transform(int row)
    {
        Named q = Named.Indexed("q", row, Memory), qBefore = Named.Indexed("q", row - 1, Memory), e = Named.Indexed("e", row - 1, Memory);
        return row == 0
            ? [new(MinusShift, -Header[0]), new(T, MinusShift), new(Pivot, q + T), new(Least, Pivot), new(B, 1 / Pivot)]
            :
            [
                new(T, MultiplyAdd(e * T, B, MinusShift)),
                new(F, qBefore * e * B),
                new(Pivot, q + T),
                new(Least, Expression.Least(Least, Pivot)),
                new(B, 1 / Pivot),
                new(F, F * B),
            ];
    }
}
