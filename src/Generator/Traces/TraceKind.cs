using Microsoft.CodeAnalysis;
using TraceBounds.Generator.Diagnostics;
using TraceBounds.Generator.Model;
using TraceBounds.Generator.Printing;
using static System.FormattableString;

namespace TraceBounds.Generator.Traces;

/// <summary><c>[TraceEvaluator]</c>.</summary>
internal sealed class TraceKind : EvaluatorKind
{
    private const int MaxUnrolledOrder = 32;

    private static readonly Parameter Bidiagonal = new("global::TraceBounds.Bidiagonal", "matrix");
    private static readonly Parameter Tridiagonal = new("global::TraceBounds.Tridiagonal", "matrix");
    private static readonly Parameter Batch = new("global::TraceBounds.BidiagonalBatch", "batch");

    public override string Attribute => "TraceEvaluator";

    public override IReadOnlyList<Setting> Settings { get; } = [new("M", "The order")];

    public override int MaxSetting => 256;

    public override bool ConstantsYield => false;

    public override string InstanceType => "TraceBounds.ITraceEvaluator";

    public override string EvaluatorType => "Evaluator";

    public override IEnumerable<string> NeededTypes => ["Bidiagonal", "Tridiagonal", "BidiagonalBatch", "Enclosure", "DynamicEvaluator"];

    public override string FileSuffix => string.Empty;

    public override string Describe(Size size) => Invariant($"of order {size.First}");

    public override IReadOnlyList<Member> Members(Size size)
    {
        string m = Invariant($"{size.First}"), from = $"from the entries and the traces up to order {m}";
        Parameter threads = Parameter.Threads, destination = Parameter.Destination("double");
        return
        [
            new("double", "Trace", $"J_{m} = Tr((BᵀB)^−{m}).", Bidiagonal, threads),
            new("double", "Trace", $"Tr(T^−{m}).", Tridiagonal, threads),
            new("void", "Traces", $"J_m for m from 1 to {m}, from one pass.", Bidiagonal, destination, threads),
            new("void", "Traces", $"Tr(T^−m) for m from 1 to {m}, from one pass.", Tridiagonal, destination, threads),
            new("double", "LowerBound", $"θ_{m}, rounded down so that it is never above σ_min.", Bidiagonal, threads),
            new("double", "LowerBound", $"Tr(T^−{m})^(−1/{m}), rounded down so that it is never above λ_min.", Tridiagonal, threads),
            new(Member.Enclosure, "EncloseSmallestSingularValue", $"Encloses σ_min, {from}.", Bidiagonal, threads),
            new(Member.Enclosure, "EncloseSmallestSingularValue", $"Encloses λ_min, {from}.", Tridiagonal, threads),
            new(Member.Enclosure, "EncloseConditionNumber", $"Encloses σ_max/σ_min, {from}.", Bidiagonal, threads),
            new(Member.Enclosure, "EncloseConditionNumber", $"Encloses λ_max/λ_min, {from}.", Tridiagonal, threads),
            new("void", "Trace", $"J_{m} of each matrix of a batch.", Batch, destination, threads),
            new(
                "void", "LowerBound", $"θ_{m} of each matrix of a batch, rounded down so that it is never above its σ_min.",
                Batch, destination, threads),
        ];
    }

    public override bool CanUnroll(Size size) => size.First <= MaxUnrolledOrder;

    public override Diagnostic NotUnrolled(Location location, Size size) =>
        Diagnostic.Create(Descriptors.NotUnrolled, location, size.First, MaxUnrolledOrder);

    public override string Factory(Size size, bool isUnrolled) =>
        Invariant($"{(isUnrolled ? "Evaluators.CreateFused<UnrolledKernel>" : "new global::TraceBounds.DynamicEvaluator")}({size.First})");

    public override void PrintKernel(SourceWriter writer, Size size) => KernelPrinter.Print(writer, size.First);
}
