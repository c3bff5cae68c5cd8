namespace TraceBounds.Generator.Model;

/// <summary>All that the output depends on. It is equal by value, so an unrelated edit prints nothing again.</summary>
/// <param name="Kind">The attribute.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Namespace">As written in source, or null for the global namespace.</param>
/// <param name="Type">The annotated type.</param>
/// <param name="Size">The attribute's settings.</param>
internal sealed record EvaluatorModel(EvaluatorKind Kind, string HintName, string? Namespace, TypeModel Type, Size Size)
{
    /// <summary>Whether the user's assembly is built with optimisation.</summary>
    public required bool IsOptimised { get; init; }

    /// <summary>Whether the user's language has priorities for overloads.</summary>
    public required bool CanPreferOverloads { get; init; }

    /// <summary>Whether the type gets the member <c>Instance</c>.</summary>
    public required bool HasInstance { get; init; }

    /// <summary>A bit for each setting whose constant yields to a name of the user's.</summary>
    public required int YieldedConstants { get; init; }

    /// <summary>
    /// Without optimisation the JIT gives each temporary of an unrolled kernel a place on the stack. The runtime's looped
    /// kernel is always optimised and gives the same bits, so it is then both faster and smaller.
    /// </summary>
    public bool IsUnrolled => IsOptimised && Kind.CanUnroll(Size);
}

/// <summary>A partial declaration to reopen.</summary>
/// <param name="Declaration">Its keyword, name and type parameters, such as <c>record struct Pair&lt;T&gt;</c>.</param>
/// <param name="Container">The type around it, if any.</param>
internal sealed record TypeModel(string Declaration, TypeModel? Container);
