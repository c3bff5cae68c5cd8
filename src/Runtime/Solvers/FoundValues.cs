namespace TraceBounds.Solvers;

/// <summary>Collects the eigenvalues of BᵀB as an iteration finds them, and keeps the caller in touch.</summary>
internal ref struct FoundValues(Span<Unbounded> destination, IProgress<int>? progress, CancellationToken cancellation)
{
    private readonly Span<Unbounded> destination = destination;
    private int count;

    public readonly void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    public void Add(Unbounded eigenvalue)
    {
        destination[count++] = eigenvalue;
        progress?.Report(count);
    }
}
