namespace TraceBounds.Matrices;

/// <summary>The limits that the error bound in docs/error-bound.md assumes.</summary>
internal static class Limits
{
    public const int MaxOrder = 256;
}
