using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Matrices;
using TraceBounds.Shapes;
using static System.FormattableString;

namespace TraceBounds.CompilerServices;

/// <summary>
/// The members that <see cref="DynamicSpectrumEvaluator"/> inherits and an annotated type forwards to. An evaluator holds no mutable state.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public class ShapeEvaluator : ISpectrumEvaluator
{
    private const int TransformSide = 4;

    internal ShapeEvaluator(Engine engine, int lanes) => (Engine, Lanes) = (engine, lanes);

    /// <inheritdoc/>
    public int Rows => Engine.Shape.Rows;

    /// <inheritdoc/>
    public int Columns => Engine.Shape.Columns;

    internal Engine Engine { get; }

    /// <summary>The vector width, which only the tests change.</summary>
    internal int Lanes { get; }

    /// <summary>The evaluator of a generated kernel.</summary>
    /// <typeparam name="TKernel">The kernel.</typeparam>
    /// <returns>An immutable evaluator.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A side of the kernel's shape is outside 1 to 32.</exception>
    public static ShapeEvaluator Create<TKernel>()
        where TKernel : struct, IShapeKernel => new(new Engine<UnrolledStages<TKernel>>(default), LaneWidth.Widest);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public double LowerBound(ReadOnlySpan<double> matrix) => One(Query.LowerBound, matrix).Lower;

    /// <inheritdoc/>
    public double LowerBound(ReadOnlySpan<float> matrix) => One(Query.LowerBound, matrix).Lower;

    /// <inheritdoc/>
    public double LowerBound(Matrix4x4 matrix) => LowerBound(Entries(in matrix));

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public void LowerBound(ReadOnlySpan<double> matrices, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.LowerBound, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void LowerBound(ReadOnlySpan<float> matrices, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.LowerBound, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void LowerBound(ReadOnlySpan<Matrix4x4> matrices, Span<double> destination, int maxDegreeOfParallelism = 1) =>
        LowerBound(Entries(matrices), destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public Enclosure Smallest(ReadOnlySpan<double> matrix) => One(Query.Smallest, matrix);

    /// <inheritdoc/>
    public Enclosure Smallest(ReadOnlySpan<float> matrix) => One(Query.Smallest, matrix);

    /// <inheritdoc/>
    public Enclosure Smallest(Matrix4x4 matrix) => Smallest(Entries(in matrix));

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public void Smallest(ReadOnlySpan<double> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.Smallest, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void Smallest(ReadOnlySpan<float> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.Smallest, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void Smallest(ReadOnlySpan<Matrix4x4> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Smallest(Entries(matrices), destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public Enclosure Largest(ReadOnlySpan<double> matrix) => One(Query.Largest, matrix);

    /// <inheritdoc/>
    public Enclosure Largest(ReadOnlySpan<float> matrix) => One(Query.Largest, matrix);

    /// <inheritdoc/>
    public Enclosure Largest(Matrix4x4 matrix) => Largest(Entries(in matrix));

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public void Largest(ReadOnlySpan<double> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.Largest, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void Largest(ReadOnlySpan<float> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.Largest, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void Largest(ReadOnlySpan<Matrix4x4> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Largest(Entries(matrices), destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public Enclosure ConditionNumber(ReadOnlySpan<double> matrix) => One(Query.ConditionNumber, matrix);

    /// <inheritdoc/>
    public Enclosure ConditionNumber(ReadOnlySpan<float> matrix) => One(Query.ConditionNumber, matrix);

    /// <inheritdoc/>
    public Enclosure ConditionNumber(Matrix4x4 matrix) => ConditionNumber(Entries(in matrix));

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public void ConditionNumber(ReadOnlySpan<double> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.ConditionNumber, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void ConditionNumber(ReadOnlySpan<float> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        Many(Query.ConditionNumber, matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void ConditionNumber(ReadOnlySpan<Matrix4x4> matrices, Span<Enclosure> destination, int maxDegreeOfParallelism = 1) =>
        ConditionNumber(Entries(matrices), destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public int DeterminantSign(ReadOnlySpan<double> matrix) => (int)One(Square(Query.DeterminantSign), matrix).Lower;

    /// <inheritdoc/>
    public int DeterminantSign(ReadOnlySpan<float> matrix) => (int)One(Square(Query.DeterminantSign), matrix).Lower;

    /// <inheritdoc/>
    public int DeterminantSign(Matrix4x4 matrix) => DeterminantSign(Entries(in matrix));

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public void DeterminantSign(ReadOnlySpan<double> matrices, Span<int> destination, int maxDegreeOfParallelism = 1) =>
        Many(Square(Query.DeterminantSign), matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void DeterminantSign(ReadOnlySpan<float> matrices, Span<int> destination, int maxDegreeOfParallelism = 1) =>
        Many(Square(Query.DeterminantSign), matrices, destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    public void DeterminantSign(ReadOnlySpan<Matrix4x4> matrices, Span<int> destination, int maxDegreeOfParallelism = 1) =>
        DeterminantSign(Entries(matrices), destination, maxDegreeOfParallelism);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public void Values(ReadOnlySpan<double> matrix, Span<Enclosure> destination) => All(matrix, destination);

    /// <inheritdoc/>
    public void Values(ReadOnlySpan<float> matrix, Span<Enclosure> destination) => All(matrix, destination);

    /// <inheritdoc/>
    public void Values(Matrix4x4 matrix, Span<Enclosure> destination) => All(Entries(in matrix), destination);

    /// <inheritdoc/>
    [OverloadResolutionPriority(1)]
    public double SmallestVectors(ReadOnlySpan<double> matrix, Span<double> left, Span<double> right) => Pair(matrix, left, right);

    /// <inheritdoc/>
    public double SmallestVectors(ReadOnlySpan<float> matrix, Span<double> left, Span<double> right) => Pair(matrix, left, right);

    /// <inheritdoc/>
    public double SmallestVectors(Matrix4x4 matrix, Span<double> left, Span<double> right) => Pair(Entries(in matrix), left, right);

    /// <returns>The part of the destination that will be written.</returns>
    private static Span<TResult> RequireDestination<T, TResult>(
        ReadOnlySpan<T> input, Span<TResult> destination, int needed, [CallerArgumentExpression(nameof(destination))] string name = "")
        where T : unmanaged
        where TResult : unmanaged
    {
        Span<TResult> written = destination[..Math.Min(needed, destination.Length)];
        Destinations.Require(destination.Length, needed, Destinations.Overlaps(input, written), name);
        return written;
    }

    private Query Square(Query query) =>
        Rows == Columns ? query : throw new InvalidOperationException(Invariant($"A {Rows}×{Columns} matrix has no determinant."));

    private ReadOnlySpan<float> Entries(ref readonly Matrix4x4 matrix) => Entries(new ReadOnlySpan<Matrix4x4>(in matrix), nameof(matrix));

    private ReadOnlySpan<float> Entries(ReadOnlySpan<Matrix4x4> matrices, string parameter = "matrices") =>
        Rows == TransformSide && Columns == TransformSide
            ? MemoryMarshal.Cast<Matrix4x4, float>(matrices)
            : throw new ArgumentException(Invariant($"The matrix is 4×4; expected {Rows}×{Columns}."), parameter);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe Enclosure One<T>(Query query, ReadOnlySpan<T> matrix)
        where T : unmanaged
    {
        Engine.Shape.RequireOne(matrix.Length);
        fixed (T* first = matrix)
        {
            return Engine.One(query, ShapeInput.Of(first));
        }
    }

    private unsafe void All<T>(ReadOnlySpan<T> matrix, Span<Enclosure> destination)
        where T : unmanaged
    {
        Engine.Shape.RequireOne(matrix.Length);
        RequireDestination(matrix, destination, Engine.Shape.Count);
        fixed (T* first = matrix)
        {
            Engine.Values(ShapeInput.Of(first), destination, Lanes);
        }
    }

    private unsafe double Pair<T>(ReadOnlySpan<T> matrix, Span<double> left, Span<double> right)
        where T : unmanaged
    {
        Engine.Shape.RequireOne(matrix.Length);
        left = RequireDestination(matrix, left, left.IsEmpty ? 0 : Rows);
        right = RequireDestination(matrix, right, right.IsEmpty ? 0 : Columns);
        if (left.Overlaps(right))
        {
            throw new ArgumentException("right overlaps left; expected separate memory.", nameof(right));
        }

        fixed (T* first = matrix)
        {
            return SmallestPair.Find(Engine.Shape, ShapeInput.Of(first), left, right, Lanes);
        }
    }

    private unsafe void Many<T, TResult>(Query query, ReadOnlySpan<T> matrices, Span<TResult> destination, int parallelism)
        where T : unmanaged
        where TResult : unmanaged
    {
        int count = Engine.Shape.RequireMany(matrices.Length);
        RequireDestination(matrices, destination, count);
        Arguments.RequireParallelism(parallelism);
        fixed (T* first = matrices)
        fixed (TResult* results = destination)
        {
            new ShapeBatch(query, ShapeInput.Of(first), results, Lanes).Run(Engine, count, parallelism);
        }
    }
}
