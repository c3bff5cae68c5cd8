using TraceBounds.CompilerServices;

namespace TraceBounds.Tests.Fixtures;

/// <summary>Matrices of one size in a batch's layout; <paramref name="padded"/> gives each off-diagonal a last 0.</summary>
internal sealed class TestBatch(int size, TestMatrix[] matrices, bool interleaved, bool padded = false)
{
    public double[] Diagonals { get; } = Lay([.. matrices.Select(matrix => matrix.Diagonal)], size, interleaved);

    public double[] OffDiagonals { get; } = Lay([.. matrices.Select(matrix => matrix.OffDiagonal)], padded ? size : size - 1, interleaved);

    private BidiagonalBatch View => (interleaved, matrices is [{ IsSquares: true }, ..]) switch
    {
        (false, false) => BidiagonalBatch.FromEntries(size, Diagonals, OffDiagonals),
        (false, true) => BidiagonalBatch.FromSquares(size, Diagonals, OffDiagonals),
        (true, false) => BidiagonalBatch.FromInterleavedEntries(size, Diagonals, OffDiagonals),
        (true, true) => BidiagonalBatch.FromInterleavedSquares(size, Diagonals, OffDiagonals),
    };

    public (double[] Traces, double[] Bounds) Evaluate(Evaluator evaluator, int threads = 1)
    {
        double[] traces = new double[matrices.Length], bounds = new double[matrices.Length];
        evaluator.Trace(View, traces, threads);
        evaluator.LowerBound(View, bounds, threads);
        return (traces, bounds);
    }

    private static double[] Lay(double[][] bands, int length, bool interleaved) =>
        [.. Enumerable.Range(0, bands.Length * length).Select(at => interleaved
            ? bands[at % bands.Length].ElementAtOrDefault(at / bands.Length)
            : bands[at / length].ElementAtOrDefault(at % length))];
}
