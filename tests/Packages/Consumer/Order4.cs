using TraceBounds;

namespace Consumer;

// Public even in a program, so that each generated member must have XML docs.
#pragma warning disable CA1515

/// <summary>The evaluator of order 4.</summary>
[TraceEvaluator(M = 4)]
public static partial class Order4;

/// <summary>The evaluator of 3×3 matrices.</summary>
[SpectrumEvaluator(3, 3)]
public static partial class Element;
