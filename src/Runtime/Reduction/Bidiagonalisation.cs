using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>A = Q·B·Pᵀ with all three factors, for the calls that need more than the values. A is not zero.</summary>
internal sealed class Bidiagonalisation<T> : IDisposable
    where T : unmanaged, IReals<T, T>
{
    public Bidiagonalisation(ITallMatrix a, Reducer<T> reducer, ReductionOptions options, WorkMonitor monitor)
    {
        Factors = new(reducer, a.Columns, options.Parallelism);
        try
        {
            Reduced = DenseReduction.Reduce(a, reducer, options, monitor, Factors);
        }
        catch
        {
            Factors.Dispose();
            throw;
        }
    }

    public OrthogonalFactors<T> Factors { get; }

    /// <summary>B, which is upper bidiagonal, and its radius.</summary>
    public ReducedMatrix Reduced { get; }

    public void Dispose() => Factors.Dispose();
}
