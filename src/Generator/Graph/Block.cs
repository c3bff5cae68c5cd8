using static System.FormattableString;

namespace TraceBounds.Generator.Graph;

internal sealed record Assignment(Variable Target, Expression Value, string? Comment = null);

/// <summary>The assignments that compute one formula.</summary>
/// <param name="Formula">The formula, for the reader.</param>
/// <param name="Assignments">In an order that is valid.</param>
internal record Block(string Formula, IReadOnlyList<Assignment> Assignments)
{
    /// <summary>Counts the arithmetic of some blocks, for the header of a kernel.</summary>
    public static string DescribeCost(IEnumerable<Block> blocks)
    {
        ILookup<Operator, Operation> nodes = blocks.SelectMany(block => block.Assignments)
            .SelectMany(assignment => assignment.Value.Nodes()).OfType<Operation>().ToLookup(operation => operation.Operator);
        int Count(params Operator[] operators) => operators.Sum(one => nodes[one].Count());
        int slow = Count(Operator.Quotient, Operator.Root);
        return Invariant($"{Count(Operator.MultiplyAdd)} multiply-adds, {Count(Operator.Product)} products, ")
            + Invariant($"{Count(Operator.Sum, Operator.Difference)} sums")
            + (slow == 0 ? string.Empty : Invariant($", {slow} divisions and roots"));
    }
}
