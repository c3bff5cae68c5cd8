using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Diagnostics;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;
using static System.FormattableString;

namespace TraceBounds.Generator.Shapes;

/// <summary><c>[SpectrumEvaluator]</c>.</summary>
internal sealed class ShapeKind : EvaluatorKind
{
    /// <summary>
    /// A shape is unrolled if it takes no more arithmetic than a square of this side. Beyond that, the code outgrows the caches.
    /// </summary>
    private const int MaxUnrolledSide = 12;

    private const string Transform = "global::System.Numerics.Matrix4x4";

    public override string Attribute => "SpectrumEvaluator";

    public override IReadOnlyList<Setting> Settings { get; } = [new("Rows", "The number of rows"), new("Columns", "The number of columns")];

    public override int MaxSetting => 32;

    // A type that is about matrices may well have these names already.
    public override bool ConstantsYield => true;

    public override string InstanceType => "TraceBounds.ISpectrumEvaluator";

    public override string EvaluatorType => "ShapeEvaluator";

    public override IEnumerable<string> NeededTypes => ["Enclosure", "DynamicSpectrumEvaluator"];

    public override string FileSuffix => ".Spectrum";

    public override string Describe(Size size) => $"of {Sides(size)} matrices";

    public override IReadOnlyList<Member> Members(Size size)
    {
        (string Result, string Name, string Summary)[] queries =
        [
            ("double", "LowerBound", "A quick lower bound on σ_min"),
            (Member.Enclosure, "Smallest", "Encloses σ_min"),
            (Member.Enclosure, "Largest", "Encloses σ_max"),
            (Member.Enclosure, "ConditionNumber", "Encloses κ = σ_max/σ_min"),
            .. size.First == size.Second ? new[] { ("int", "DeterminantSign", "The sign of the determinant") } : [],
        ];
        string[] elements = size == new Size(4, 4) ? ["double", "float", Transform] : ["double", "float"];
        string one = $"of a {Sides(size)} matrix.", each = $"of each {Sides(size)} matrix of a batch.";

        // A collection of whole numbers would otherwise bind to floats.
        static Member Ranked(Member member, string element) => member with { IsPreferred = element == "double" };
        return
        [
            .. from query in queries
               from element in elements
               select Ranked(new(query.Result, query.Name, $"{query.Summary} {one}", One(element)), element),
            .. from element in elements
               let destination = Parameter.Destination(Member.Enclosure)
               select Ranked(new("void", "Values", $"Encloses all singular values {one}", One(element), destination), element),
            .. from element in elements
               let summary = $"Finds the vectors of σ_min {one}"
               select Ranked(new("double", "SmallestVectors", summary, One(element), Vector("left"), Vector("right")), element),
            .. from query in queries
               from element in elements
               let destination = Parameter.Destination(query.Result)
               select Ranked(new("void", query.Name, $"{query.Summary} {each}", Many(element), destination, Parameter.Threads), element),
        ];
    }

    public override bool CanUnroll(Size size) =>
        size.First * size.Second * Math.Min(size.First, size.Second) <= MaxUnrolledSide * MaxUnrolledSide * MaxUnrolledSide;

    public override Diagnostic NotUnrolled(Location location, Size size) =>
        Diagnostic.Create(Descriptors.ShapeNotUnrolled, location, Sides(size), MaxUnrolledSide);

    public override string Factory(Size size, bool isUnrolled) => isUnrolled
        ? "ShapeEvaluator.Create<UnrolledKernel>()"
        : Invariant($"new global::TraceBounds.DynamicSpectrumEvaluator({size.First}, {size.Second})");

    public override void PrintKernel(SourceWriter writer, Size size) => new ShapeKernelPrinter(writer, size.First, size.Second).Print();

    private static string Sides(Size size) => Invariant($"{size.First}×{size.Second}");

    private static string Span(string element) => $"global::System.ReadOnlySpan<{element}>";

    private static Parameter Vector(string name) => Parameter.Destination("double") with { Name = name };

    private static Parameter One(string element) => new(element == Transform ? Transform : Span(element), "matrix");

    private static Parameter Many(string element) => new(Span(element), "matrices");
}
