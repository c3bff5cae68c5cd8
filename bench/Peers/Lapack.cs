using System.Runtime.InteropServices;

namespace TraceBounds.Bench.Peers;

/// <summary>The system's LAPACK (Debian: liblapack-dev).</summary>
internal static partial class Lapack
{
    private const string Library = "lapack";

    public static bool IsAvailable { get; } = Find();

    /// <summary>The condition number in the 1-norm, from dpttrf and dptcon. They overwrite their input, so they get a copy.</summary>
    public static double ConditionNumber(double[] diagonal, double[] offDiagonal, double norm, double[] work)
    {
        int n = diagonal.Length;
        Span<double> d = work.AsSpan(0, n), e = work.AsSpan(n, n);
        diagonal.CopyTo(d);
        offDiagonal.CopyTo(e);
        Dpttrf(n, d, e, out int info);
        Require(info, "dpttrf");
        Dptcon(n, d, e, norm, out double reciprocal, work.AsSpan(2 * n, n), out info);
        Require(info, "dptcon");
        return 1 / reciprocal;
    }

    private static void Require(int info, string routine)
    {
        if (info != 0)
        {
            throw new InvalidOperationException($"{routine} returned {info}.");
        }
    }

    private static bool Find()
    {
        bool found = NativeLibrary.TryLoad(Library, typeof(Lapack).Assembly, null, out _);
        if (!found)
        {
            Console.Error.WriteLine("Skipping LAPACK: liblapack was not found. On Debian, install liblapack-dev.");
        }

        return found;
    }

    [LibraryImport(Library, EntryPoint = "dpttrf_")]
    private static partial void Dpttrf(in int n, Span<double> d, Span<double> e, out int info);

    [LibraryImport(Library, EntryPoint = "dptcon_")]
    private static partial void Dptcon(in int n, ReadOnlySpan<double> d, ReadOnlySpan<double> e, in double norm, out double reciprocal, Span<double> work, out int info);
}
