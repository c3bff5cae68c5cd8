namespace TraceBounds.Generator.Recurrence;

/// <summary>The pass in which a block runs.</summary>
internal enum Guard
{
    Always,
    Coupled,
    EveryOrder,
}

internal sealed record Assignment(Variable Target, Expression Value, string? Comment = null);

/// <summary>The assignments that compute one formula.</summary>
/// <param name="Formula">The formula, for the reader.</param>
/// <param name="Guard">The pass that needs it.</param>
/// <param name="Assignments">In an order that is valid.</param>
internal sealed record Block(string Formula, Guard Guard, IReadOnlyList<Assignment> Assignments);
