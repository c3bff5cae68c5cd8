using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace TraceBounds.Tests.Fixtures;

/// <summary>
/// Runs work on a thread of its own that flushes subnormal numbers to zero. A thread inherits the mode of the one that starts it, and
/// whoever queues work may start a pool thread. So the work must keep off the pool, and leave maxDegreeOfParallelism at 1.
/// </summary>
internal static unsafe class FlushingThread
{
    // The fenv_t of glibc has eight words on x64, of which MXCSR is the last. On Arm64 it has two, of which FPCR is the first.
    private const int EnvironmentWords = 8;
    private const uint FlushToZero = 1 << 15, DenormalsAreZero = 1 << 6, ArmFlushToZero = 1 << 24;

    private static readonly bool IsX64 = RuntimeInformation.ProcessArchitecture == Architecture.X64;
    private static readonly nint Libm = OperatingSystem.IsLinux() && NativeLibrary.TryLoad("libm.so.6", out nint handle) ? handle : 0;

    public static bool IsSupported => Libm != 0 && (IsX64 || RuntimeInformation.ProcessArchitecture == Architecture.Arm64);

    /// <summary>The ways in which this processor can flush.</summary>
    public static FlushMode[] Modes => IsX64 ? [FlushMode.Both, FlushMode.Results, FlushMode.Operands] : [FlushMode.Both];

    /// <summary>Passes on the result of the work, or its exception.</summary>
    public static T Run<T>(Func<T> work) => Run(FlushMode.Both, work);

    /// <inheritdoc cref="Run{T}(Func{T})"/>
    public static T Run<T>(FlushMode mode, Func<T> work)
    {
        T result = default;
        ExceptionDispatchInfo failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                Set(mode);
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        });
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }

    /// <summary>Changes the mode of the calling thread.</summary>
    public static void Set(FlushMode mode)
    {
        uint* environment = stackalloc uint[EnvironmentWords];
        Call("fegetenv", environment);
        if (IsX64)
        {
            environment[EnvironmentWords - 1] &= ~(FlushToZero | DenormalsAreZero);
            environment[EnvironmentWords - 1] |=
                (mode.HasFlag(FlushMode.Results) ? FlushToZero : 0) | (mode.HasFlag(FlushMode.Operands) ? DenormalsAreZero : 0);
        }
        else
        {
            environment[0] = mode == FlushMode.None ? environment[0] & ~ArmFlushToZero : environment[0] | ArmFlushToZero;
        }

        Call("fesetenv", environment);
    }

    private static void Call(string function, uint* environment) =>
        Assert.Equal(0, ((delegate* unmanaged<uint*, int>)NativeLibrary.GetExport(Libm, function))(environment));
}

/// <summary>A fact that is reported as skipped where there is no <see cref="FlushingThread"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FlushingFactAttribute : FactAttribute
{
    public FlushingFactAttribute() => Skip = FlushingThread.IsSupported ? null : "This needs Linux with glibc, on x64 or Arm64.";
}
