namespace TraceBounds.Generator.Printing;

/// <summary>A method that an annotated type forwards to its evaluator.</summary>
/// <param name="ReturnType">As written in generated code.</param>
/// <param name="Name">The same on the annotated type and on the evaluator.</param>
/// <param name="Summary">Its documentation.</param>
/// <param name="Parameters">Likewise the same on both.</param>
internal sealed record Member(string ReturnType, string Name, string Summary, params Parameter[] Parameters)
{
    public const string Enclosure = "global::TraceBounds.Enclosure";

    /// <summary>Whether it wins over the other overloads wherever it applies.</summary>
    public bool IsPreferred { get; init; }
}

/// <summary>A parameter of a generated method.</summary>
/// <param name="Type">As written in generated code, which is also the compiler's fully qualified format.</param>
/// <param name="Name">Its name.</param>
/// <param name="Default">What follows the name in a declaration.</param>
internal sealed record Parameter(string Type, string Name, string Default = "")
{
    public static Parameter Threads { get; } = new("int", "maxDegreeOfParallelism", " = 1");

    public static Parameter Destination(string element) => new($"global::System.Span<{element}>", "destination");
}
