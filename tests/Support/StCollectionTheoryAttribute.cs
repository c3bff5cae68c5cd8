namespace TraceBounds.Tests;

/// <summary>A theory that is reported as skipped where the STCollection matrices are missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class StCollectionTheoryAttribute : TheoryAttribute
{
    public StCollectionTheoryAttribute() =>
        Skip = Repository.StCollection is null ? "Set TRACEBOUNDS_CORPUS to the folder that holds stcollection/." : null;
}
