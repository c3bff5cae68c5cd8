namespace TraceBounds.Generator.Recurrence;

/// <summary>A node of the expression graph. Nodes are shared through the <see cref="Variable"/> that holds them.</summary>
internal abstract record Expression
{
    /// <summary>This node and all below it.</summary>
    public IEnumerable<Expression> Nodes()
    {
        var pending = new Stack<Expression>([this]);
        while (pending.Count > 0)
        {
            Expression node = pending.Pop();
            yield return node;
            foreach (Expression operand in node.Operands)
            {
                pending.Push(operand);
            }
        }
    }

    protected virtual Expression[] Operands => [];
}

/// <summary>The coefficient of λ^<paramref name="Power"/> in a series.</summary>
internal sealed record Variable(Series Series, int Power = 0) : Expression;

internal sealed record Constant(int Value) : Expression;

internal sealed record Sum(Expression Left, Expression Right) : Expression
{
    protected override Expression[] Operands => [Left, Right];
}

internal sealed record Product(Expression Left, Expression Right) : Expression
{
    protected override Expression[] Operands => [Left, Right];
}

internal sealed record MultiplyAdd(Variable Left, Expression Right, Expression Addend) : Expression
{
    protected override Expression[] Operands => [Left, Right, Addend];
}
