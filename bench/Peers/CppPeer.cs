using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace TraceBounds.Bench.Peers;

/// <summary>The C++ peers, each built with g++ for this processor when it is first needed.</summary>
internal static unsafe class CppPeer
{
    /// <summary>interleaved.cpp takes up to this many matrices at once.</summary>
    public const int Lanes = 8;

    private static readonly nint OneMatrix = Build("fixed_order", "fixed_order_trace");
    private static readonly nint Batch = Build("interleaved", "interleaved_traces", "-mprefer-vector-width=512");
    private static readonly Lazy<nint> Eigen = new(() => Build("small_svd", "small_svd_kappa", "-DNDEBUG", "-I/usr/include/eigen3"));
    private static readonly Lazy<nint> Cholmod =
        new(() => Build("sparse_cholesky", "sparse_cholesky_succeeds", "-I/usr/include/suitesparse", "-lcholmod"));

    public static bool IsAvailable => OneMatrix != 0 && Batch != 0;

    public static bool HasEigen => Eigen.Value != 0;

    public static bool HasCholmod => Cholmod.Value != 0;

    /// <summary>The sum of J_m over <paramref name="count"/> matrices that lie back to back.</summary>
    public static double Trace(double[] q, double[] e, int m, int count = 1)
    {
        var function = (delegate* unmanaged[SuppressGCTransition]<double*, double*, nint, int, double>)OneMatrix;
        double sum = 0;
        int size = q.Length / count, offSize = e.Length / count;
        fixed (double* qStart = q, eStart = e)
        {
            for (int j = 0; j < count; j++)
            {
                sum += function(qStart + (j * size), eStart + (j * offSize), size, m);
            }
        }

        return sum;
    }

    /// <summary>J_m of each interleaved matrix. Their number is a multiple of <see cref="Lanes"/>.</summary>
    public static void Traces(double[] q, double[] e, int m, double[] results)
    {
        var function = (delegate* unmanaged<double*, double*, nint, nint, int, double*, void>)Batch;
        fixed (double* qStart = q, eStart = e, output = results)
        {
            function(qStart, eStart, q.Length / results.Length, results.Length, m, output);
        }
    }

    /// <summary>κ of each of some square matrices that lie back to back, from Eigen's fixed-size SVD.</summary>
    public static void EigenConditionNumbers(int side, double[] matrices, double[] results)
    {
        fixed (double* entries = matrices, output = results)
        {
            int hasSize = ((delegate* unmanaged<int, double*, nint, double*, int>)Eigen.Value)(side, entries, results.Length, output);
            ArgumentOutOfRangeException.ThrowIfZero(hasSize, nameof(side));
        }
    }

    /// <summary>Whether CHOLMOD can order and factor a whole symmetric matrix, in compressed columns.</summary>
    public static bool CholeskySucceeds(int[] starts, int[] indices, double[] values)
    {
        fixed (int* first = starts, rows = indices)
        fixed (double* entries = values)
        {
            return ((delegate* unmanaged<int, int*, int*, double*, int>)Cholmod.Value)(starts.Length - 1, first, rows, entries) != 0;
        }
    }

    private static nint Build(string name, string export, params string[] options)
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "Peers");
        string source = Path.Combine(folder, $"{name}.cpp"), library = Path.Combine(folder, $"lib{name}{LaneWidth.Widest}.so");
        try
        {
            // Where our 512-bit vectors are switched off, so are the peer's.
            string[] target = Avx512F.IsSupported && LaneWidth.Widest < 8 ? ["-march=native", "-mno-avx512f"] : ["-march=native"];
            using var compiler = Process.Start("g++", ["-O3", .. target, "-shared", "-fPIC", source, .. options, "-o", library]);
            compiler.WaitForExit();
            if (compiler.ExitCode == 0)
            {
                return NativeLibrary.GetExport(NativeLibrary.Load(library), export);
            }
        }
        catch (Win32Exception)
        {
            // No g++ on the path.
        }

        Console.Error.WriteLine($"Skipping the C++ peer {name}.cpp: g++ is missing, or could not build it.");
        return 0;
    }
}
