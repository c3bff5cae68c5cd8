using System.Runtime.CompilerServices;

namespace TraceBounds.Tests;

/// <summary>Shows the generated text. The runtime's tests show that it is right.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(33)]
    public Task Order(int m) =>
        Verify(new UserProject($"namespace App; [TraceBounds.TraceEvaluator(M = {m})] public static partial class Bounds;").Build().Driver)
            .UseDirectory("Snapshots")
            .UseParameters(m);

    [Fact]
    public Task Shape() =>
        Verify(new UserProject("namespace App; [SpectrumEvaluator(3, 3)] public static partial class Element;").Build().Driver)
            .UseDirectory("Snapshots");
}
