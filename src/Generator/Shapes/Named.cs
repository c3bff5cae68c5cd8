using TraceBounds.Generator.Graph;
using static System.FormattableString;

namespace TraceBounds.Generator.Shapes;

/// <summary>
/// A variable of a shape's kernel, in the symbols of docs/proofs/shapes.md: a local, or a field of the memory that it is given.
/// </summary>
internal sealed record Named(string Symbol, string? Memory = null) : Variable
{
    public override string Name => Memory is null ? Symbol : $"{Memory}.{Symbol}";

    public override bool IsLocal => Memory is null;

    public static Named Indexed(string symbol, int index, string? memory = null) => new(Invariant($"{symbol}{index}"), memory);

    /// <summary>q0, e0, q1 and so on, as they lie in memory.</summary>
    public static IEnumerable<Named> QdArray(int count, string? memory = null) =>
        Enumerable.Range(0, (2 * count) - 1).Select(at => Indexed(at % 2 == 0 ? "q" : "e", at / 2, memory));
}
