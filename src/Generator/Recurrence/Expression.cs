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

    /// <summary>The same expression in other variables.</summary>
    public virtual Expression Replace(Func<Variable, Variable> replacement) => this;

    protected virtual Expression[] Operands => [];
}

/// <summary>The coefficient of λ^<paramref name="Power"/> in a series.</summary>
internal sealed record Variable(Series Series, int Power = 0) : Expression
{
    /// <summary>Whether this names the coefficient's <see cref="Home"/> in the run, and not a local.</summary>
    public bool IsAtHome { get; private init; }

    public Variable AtHome() => this with { IsAtHome = true };

    public override Expression Replace(Func<Variable, Variable> replacement) => replacement(this);
}

internal sealed record Constant(int Value) : Expression;

internal sealed record Sum(Expression Left, Expression Right) : Expression
{
    public override Expression Replace(Func<Variable, Variable> replacement) =>
        new Sum(Left.Replace(replacement), Right.Replace(replacement));

    protected override Expression[] Operands => [Left, Right];
}

internal sealed record Product(Expression Left, Expression Right) : Expression
{
    public override Expression Replace(Func<Variable, Variable> replacement) =>
        new Product(Left.Replace(replacement), Right.Replace(replacement));

    protected override Expression[] Operands => [Left, Right];
}

internal sealed record MultiplyAdd(Variable Left, Expression Right, Expression Addend) : Expression
{
    public override Expression Replace(Func<Variable, Variable> replacement) =>
        new MultiplyAdd(replacement(Left), Right.Replace(replacement), Addend.Replace(replacement));

    protected override Expression[] Operands => [Left, Right, Addend];
}
