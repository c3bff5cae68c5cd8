using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Races;

/// <summary>The traces of many small matrices, beside C++ that is vectorised across them, and the scalar peer in a loop.</summary>
internal static class BatchRace
{
    // A multiple of the peer's lanes, and no power of two, at which its rows would share cache sets.
    private const int Count = 500 * CppPeer.Lanes;
    private const int Size = 32;

    private static readonly string[] Calls = ["Interleaved", "Vectorised C++", "Back to back", "Scalar C++ in a loop"];

    public static void Run()
    {
        int[] orders = Orders.All[..^1];
        double[][] times = Array.ConvertAll(orders, Measure);
        string work = $"Traces of an interleaved batch, M = {string.Join(" / ", orders)}";
        Standings.Add(new(work, "vectorised C++", [.. times.Select(ns => ns[1] / ns[0])]));
        Markdown.Table("Batches", "Nanoseconds per row", orders.Zip(times, (order, ns) => ($"M = {order}", Calls.Zip(ns).ToArray())));
    }

    private static double[] Interleave(double[] band) =>
        [.. Enumerable.Range(0, band.Length).Select(at => band[(at % Count * (band.Length / Count)) + (at / Count)])];

    private static double[] Measure(int order)
    {
        (double[] q, double[] e) = Workload.Dominant.Squares(Size, Count);
        (double[] mixedQ, double[] mixedE, double[] traces) = (Interleave(q), Interleave(e), new double[Count]);
        ITraceEvaluator evaluator = Orders.Of(order);
        evaluator.Trace(BidiagonalBatch.FromSquares(Size, q, e), traces);
        double sum = traces.Sum();
        Action Checked(Action call)
        {
            Array.Clear(traces);
            call();
            Agreement.Require(sum, traces.Sum(), 1e-12, "A batch");
            return call;
        }

        return Race.NanosecondsPer(
            Size * Count,
            Checked(() => evaluator.Trace(BidiagonalBatch.FromInterleavedSquares(Size, mixedQ, mixedE), traces)),
            CppPeer.IsAvailable ? Checked(() => CppPeer.Traces(mixedQ, mixedE, order, traces)) : null,
            () => evaluator.Trace(BidiagonalBatch.FromSquares(Size, q, e), traces),
            CppPeer.IsAvailable ? Checked(() => traces[0] = CppPeer.Trace(q, e, order, Count)) : null);
    }
}
