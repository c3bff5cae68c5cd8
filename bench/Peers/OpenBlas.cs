using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TraceBounds.Bench.Peers;

/// <summary>OpenBLAS (Debian: libopenblas-dev) on one thread, with kernels as wide as ours, and at least 256 bits wide.</summary>
internal static partial class OpenBlas
{
    public const string Library = "openblas";

    private static readonly Lazy<bool> Found = new(Find);

    public static bool IsAvailable => Found.Value;

    /// <summary>The kernels that it has chosen.</summary>
    public static string Core => IsAvailable ? Marshal.PtrToStringUTF8(CoreName())! : "missing";

    /// <summary>It reads its settings from the C library's environment when it is loaded, and does not know every new processor.</summary>
    public static void Configure()
    {
        if (OperatingSystem.IsLinux())
        {
            Set("OPENBLAS_NUM_THREADS", "1");
            Set("OMP_THREAD_LIMIT", "1");
            Set("OPENBLAS_L2_SIZE", null);
            if (Avx2.IsSupported)
            {
                Set("OPENBLAS_CORETYPE", Vector512.IsHardwareAccelerated ? "SkylakeX" : "Haswell");
            }
        }
    }

    /// <summary>
    /// A call that gives κ from dgesdd or zgesdd without vectors. They overwrite their input, so it includes a copy, but all its
    /// memory is allocated beforehand.
    /// </summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="entries">By columns. Twice as many doubles are the parts of <see cref="Complex"/> entries.</param>
    public static Func<double> ConditionNumber(int rows, int columns, double[] entries)
    {
        int count = Math.Min(rows, columns), parts = entries.Length / (rows * columns);

        // The zgemv of OpenBLAS 0.3.21 reads one column past the matrix.
        double[] copy = new double[entries.Length + (parts * rows)];
        double[] values = new double[count], work = new double[parts], reals = new double[7 * count];
        int[] integers = new int[8 * count];
        void Call(int workLength)
        {
            int info;
            if (parts == 1)
            {
                Dgesdd("N"u8, rows, columns, copy, rows, values, [], 1, [], 1, work, workLength, integers, out info, 1);
            }
            else
            {
                Zgesdd("N"u8, rows, columns, copy, rows, values, [], 1, [], 1, work, workLength, reals, integers, out info, 1);
            }

            Lapack.Require(info, "gesdd");
        }

        // A length of −1 asks for the best one.
        Call(workLength: -1);
        work = new double[parts * (int)work[0]];
        return () =>
        {
            entries.CopyTo(copy, 0);
            Call(work.Length / parts);
            return values[0] / values[^1];
        };
    }

    /// <summary>The runtime keeps an environment of its own, which is the one that a child process gets.</summary>
    private static void Set(string name, string? value)
    {
        _ = value is null ? UnsetEnvironment(name) : SetEnvironment(name, value, overwrite: 1);
        Environment.SetEnvironmentVariable(name, value);
    }

    private static bool Find()
    {
        bool found = NativeLibrary.TryLoad(Library, typeof(OpenBlas).Assembly, null, out _);
        if (!found)
        {
            Console.Error.WriteLine("Skipping OpenBLAS: libopenblas was not found. On Debian, install libopenblas-dev.");
        }

        return found;
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetEnvironment(string name, string value, int overwrite);

    [LibraryImport("libc", EntryPoint = "unsetenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int UnsetEnvironment(string name);

    [LibraryImport(Library, EntryPoint = "openblas_get_corename")]
    private static partial nint CoreName();

    [LibraryImport(Library, EntryPoint = "dgesdd_")]
    public static partial void Dgesdd(
        ReadOnlySpan<byte> job, in int m, in int n, Span<double> a, in int lda, Span<double> s, Span<double> u, in int ldu,
        Span<double> vt, in int ldvt, Span<double> work, in int lwork, Span<int> iwork, out int info, nint jobLength);

    [LibraryImport(Library, EntryPoint = "zgesdd_")]
    private static partial void Zgesdd(
        ReadOnlySpan<byte> job, in int m, in int n, Span<double> a, in int lda, Span<double> s, Span<double> u, in int ldu,
        Span<double> vt, in int ldvt, Span<double> work, in int lwork, Span<double> rwork, Span<int> iwork, out int info, nint jobLength);
}
