using TraceBounds.Generator.Graph;

namespace TraceBounds.Generator.Printing;

/// <summary>Prints the blocks of any graph as statements of one vector width. A local is declared where it is first assigned.</summary>
internal sealed class GraphPrinter(SourceWriter writer, Width width)
{
    private HashSet<Variable> declared = [];

    /// <summary>Declares some locals in one line.</summary>
    public void Declare(IReadOnlyList<Assignment> locals)
    {
        writer.Line($"{width.Type} {string.Join(", ", locals.Select(local => $"{local.Target.Name} = {Text(local.Value)}"))};");
        declared.UnionWith(locals.Select(local => local.Target));
    }

    /// <summary>Prints a block of C#, at whose end the locals that it has declared are gone.</summary>
    public void Scope(string header, Action print)
    {
        HashSet<Variable> outside = [.. declared];
        writer.Block(header, print);
        declared = outside;
    }

    public void Print(Block block)
    {
        writer.Separate();
        writer.Line($"// {block.Formula}");
        foreach ((Variable target, Expression value, string? comment) in block.Assignments)
        {
            string type = target.IsLocal && declared.Add(target) ? width.Type + " " : string.Empty;
            string assigned = value is Operation { Operator: Operator.Sum, Operands: [var total, var term] } && total == target
                ? $"+= {Text(term)}"
                : $"= {Text(value)}";
            writer.Line($"{type}{target.Name} {assigned};{(comment is null ? string.Empty : $" // {comment}")}");
        }
    }

    private static int Precedence(Expression expression) => (expression as Operation)?.Operator switch
    {
        Operator.Sum or Operator.Difference => 0,
        Operator.Product or Operator.Quotient => 1,
        Operator.Negation => 2,
        _ => 3,
    };

    // Arithmetic is never wrapped in a helper: the JIT stops inlining long before a large kernel ends.
    private string Text(Expression expression) => expression switch
    {
        Variable variable => variable.Name,
        Constant constant => width.Constant(constant.Value),
        Operation operation => Text(operation),
        _ => throw new ArgumentOutOfRangeException(nameof(expression)),
    };

    private string Text(Operation operation) => operation.Operator switch
    {
        Operator.Sum => Infix(operation, "+"),
        Operator.Difference => Infix(operation, "-"),
        Operator.Product => Infix(operation, "*"),
        Operator.Quotient => Infix(operation, "/"),
        Operator.Negation => "-" + Operand(operation.Operands[0], Precedence(operation) + 1),
        Operator.MultiplyAdd => Call(operation, "MultiplyAddEstimate"),
        Operator.Root => Call(operation, "Sqrt"),
        Operator.Magnitude => Call(operation, "Abs"),
        Operator.WithSign => Call(operation, "CopySign"),
        _ => Call(operation, "MinNative"),
    };

    // Rounding is not associative, so an operand on the right keeps its brackets.
    private string Infix(Operation operation, string symbol) =>
        $"{Operand(operation.Operands[0], Precedence(operation))} {symbol} {Operand(operation.Operands[1], Precedence(operation) + 1)}";

    private string Operand(Expression operand, int least) => Precedence(operand) < least ? $"({Text(operand)})" : Text(operand);

    private string Call(Operation operation, string function) =>
        $"{width.Functions}.{function}({string.Join(", ", operation.Operands.Select(Text))})";
}
