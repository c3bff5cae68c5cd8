namespace TraceBounds.Generator.Printing;

/// <summary>A parameter of a generated method.</summary>
/// <param name="Type">As written in generated code, which is also the compiler's fully qualified format.</param>
/// <param name="Name">The same on the annotated type and on the evaluator.</param>
/// <param name="Default">What follows the name in a declaration.</param>
internal sealed record Parameter(string Type, string Name, string Default = "")
{
    private static readonly Parameter Destination = new("global::System.Span<double>", "destination");
    private static readonly Parameter Threads = new("int", "maxDegreeOfParallelism", " = 1");

    public static IReadOnlyList<Parameter> Of(Member member)
    {
        Parameter input = new($"global::TraceBounds.{member.Input}", member.InputParameter);
        return member.HasDestination ? [input, Destination, Threads] : [input, Threads];
    }
}
