using TraceBounds.CompilerServices;

namespace TraceBounds.Tests.Fixtures;

/// <summary>The evaluators under test.</summary>
internal static class Subjects
{
    public static readonly int[] Widths = [1, 2, 4, 8];

    // The evaluator behind an annotated type is file-local, and only it can be told which width to use.
    private static readonly Dictionary<int, Evaluator> Unrolled = typeof(Subjects).Assembly.GetTypes()
        .Where(type => type.Namespace == "TraceBounds.Generated" && type.GetField(nameof(Evaluator)) is not null)
        .Select(type => (Evaluator)type.GetField(nameof(Evaluator)).GetValue(null))
        .ToDictionary(evaluator => evaluator.M);

    public static Evaluator Generated(int order) => Unrolled[order];

    /// <summary>Generated and dynamic, as a user gets them.</summary>
    public static IEnumerable<Evaluator> Both(int order) =>
        Unrolled.TryGetValue(order, out Evaluator generated) ? [generated, new DynamicEvaluator(order)] : [new DynamicEvaluator(order)];

    /// <summary>Both kinds, as a user gets them and at every width, whatever processor runs the tests.</summary>
    public static IEnumerable<Evaluator> All(int order) =>
        Both(order).SelectMany(evaluator => Widths.Select(evaluator.WithLanes).Prepend(evaluator));
}
