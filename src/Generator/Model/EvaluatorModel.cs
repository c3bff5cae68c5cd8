namespace TraceBounds.Generator.Model;

/// <summary>All that the output depends on. It is equal by value, so an unrelated edit prints nothing again.</summary>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Namespace">As written in source, or null for the global namespace.</param>
/// <param name="Type">The annotated type.</param>
/// <param name="Order">M.</param>
/// <param name="IsOptimised">Whether the user's assembly is built with optimisation.</param>
/// <param name="HasInstance">Whether the type gets the member <c>Instance</c>.</param>
internal sealed record EvaluatorModel(string HintName, string? Namespace, TypeModel Type, int Order, bool IsOptimised, bool HasInstance)
{
    public const int MaxUnrolledOrder = 32;
    public const int MaxOrder = 256;

    /// <summary>
    /// Without optimisation the JIT gives each temporary of an unrolled kernel a place on the stack. The runtime's looped
    /// kernel is always optimised and gives the same bits, so it is then both faster and smaller.
    /// </summary>
    public bool IsUnrolled => IsOptimised && Order <= MaxUnrolledOrder;
}

/// <summary>A partial declaration to reopen.</summary>
/// <param name="Declaration">Its keyword, name and type parameters, such as <c>record struct Pair&lt;T&gt;</c>.</param>
/// <param name="Container">The type around it, if any.</param>
internal sealed record TypeModel(string Declaration, TypeModel? Container);
