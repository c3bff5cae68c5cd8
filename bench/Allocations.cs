using System.Linq.Expressions;
using System.Reflection;
using BenchmarkDotNet.Parameters;
using BenchmarkDotNet.Running;

namespace TraceBounds.Bench;

/// <summary>
/// Counts what one warm call allocates on its own thread. BenchmarkDotNet's diagnoser counts the whole process, so here it
/// would charge the harness's own few kilobytes to the benchmark.
/// </summary>
internal static class Allocations
{
    public static double OfOneCall(BenchmarkCase benchmark)
    {
        Descriptor descriptor = benchmark.Descriptor;
        object instance = Activator.CreateInstance(descriptor.Type)!;
        foreach (ParameterInstance parameter in benchmark.Parameters.Items)
        {
            descriptor.Type.GetProperty(parameter.Name)!.SetValue(instance, parameter.Value);
        }

        descriptor.GlobalSetupMethod?.Invoke(instance, null);
        Action call = Bind(descriptor.WorkloadMethod, instance);
        call();
        long before = GC.GetAllocatedBytesForCurrentThread();
        call();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    // Reflection would box the result.
    private static Action Bind(MethodInfo method, object instance) =>
        Expression.Lambda<Action>(Expression.Call(Expression.Constant(instance), method)).Compile();
}
