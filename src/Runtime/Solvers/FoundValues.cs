using TraceBounds.Numerics;

namespace TraceBounds.Solvers;

/// <summary>Collects singular values in the caller's destination.</summary>
internal ref struct FoundValues(Span<double> destination, IProgress<int>? progress)
{
    private readonly Span<double> destination = destination;
    private int count;

    public void AddSquare(Wide square)
    {
        destination[count++] = square.Sqrt().ToDouble();
        progress?.Report(count);
    }

    public readonly void SortDescending()
    {
        destination.Sort();
        destination.Reverse();
    }
}
