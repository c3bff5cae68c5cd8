namespace TraceBounds;

/// <summary>
/// Gives a partial class, struct or record the members of <see cref="DynamicEvaluator"/> as static members,
/// with the recurrence unrolled for the order <see cref="M"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class TraceEvaluatorAttribute : Attribute
{
    /// <summary>The order, 1 to 256. Orders up to 32 are unrolled; higher ones use the looped kernel.</summary>
    public int M { get; set; }
}
