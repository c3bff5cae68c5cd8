using System.Collections.Concurrent;
using System.Reflection;
using TraceBounds.CompilerServices;

namespace TraceBounds.Tests;

public sealed class FirstReleaseOutputTests() : ReleasedOutputTests("0.1.0");

public sealed class SecondReleaseOutputTests() : ReleasedOutputTests("0.2.0");

/// <summary>What a released version generated for M = 4 still compiles against the runtime, and is right. Never edit those files.</summary>
public abstract class ReleasedOutputTests(string version)
{
    private const int Order = 4;

    // Enough for the widest vectors and for two threads, with rows left over.
    private const int Rows = 100_003;

    // Above the documented error of a trace, 12·M·(N + M)·2^−53 = 5.4e−10.
    private const double Tolerance = 1e-9;

    private static readonly double[] Ones = [.. Enumerable.Repeat(1.0, Rows)];
    private static readonly double[] SingularValues = ClosedForm.SingularValues(Rows);

    private static readonly ConcurrentDictionary<string, (BuildResult Result, Type Bounds)> Builds = [];

    private BuildResult Result => Builds.GetOrAdd(version, Build).Result;

    private Type Bounds => Builds.GetOrAdd(version, Build).Bounds;

    private static Bidiagonal MatrixOfOnes => Bidiagonal.FromEntries(Ones, Ones.AsSpan(1));

    [Fact]
    public void CompilesWithoutADiagnostic()
    {
        Assert.Empty(Result.Diagnostics);
        Assert.Empty(Result.Sources);
        Assert.Equal(Order, Bounds.GetField("M").GetRawConstantValue());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void EveryBidiagonalMember(int threads) => AssertMembers(MatrixOfOnes, SingularValues, power: 2, threads);

    [Fact]
    public void EveryTridiagonalMember()
    {
        double[] fours = [.. Ones.Select(one => 4 * one)];
        double[] eigenvalues = [.. Enumerable.Range(1, Rows).Select(k => 4 - (2 * Math.Cos(k * Math.PI / (Rows + 1))))];

        AssertMembers(Tridiagonal.FromEntries(fours, Ones.AsSpan(1)), eigenvalues, power: 1, threads: 1);
    }

    [Fact]
    public void EveryBatchMember()
    {
        // Matrix k is k times the matrix of ones.
        const int Size = 10, Count = 37;
        static double[] Band(int length) => [.. Enumerable.Range(1, Count).SelectMany(k => Enumerable.Repeat((double)k, length))];
        var batch = BidiagonalBatch.FromEntries(Size, Band(Size), Band(Size - 1));
        double[] traces = new double[Count], bounds = new double[Count];
        double traceOfOnes = PowerSum(ClosedForm.SingularValues(Size), 2 * Order);

        Write("Trace", batch, traces, threads: 1);
        Write("LowerBound", batch, bounds, threads: 1);

        Assert.All(traces, (trace, index) => AssertClose(traceOfOnes / Math.Pow(index + 1, 2 * Order), trace));
        Assert.All(bounds, (bound, index) => AssertClose((index + 1) * Math.Pow(traceOfOnes, -0.5 / Order), bound));
    }

    /// <summary>A processor would choose only some of the widths, and the released type has no public way to its evaluator.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void EveryWidthOfTheKernel(int lanes)
    {
        object shared = Bounds.Assembly.GetTypes().Select(type => type.GetField("Evaluator"))
            .Single(field => field is not null).GetValue(null);
        var evaluator = (Evaluator)typeof(Evaluator).GetMethod("WithLanes", BindingFlags.NonPublic | BindingFlags.Instance)
            .Invoke(shared, [lanes]);
        double[] traces = new double[Order];

        evaluator.Traces(MatrixOfOnes, traces);

        AssertClose(PowerSum(SingularValues, 2 * Order), evaluator.Trace(MatrixOfOnes));
        Assert.All(traces, (trace, index) => AssertClose(PowerSum(SingularValues, 2 * (index + 1)), trace));
    }

    // The type has no attribute, so today's generator adds nothing to it.
    private static (BuildResult, Type) Build(string version)
    {
        string released = File.ReadAllText(Path.Combine(Repository.Root, "tests", "Generator", "Released", $"Order4-{version}.g.cs"));
        BuildResult result = new UserProject("namespace App; public static partial class Bounds;", released).Build();
        return (result, result.Load().GetType("App.Bounds"));
    }

    /// <summary>The trace of order m is the sum of the ascending values to the power −m·<paramref name="power"/>.</summary>
    private void AssertMembers<TMatrix>(TMatrix matrix, double[] values, int power, int threads)
        where TMatrix : allows ref struct
    {
        double lastTrace = PowerSum(values, power * Order);
        double theta = Math.Pow(lastTrace, -1.0 / (power * Order));
        double ratioBound = Math.Pow(PowerSum(values, power * (Order - 1)) / lastTrace, 1.0 / power);
        double condition = values[^1] / values[0];
        double[] traces = new double[Order];

        Write("Traces", matrix, traces, threads);
        Enclosure smallest = Call<TMatrix, Enclosure>("EncloseSmallestSingularValue", matrix, threads);
        Enclosure kappa = Call<TMatrix, Enclosure>("EncloseConditionNumber", matrix, threads);

        Assert.All(traces, (trace, index) => AssertClose(PowerSum(values, power * (index + 1)), trace));
        AssertClose(lastTrace, Call<TMatrix, double>("Trace", matrix, threads));
        Assert.InRange(Call<TMatrix, double>("LowerBound", matrix, threads), theta * (1 - Tolerance), theta);
        Assert.InRange(smallest.Lower, theta * (1 - Tolerance), values[0]);
        Assert.InRange(smallest.Upper, values[0], ratioBound * (1 + Tolerance));
        Assert.InRange(kappa.Lower, condition / 2, condition);
        Assert.InRange(kappa.Upper, condition, condition * 2);
    }

    private TResult Call<TMatrix, TResult>(string name, TMatrix matrix, int threads)
        where TMatrix : allows ref struct =>
        Bounds.GetMethod(name, [typeof(TMatrix), typeof(int)]).CreateDelegate<Func<TMatrix, int, TResult>>()(matrix, threads);

    private void Write<TInput>(string name, TInput input, Span<double> destination, int threads)
        where TInput : allows ref struct =>
        Bounds.GetMethod(name, [typeof(TInput), typeof(Span<double>), typeof(int)])
            .CreateDelegate<Action<TInput, Span<double>, int>>()(input, destination, threads);

    private static double PowerSum(double[] values, int power) => values.Reverse().Sum(value => Math.Pow(value, -power));

    private static void AssertClose(double expected, double actual) => Assert.Equal(1, actual / expected, Tolerance);
}
