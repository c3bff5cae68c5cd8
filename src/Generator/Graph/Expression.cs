namespace TraceBounds.Generator.Graph;

/// <summary>A node of an expression graph. Nodes are shared through the <see cref="Variable"/> that holds them.</summary>
internal abstract record Expression
{
    public static implicit operator Expression(double value) => new Constant(value);

    public static Expression operator +(Expression left, Expression right) => new Operation(Operator.Sum, left, right);

    public static Expression operator -(Expression left, Expression right) => new Operation(Operator.Difference, left, right);

    public static Expression operator -(Expression value) => new Operation(Operator.Negation, value);

    public static Expression operator *(Expression left, Expression right) => new Operation(Operator.Product, left, right);

    public static Expression operator /(Expression left, Expression right) => new Operation(Operator.Quotient, left, right);

    /// <summary>Fused where the processor has the instruction.</summary>
    public static Expression MultiplyAdd(Expression left, Expression right, Expression addend) =>
        new Operation(Operator.MultiplyAdd, left, right, addend);

    public static Expression Root(Expression value) => new Operation(Operator.Root, value);

    public static Expression Magnitude(Expression value) => new Operation(Operator.Magnitude, value);

    /// <summary>Selects <paramref name="value"/> or its negative, without a branch.</summary>
    public static Expression WithSign(Expression value, Expression sign) => new Operation(Operator.WithSign, value, sign);

    /// <summary>Selects the smaller, without a branch. It is unspecified for NaN.</summary>
    public static Expression Least(Expression left, Expression right) => new Operation(Operator.Least, left, right);

    /// <summary>This node and all below it.</summary>
    public IEnumerable<Expression> Nodes()
    {
        var pending = new Stack<Expression>([this]);
        while (pending.Count > 0)
        {
            Expression node = pending.Pop();
            yield return node;
            foreach (Expression operand in (node as Operation)?.Operands ?? [])
            {
                pending.Push(operand);
            }
        }
    }

    /// <summary>The same expression with something else in the place of each variable.</summary>
    public Expression Replace(Func<Variable, Expression> replacement) => this switch
    {
        Variable variable => replacement(variable),
        Operation operation => new Operation(operation.Operator, [.. operation.Operands.Select(operand => operand.Replace(replacement))]),
        _ => this,
    };
}

/// <summary>A place that holds a value. The front end says what it stands for, and equal records are the same place.</summary>
internal abstract record Variable : Expression
{
    /// <summary>As generated code spells it.</summary>
    public abstract string Name { get; }

    /// <summary>Whether it has to be declared, as a field in memory need not.</summary>
    public abstract bool IsLocal { get; }
}

internal sealed record Constant(double Value) : Expression;

internal sealed record Operation(Operator Operator, params Expression[] Operands) : Expression;

internal enum Operator
{
    Sum,
    Difference,
    Negation,
    Product,
    Quotient,
    MultiplyAdd,
    Root,
    Magnitude,
    WithSign,
    Least,
}
