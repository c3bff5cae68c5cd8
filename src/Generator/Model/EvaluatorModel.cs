namespace TraceBounds.Generator.Model;

/// <summary>All that the output depends on. It is equal by value, so an unrelated edit prints nothing again.</summary>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Namespace">As written in source, or null for the global namespace.</param>
/// <param name="Type">The annotated type.</param>
/// <param name="Order">M.</param>
internal sealed record EvaluatorModel(string HintName, string? Namespace, TypeModel Type, int Order)
{
    public const int MaxUnrolledOrder = 32;
    public const int MaxOrder = 256;

    public bool IsUnrolled => Order <= MaxUnrolledOrder;
}
