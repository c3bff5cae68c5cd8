using System.ComponentModel;
using System.Runtime.CompilerServices;
using TraceBounds.Bounds;
using TraceBounds.Evaluation;
using TraceBounds.Matrices;
using TraceBounds.Numerics;

namespace TraceBounds.CompilerServices;

/// <summary>
/// The members that <see cref="DynamicEvaluator"/> inherits and an annotated type forwards to. An evaluator holds no
/// mutable state, and a call on one thread allocates nothing.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class Evaluator
{
    private readonly Kernel kernel;
    private readonly int forcedLanes;

    internal Evaluator(Kernel kernel, int m, int forcedLanes = 0)
    {
        Checks.RequireOrder(m);
        this.kernel = kernel;
        this.forcedLanes = forcedLanes;
        M = m;
    }

    /// <summary>The order, 1 to 256.</summary>
    public int M { get; }

    /// <summary>J_M = Tr((BᵀB)^−M), the sum of σ^−2M over the singular values σ.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The result does not depend on it.</param>
    /// <returns>J_M within 12·M·(N + M)·2^−53, relatively, then rounded to the range of a double; +∞ if B is singular.</returns>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public double Trace(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Trace(Request(everyOrder: false, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>Tr(T^−M).</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">1 or more, or −1. The factorisation is sequential, so one thread is used.</param>
    /// <returns>The trace of a matrix whose entries are within 2^−52 of T's, relatively, with the error of a bidiagonal trace.</returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public double Trace(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Trace(Request(everyOrder: false, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>J_1 … J_M from one pass.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="destination">Receives J_m at index m − 1, each as accurate as <see cref="Trace(Bidiagonal, int)"/>.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The result does not depend on it.</param>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square; or the destination is short or overlaps the matrix.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public void Traces(Bidiagonal matrix, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        Traces(Request(everyOrder: true, maxDegreeOfParallelism), matrix.Bands, destination);

    /// <summary>Tr(T^−1) … Tr(T^−M) from one pass.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="destination">Receives Tr(T^−m) at index m − 1, each as accurate as <see cref="Trace(Tridiagonal, int)"/>.</param>
    /// <param name="maxDegreeOfParallelism">1 or more, or −1. The factorisation is sequential, so one thread is used.</param>
    /// <exception cref="ArgumentException">A value is NaN or infinite; or the destination is short or overlaps the matrix.</exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public void Traces(Tridiagonal matrix, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        Traces(Request(everyOrder: true, maxDegreeOfParallelism), matrix.Bands, destination);

    /// <summary>θ_M = J_M^(−1/2M), rounded down so that it is never above σ_min.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The result does not depend on it.</param>
    /// <returns>At most 32·(N + M)·2^−53 below θ_M, relatively, then rounded down to a double; 0 if B is singular.</returns>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public double LowerBound(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Spectrum.LowerBound(Request(everyOrder: false, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>Tr(T^−M)^(−1/M), rounded down so that it is never above λ_min.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">1 or more, or −1. The factorisation is sequential, so one thread is used.</param>
    /// <returns>The bound for T with its diagonal lowered by about 6·2^−53, relatively, which covers the rounding of its factors.</returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public double LowerBound(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Spectrum.LowerBound(Request(everyOrder: false, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>Encloses σ_min with the best bounds that J_1 … J_M and the entries give.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The result does not depend on it.</param>
    /// <returns>A certain interval, no wider than [θ_M, √(J_(M−1)/J_M)] apart from rounding; [0, 0] if B is singular.</returns>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public Enclosure EncloseSmallestSingularValue(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Spectrum.EncloseSmallest(Request(everyOrder: true, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>Encloses λ_min with the best bounds that the traces and the entries give.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">1 or more, or −1. The factorisation is sequential, so one thread is used.</param>
    /// <returns>A certain interval.</returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public Enclosure EncloseSmallestSingularValue(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Spectrum.EncloseSmallest(Request(everyOrder: true, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>Encloses κ = σ_max/σ_min.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The result does not depend on it.</param>
    /// <returns>A certain interval; [+∞, +∞] if B is singular.</returns>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public Enclosure EncloseConditionNumber(Bidiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Spectrum.EncloseCondition(Request(everyOrder: true, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>Encloses κ = λ_max/λ_min.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="maxDegreeOfParallelism">1 or more, or −1. The factorisation is sequential, so one thread is used.</param>
    /// <returns>A certain interval.</returns>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="NotPositiveDefiniteException">T is not positive definite, or too near singular to tell.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public Enclosure EncloseConditionNumber(Tridiagonal matrix, int maxDegreeOfParallelism = 1) =>
        Spectrum.EncloseCondition(Request(everyOrder: true, maxDegreeOfParallelism), matrix.Bands);

    /// <summary>J_M of each matrix of a batch.</summary>
    /// <param name="batch">The matrices.</param>
    /// <param name="destination">Receives one result for each, as accurate as <see cref="Trace(Bidiagonal, int)"/>. A refusal may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The results do not depend on it.</param>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square; or the destination is short or overlaps the batch.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public void Trace(BidiagonalBatch batch, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        BatchPass<LastTrace>.Run(Request(everyOrder: false, maxDegreeOfParallelism), batch.Batch, destination);

    /// <summary>θ_M of each matrix of a batch, rounded down so that it is never above its σ_min.</summary>
    /// <param name="batch">The matrices.</param>
    /// <param name="destination">Receives one result for each, as accurate as <see cref="LowerBound(Bidiagonal, int)"/>. A refusal may leave it partly written.</param>
    /// <param name="maxDegreeOfParallelism">The most threads to use, or −1 for every core. The results do not depend on it.</param>
    /// <exception cref="ArgumentException">A value is NaN, infinite or a negative square; or the destination is short or overlaps the batch.</exception>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="maxDegreeOfParallelism"/> is 0 or below −1.</exception>
    public void LowerBound(BidiagonalBatch batch, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        BatchPass<Spectrum.Theta>.Run(Request(everyOrder: false, maxDegreeOfParallelism), batch.Batch, destination);

    /// <summary>For tests and benchmarks: uses the given width on any processor, from the shortest matrix that allows it.</summary>
    internal Evaluator WithLanes(int lanes) => new(kernel, M, lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Request Request(bool everyOrder, int maxDegreeOfParallelism)
    {
        Checks.RequireParallelism(maxDegreeOfParallelism);
        return new Request(kernel, M, everyOrder, maxDegreeOfParallelism, forcedLanes);
    }

    private double Trace(in Request request, in Bands bands) =>
        Pipeline.Evaluate(request, bands, Factorisation.Nearest, stackalloc Lanes1[Pipeline.StorageLength(M)]).Last.ToDouble();

    private void Traces(in Request request, in Bands bands, Span<double> destination)
    {
        bands.RequireDestination(destination, M);
        ScaledTraces traces = Pipeline.Evaluate(request, bands, Factorisation.Nearest, stackalloc Lanes1[Pipeline.StorageLength(M)]);
        for (int m = 1; m <= M; m++)
        {
            destination[m - 1] = traces[m].ToDouble();
        }
    }
}
