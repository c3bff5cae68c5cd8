namespace TraceBounds;

/// <summary>
/// Gives a partial class, struct or record the members of <see cref="ISpectrumEvaluator"/> as static members, with straight-line code for
/// matrices of one shape.
/// </summary>
/// <remarks>
/// Shapes up to 12×12 are unrolled, and so are others that take no more arithmetic. Larger ones use loops, which give the same bits, and so
/// does every shape in a build that is not optimised.
/// </remarks>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class SpectrumEvaluatorAttribute : Attribute
{
    /// <summary>Takes the shape from the properties, as in <c>[SpectrumEvaluator(Rows = 6, Columns = 7)]</c>.</summary>
    public SpectrumEvaluatorAttribute()
    {
    }

    /// <summary>Takes the shape as arguments, as in <c>[SpectrumEvaluator(6, 7)]</c>.</summary>
    /// <param name="rows">The rows, 1 to 32. If <see cref="Rows"/> is set too, the two must agree.</param>
    /// <param name="columns">The columns, likewise.</param>
    public SpectrumEvaluatorAttribute(int rows, int columns) => (Rows, Columns) = (rows, columns);

    /// <summary>The rows of each matrix, 1 to 32.</summary>
    public int Rows { get; set; }

    /// <summary>The columns of each matrix, 1 to 32.</summary>
    public int Columns { get; set; }
}
