using System.ComponentModel;
using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Traces;
using TraceBounds.Traces.Bounds;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.CompilerServices;

/// <summary>
/// The members that <see cref="DynamicEvaluator"/> inherits and an annotated type forwards to. An evaluator holds no
/// mutable state, and a call on one thread allocates nothing.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class Evaluator : ITraceEvaluator
{
    private readonly Kernel kernel;
    private readonly int forcedLanes;

    internal Evaluator(Kernel kernel, int m, int forcedLanes = 0)
    {
        Arguments.RequireOrder(m);
        this.kernel = kernel;
        this.forcedLanes = forcedLanes;
        M = m;
    }

    /// <inheritdoc/>
    public int M { get; }

    internal Kernel Kernel => kernel;

    /// <inheritdoc/>
    public double Trace(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Trace(Query(everyOrder: false, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public double Trace(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Trace(Query(everyOrder: false, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public void Traces(Bidiagonal matrix, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        Traces(Query(everyOrder: true, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands), destination);

    /// <inheritdoc/>
    public void Traces(Tridiagonal matrix, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        Traces(Query(everyOrder: true, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands), destination);

    /// <inheritdoc/>
    public double LowerBound(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        SpectralBounds.LowerBound(Query(everyOrder: false, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public double LowerBound(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        SpectralBounds.LowerBound(Query(everyOrder: false, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public Enclosure EncloseSmallestSingularValue(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        SpectralBounds.EncloseSmallest(Query(everyOrder: true, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public Enclosure EncloseSmallestSingularValue(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        SpectralBounds.EncloseSmallest(Query(everyOrder: true, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public Enclosure EncloseConditionNumber(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        SpectralBounds.EncloseCondition(Query(everyOrder: true, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public Enclosure EncloseConditionNumber(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        SpectralBounds.EncloseCondition(Query(everyOrder: true, maxDegreeOfParallelism), QdArray.OfInput(matrix.Bands));

    /// <inheritdoc/>
    public void Trace(BidiagonalBatch batch, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        BatchPass<LastTrace>.Evaluate(Query(everyOrder: false, maxDegreeOfParallelism), batch.Batch, destination);

    /// <inheritdoc/>
    public void LowerBound(BidiagonalBatch batch, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        BatchPass<SpectralBounds.Theta>.Evaluate(Query(everyOrder: false, maxDegreeOfParallelism), batch.Batch, destination);

    /// <summary>For tests and benchmarks: uses the given width on any processor, from the shortest matrix that allows it.</summary>
    internal Evaluator WithLanes(int lanes) => new(kernel, M, lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal TraceQuery Query(bool everyOrder, int maxDegreeOfParallelism)
    {
        Arguments.RequireParallelism(maxDegreeOfParallelism);
        return new TraceQuery(kernel, M, everyOrder, maxDegreeOfParallelism, forcedLanes);
    }

    private double Trace(in TraceQuery query, in QdArray qd) =>
        ScaleSearch.FindTraces(query, qd, stackalloc Lanes1[ScaleSearch.StorageLength(M)]).Last.ToDouble();

    internal void Traces(in TraceQuery query, in QdArray qd, Span<double> destination)
    {
        Destinations.Require(destination, M, qd.Bands);
        ScaledTraces traces = ScaleSearch.FindTraces(query, qd, stackalloc Lanes1[ScaleSearch.StorageLength(M)]);
        for (int m = 1; m <= M; m++)
        {
            destination[m - 1] = traces[m].ToDouble();
        }
    }
}
