using TraceBounds.CompilerServices;

namespace TraceBounds.Tests.Shapes;

/// <summary>The shapes that the tests use, generated and looped.</summary>
internal static partial class Evaluators
{
    /// <summary>Every shape up to 8×8 has been generated, and so have these.</summary>
    public static readonly (int Rows, int Columns)[] Larger = [(12, 12), (9, 11), (32, 1), (2, 32), (32, 7), (3, 17), (13, 13), (32, 32)];

    private static readonly ISpectrumEvaluator[] All =
    [
        .. typeof(Evaluators).GetNestedTypes(System.Reflection.BindingFlags.NonPublic)
            .Where(type => type.IsDefined(typeof(SpectrumEvaluatorAttribute), inherit: false))
            .Select(type => (ISpectrumEvaluator)type.GetProperty("Instance").GetValue(null)),
    ];

    public static ISpectrumEvaluator Annotated(int rows, int columns) => All.Single(one => (one.Rows, one.Columns) == (rows, columns));

    public static ISpectrumEvaluator WithLanes(this ISpectrumEvaluator evaluator, int lanes) =>
        new ShapeEvaluator(((ShapeEvaluator)evaluator).Engine, lanes);

    [SpectrumEvaluator(1, 1)] internal static partial class S1x1;
    [SpectrumEvaluator(1, 2)] internal static partial class S1x2;
    [SpectrumEvaluator(1, 3)] internal static partial class S1x3;
    [SpectrumEvaluator(1, 4)] internal static partial class S1x4;
    [SpectrumEvaluator(1, 5)] internal static partial class S1x5;
    [SpectrumEvaluator(1, 6)] internal static partial class S1x6;
    [SpectrumEvaluator(1, 7)] internal static partial class S1x7;
    [SpectrumEvaluator(1, 8)] internal static partial class S1x8;
    [SpectrumEvaluator(2, 1)] internal static partial class S2x1;
    [SpectrumEvaluator(2, 2)] internal static partial class S2x2;
    [SpectrumEvaluator(2, 3)] internal static partial class S2x3;
    [SpectrumEvaluator(2, 4)] internal static partial class S2x4;
    [SpectrumEvaluator(2, 5)] internal static partial class S2x5;
    [SpectrumEvaluator(2, 6)] internal static partial class S2x6;
    [SpectrumEvaluator(2, 7)] internal static partial class S2x7;
    [SpectrumEvaluator(2, 8)] internal static partial class S2x8;
    [SpectrumEvaluator(3, 1)] internal static partial class S3x1;
    [SpectrumEvaluator(3, 2)] internal static partial class S3x2;
    [SpectrumEvaluator(3, 3)] internal static partial class S3x3;
    [SpectrumEvaluator(3, 4)] internal static partial class S3x4;
    [SpectrumEvaluator(3, 5)] internal static partial class S3x5;
    [SpectrumEvaluator(3, 6)] internal static partial class S3x6;
    [SpectrumEvaluator(3, 7)] internal static partial class S3x7;
    [SpectrumEvaluator(3, 8)] internal static partial class S3x8;
    [SpectrumEvaluator(4, 1)] internal static partial class S4x1;
    [SpectrumEvaluator(4, 2)] internal static partial class S4x2;
    [SpectrumEvaluator(4, 3)] internal static partial class S4x3;
    [SpectrumEvaluator(4, 4)] internal static partial class S4x4;
    [SpectrumEvaluator(4, 5)] internal static partial class S4x5;
    [SpectrumEvaluator(4, 6)] internal static partial class S4x6;
    [SpectrumEvaluator(4, 7)] internal static partial class S4x7;
    [SpectrumEvaluator(4, 8)] internal static partial class S4x8;
    [SpectrumEvaluator(5, 1)] internal static partial class S5x1;
    [SpectrumEvaluator(5, 2)] internal static partial class S5x2;
    [SpectrumEvaluator(5, 3)] internal static partial class S5x3;
    [SpectrumEvaluator(5, 4)] internal static partial class S5x4;
    [SpectrumEvaluator(5, 5)] internal static partial class S5x5;
    [SpectrumEvaluator(5, 6)] internal static partial class S5x6;
    [SpectrumEvaluator(5, 7)] internal static partial class S5x7;
    [SpectrumEvaluator(5, 8)] internal static partial class S5x8;
    [SpectrumEvaluator(6, 1)] internal static partial class S6x1;
    [SpectrumEvaluator(6, 2)] internal static partial class S6x2;
    [SpectrumEvaluator(6, 3)] internal static partial class S6x3;
    [SpectrumEvaluator(6, 4)] internal static partial class S6x4;
    [SpectrumEvaluator(6, 5)] internal static partial class S6x5;
    [SpectrumEvaluator(6, 6)] internal static partial class S6x6;
    [SpectrumEvaluator(6, 7)] internal static partial class S6x7;
    [SpectrumEvaluator(6, 8)] internal static partial class S6x8;
    [SpectrumEvaluator(7, 1)] internal static partial class S7x1;
    [SpectrumEvaluator(7, 2)] internal static partial class S7x2;
    [SpectrumEvaluator(7, 3)] internal static partial class S7x3;
    [SpectrumEvaluator(7, 4)] internal static partial class S7x4;
    [SpectrumEvaluator(7, 5)] internal static partial class S7x5;
    [SpectrumEvaluator(7, 6)] internal static partial class S7x6;
    [SpectrumEvaluator(7, 7)] internal static partial class S7x7;
    [SpectrumEvaluator(7, 8)] internal static partial class S7x8;
    [SpectrumEvaluator(8, 1)] internal static partial class S8x1;
    [SpectrumEvaluator(8, 2)] internal static partial class S8x2;
    [SpectrumEvaluator(8, 3)] internal static partial class S8x3;
    [SpectrumEvaluator(8, 4)] internal static partial class S8x4;
    [SpectrumEvaluator(8, 5)] internal static partial class S8x5;
    [SpectrumEvaluator(8, 6)] internal static partial class S8x6;
    [SpectrumEvaluator(8, 7)] internal static partial class S8x7;
    [SpectrumEvaluator(8, 8)] internal static partial class S8x8;
    [SpectrumEvaluator(12, 12)] internal static partial class S12x12;
    [SpectrumEvaluator(9, 11)] internal static partial class S9x11;
    [SpectrumEvaluator(32, 1)] internal static partial class S32x1;
    [SpectrumEvaluator(2, 32)] internal static partial class S2x32;
    [SpectrumEvaluator(32, 7)] internal static partial class S32x7;
    [SpectrumEvaluator(3, 17)] internal static partial class S3x17;
    [SpectrumEvaluator(13, 13)] internal static partial class S13x13;
    [SpectrumEvaluator(32, 32)] internal static partial class S32x32;
}
