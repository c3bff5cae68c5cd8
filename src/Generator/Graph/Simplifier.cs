namespace TraceBounds.Generator.Graph;

/// <summary>Removes work from straight-line code. Neither step changes a bit of a finite result.</summary>
internal static class Simplifier
{
    private static readonly Expression Zero = 0;

    /// <summary>Carries the zeros forward, from variables that start as 0.</summary>
    public static IReadOnlyList<Block> WithZeros(IEnumerable<Block> blocks, IEnumerable<Variable> startAsZero)
    {
        HashSet<Variable> zeros = [.. startAsZero];
        IEnumerable<Assignment> Fold(Assignment assignment)
        {
            Expression value = WithoutZeros(assignment.Value.Replace(variable => zeros.Contains(variable) ? Zero : variable));
            bool isNeeded = value != assignment.Target && (value != Zero || !assignment.Target.IsLocal);
            _ = value == Zero ? zeros.Add(assignment.Target) : zeros.Remove(assignment.Target);
            return isNeeded ? [assignment with { Value = value }] : [];
        }

        return [.. blocks.Select(block => block with { Assignments = [.. block.Assignments.SelectMany(Fold)] })];
    }

    /// <summary>Leaves out each assignment to a local that nothing reads.</summary>
    public static IReadOnlyList<Block> WithoutUnused(IEnumerable<Block> blocks)
    {
        HashSet<Variable> read = [];
        bool IsUsed(Assignment assignment)
        {
            bool isUsed = !assignment.Target.IsLocal || read.Remove(assignment.Target);
            read.UnionWith(isUsed ? assignment.Value.Nodes().OfType<Variable>() : []);
            return isUsed;
        }

        Block[] backwards =
            [.. blocks.Reverse().Select(block => block with { Assignments = [.. block.Assignments.Reverse().Where(IsUsed).Reverse()] })];
        return [.. Enumerable.Reverse(backwards).Where(block => block.Assignments.Count > 0)];
    }

    private static Expression WithoutZeros(Expression expression)
    {
        if (expression is not Operation operation)
        {
            return expression;
        }

        Expression[] operands = [.. operation.Operands.Select(WithoutZeros)];
        return (operation.Operator, operands) switch
        {
            (Operator.Product, _) when operands.Contains(Zero) => Zero,
            (Operator.Sum, [var left, var right]) when operands.Contains(Zero) => left == Zero ? right : left,
            (Operator.MultiplyAdd, [var left, var right, var addend]) when left == Zero || right == Zero => addend,
            (Operator.MultiplyAdd, [var left, var right, var addend]) when addend == Zero => left * right,
            _ => new Operation(operation.Operator, operands),
        };
    }
}
