using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Printing;
using TraceBounds.Generator.Shapes;
using TraceBounds.Generator.Traces;

namespace TraceBounds.Generator.Model;

/// <summary>One of the two attributes: what it takes, what it adds to a type, and what it prints behind that.</summary>
internal abstract class EvaluatorKind
{
    public const string InstanceName = "Instance";

    public static EvaluatorKind Trace { get; } = new TraceKind();

    public static EvaluatorKind Shape { get; } = new ShapeKind();

    /// <summary>On a type with both attributes, the first gets <c>Instance</c>.</summary>
    public static IReadOnlyList<EvaluatorKind> All { get; } = [Trace, Shape];

    /// <summary>As a user writes it.</summary>
    public abstract string Attribute { get; }

    public string AttributeType => $"TraceBounds.{Attribute}Attribute";

    /// <summary>The attribute's properties in the order of its constructor. Each becomes a constant of the type.</summary>
    public abstract IReadOnlyList<Setting> Settings { get; }

    /// <summary>The largest value of a setting.</summary>
    public abstract int MaxSetting { get; }

    /// <summary>Whether a constant is left out where the user has its name. Otherwise that is an error.</summary>
    public abstract bool ConstantsYield { get; }

    /// <summary>The interface that <c>Instance</c> has, with its namespace.</summary>
    public abstract string InstanceType { get; }

    /// <summary>The class in the runtime whose methods the members call and take their documentation from.</summary>
    public abstract string EvaluatorType { get; }

    /// <summary>The types of the namespace TraceBounds that generated code names.</summary>
    public abstract IEnumerable<string> NeededTypes { get; }

    /// <summary>What tells its file from that of the other attribute.</summary>
    public abstract string FileSuffix { get; }

    /// <summary>Such as "of order 4".</summary>
    public abstract string Describe(Size size);

    public abstract IReadOnlyList<Member> Members(Size size);

    public abstract bool CanUnroll(Size size);

    /// <summary>Tells the user that a size is not unrolled.</summary>
    public abstract Diagnostic NotUnrolled(Location location, Size size);

    /// <summary>The expression that makes the evaluator.</summary>
    public abstract string Factory(Size size, bool isUnrolled);

    public abstract void PrintKernel(SourceWriter writer, Size size);
}

/// <summary>A property of an attribute.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Meaning">What it is, as the start of a sentence.</param>
internal sealed record Setting(string Name, string Meaning);

/// <summary>The values of an attribute's settings: M alone, or the rows and the columns.</summary>
internal readonly record struct Size(int First, int Second)
{
    public int this[int setting] => setting == 0 ? First : Second;
}
