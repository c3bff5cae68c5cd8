using System.Runtime.Intrinsics;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using TraceBounds.Bench.Peers;

namespace TraceBounds.Bench;

/// <summary>Many short iterations in this process, so that a peer and the product are timed seconds apart.</summary>
internal static class BenchConfig
{
    /// <summary>The category of a benchmark that needs g++.</summary>
    public const string Cpp = nameof(Cpp);

    /// <summary>The category of a benchmark that needs LAPACK.</summary>
    public const string NeedsLapack = nameof(NeedsLapack);

    /// <summary>The category of a benchmark that would time an emulation on a processor without 512-bit vectors.</summary>
    public const string NeedsAvx512 = nameof(NeedsAvx512);

    /// <summary>The category of a set whose calls are timed one by one. Its setup has to warm the code up.</summary>
    public const string Slow = nameof(Slow);

    public static IConfig Create(bool slow) => ManualConfig.CreateEmpty()
        .AddJob(Job.Default
            .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromMinutes(30), logOutput: false))
            .WithIterationTime(TimeInterval.FromMilliseconds(25))
            .WithUnrollFactor(1)
            .WithMinInvokeCount(1)
            .WithEvaluateOverhead(false)
            .WithStrategy(slow ? RunStrategy.Monitoring : RunStrategy.Throughput)
            .WithWarmupCount(slow ? 0 : 30)
            .WithIterationCount(slow ? 3 : 21))
        .AddFilter(new SimpleFilter(benchmark =>
            (!benchmark.Descriptor.HasCategory(Cpp) || CppPeer.IsAvailable)
            && (!benchmark.Descriptor.HasCategory(NeedsAvx512) || Vector512.IsHardwareAccelerated)
            && (!benchmark.Descriptor.HasCategory(NeedsLapack) || Lapack.IsAvailable)))
        .AddColumnProvider(DefaultColumnProviders.Descriptor, DefaultColumnProviders.Params)
        .AddColumn(StatisticColumn.Median, StatisticColumn.StdDev, NumberColumn.PerRow, NumberColumn.Speedup, NumberColumn.Allocated)
        .AddExporter(MarkdownExporter.GitHub)
        .AddLogger(ConsoleLogger.Default);
}
