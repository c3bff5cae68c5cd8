using TraceBounds.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>The library's own engines: generated ones for the commonest squares, and looped ones for the other shapes.</summary>
internal static partial class StockShapes
{
    // Two threads may both make one, and either will do.
    private static readonly Engine?[] Engines = new Engine?[Shape.MaxSide * Shape.MaxSide];

    public static Engine For(int rows, int columns) => Engines[((rows - 1) * Shape.MaxSide) + columns - 1] ??= Create(rows, columns);

    private static Engine Create(int rows, int columns) => ((ShapeEvaluator)((rows, columns) switch
    {
        (2, 2) => Side2.Instance,
        (3, 3) => Side3.Instance,
        (4, 4) => Side4.Instance,
        (6, 6) => Side6.Instance,
        _ => new ShapeEvaluator(new Engine<LoopedStages>(new(rows, columns)), LaneWidth.Widest),
    })).Engine;

    [SpectrumEvaluator(2, 2)]
    private static partial class Side2;

    [SpectrumEvaluator(3, 3)]
    private static partial class Side3;

    [SpectrumEvaluator(4, 4)]
    private static partial class Side4;

    [SpectrumEvaluator(6, 6)]
    private static partial class Side6;
}
