using TraceBounds.CompilerServices;
using TraceBounds.Shapes;

namespace TraceBounds;

/// <summary>
/// The evaluator for a shape that is known only at run time. It gives the same bits as a type marked with
/// <see cref="SpectrumEvaluatorAttribute"/>, but loops where that is unrolled. An instance is immutable and thread-safe.
/// </summary>
public sealed class DynamicSpectrumEvaluator : ShapeEvaluator
{
    /// <summary>Creates the evaluator of one shape.</summary>
    /// <param name="rows">The rows of each matrix, 1 to 32.</param>
    /// <param name="columns">The columns, likewise.</param>
    /// <exception cref="ArgumentOutOfRangeException">A side is outside 1 to 32.</exception>
    public DynamicSpectrumEvaluator(int rows, int columns)
        : base(new Engine<LoopedStages>(new(rows, columns)), LaneWidth.Widest)
    {
    }
}
