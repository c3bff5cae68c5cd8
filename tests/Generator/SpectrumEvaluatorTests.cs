using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TraceBounds.Tests;

/// <summary>
/// What is new with <c>[SpectrumEvaluator]</c>. In the sources, # is that attribute for a 3×4 matrix. The runtime's tests show that its
/// kernels are right.
/// </summary>
public class SpectrumEvaluatorTests
{
    private const string Attribute = "[SpectrumEvaluator(3, 4)]";

    [Theory]
    [InlineData("[SpectrumEvaluator(Rows = 3, Columns = 4)] partial class A;")]
    [InlineData("[SpectrumEvaluator(Columns = 4, Rows = 3)] partial class A;")]
    [InlineData("[SpectrumEvaluator(columns: 4, rows: 3)] partial class A;")]
    [InlineData("[SpectrumEvaluator(3, 4, Rows = 3)] partial class A;")]
    [InlineData("[SpectrumEvaluator(N, N + 1)] partial class A { const int N = 3; }")]
    [InlineData("# partial class A { static int Use => Rows * Columns * Instance.Rows; static void Values(string name) { } }")]
    [InlineData("# partial class Shared<Entries, Reduced, Shifted, @matrix, @matrices>;")]
    [InlineData("# partial class A; class Entries<T>; class Unsafe; class Vector512; class ShapeEvaluator; class Matrix4x4;")]
    public void Compiles(string source) => Build(source).AssertShapesRun((3, 4));

    [Theory]
    [InlineData("[SpectrumEvaluator] partial class A;", "SpectrumEvaluator", "Rows is missing")]
    [InlineData("[SpectrumEvaluator(Rows = 3)] partial class A;", "SpectrumEvaluator(Rows = 3)", "Columns is missing")]
    [InlineData("[SpectrumEvaluator(0, 3)] partial class A;", "0", "Rows is 0")]
    [InlineData("[SpectrumEvaluator(Columns = 33, Rows = 3)] partial class A;", "Columns = 33", "Columns is 33")]
    [InlineData("[SpectrumEvaluator(columns: -1, rows: 3)] partial class A;", "columns: -1", "Columns is -1")]
    public void ASideIsMissingOrOutOfRange(string source, string at, string start) =>
        Assert.StartsWith($"{start}; set it to a number from 1 to 32", Build(source).AssertReports("TB013", at));

    [Theory]
    [InlineData("# class A;", "TB001", "A", "so that [SpectrumEvaluator] can add")]
    [InlineData("# file partial class A;", "TB002", "A", "so that [SpectrumEvaluator] can add")]
    [InlineData("# partial class A; [SpectrumEvaluator(2, A.Rows)] partial class B;", "TB004", "A.Rows", "write Columns = 3")]
    [InlineData("# partial class A { int Smallest => 0; }", "TB005", "Smallest", "that [SpectrumEvaluator] adds")]
    [InlineData("# partial class A { void Largest(System.ReadOnlySpan<float> a) { } }", "TB005", "Largest", "collides")]
    [InlineData("# partial class A; namespace TraceBounds { class Generated; }", "TB007", "Generated", "that [SpectrumEvaluator] gen")]
    [InlineData("# partial class A : B; class B { public int Values => 0; }", "TB009", "A", "'B.Values' is hidden")]
    [InlineData("[SpectrumEvaluator(3, 4, Columns = 5)] partial class A;", "TB011", "Columns = 5", "columns is given as 4 and as 5")]
    [InlineData("[SpectrumEvaluator(13, 13)] partial class A;", "TB014", "13", "A 13×13 matrix uses the loops")]
    [InlineData("[SpectrumEvaluator(3, Unknown)] partial class A;", "CS0103", "Unknown", "does not exist")]
    [InlineData("[SpectrumEvaluator(3)] partial class A;", "CS7036", "SpectrumEvaluator(3)", "columns")]
    [InlineData("# [TraceEvaluator(2)] class A;", "TB001", "A", "Add the 'partial' modifier")]
    public void ReportsOneDiagnostic(string source, string id, string at, string words) =>
        Assert.Contains(words, Build(source).AssertReports(id, at));

    [Fact]
    public void InAnotherGeneratorsOutput() =>
        new UserProject("") { GeneratedFiles = [$"{Attribute} partial class A;"] }.Build().AssertReports("TB012", "A");

    [Theory]
    [InlineData("# partial record A(int Rows);", "Columns Instance")]
    [InlineData("[SpectrumEvaluator(Rows, Columns)] partial class A { internal const int Rows = 3, Columns = 4; }", "Instance")]
    [InlineData("# partial class A : B; class B { public string? Columns { get; set; } }", "Rows Instance")]
    [InlineData("# partial class A { public static readonly A Instance = new(); }", "Rows Columns")]
    [InlineData("# partial class A { int DeterminantSign => 0; }", "Rows Columns Instance")]
    public void TheConstantsAndInstanceYieldToTheUser(string source, string added)
    {
        BuildResult result = Build(source);

        result.AssertShapesRun((3, 4));
        IEnumerable<MemberInfo> generated = result.Load().GetType("A").GetMembers()
            .Where(member => member is not MethodInfo && member.IsDefined(typeof(System.CodeDom.Compiler.GeneratedCodeAttribute)));
        Assert.Equal(added.Split(' ').Order(), generated.Select(member => member.Name).Order());
    }

    [Theory]
    [InlineData("# [TraceEvaluator(2)] partial class A;")]
    [InlineData("# partial class A; [TraceEvaluator(2)] partial class A;")]
    [InlineData("[TraceEvaluator(2)] partial class A; # partial class B : A;")]
    public void BothAttributes(string source)
    {
        BuildResult result = Build(source);

        result.AssertRuns(2);
        result.AssertShapesRun((3, 4));
        Assert.Equal(2, result.InstanceOf("A").M);
        Assert.All(result.Sources, file => Assert.Matches(@"^[AB]-[0-9A-F]{16}(\.Spectrum)?\.g\.cs$", file.HintName));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp11)]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    public void Language(LanguageVersion language) =>
        new UserProject("[TraceBounds.SpectrumEvaluator(4, 4)] partial class A { }") { Usings = "", Language = language }
            .Build().AssertShapesRun((4, 4));

    [Theory]
    [InlineData(2, 2)]
    [InlineData(6, 7)]
    public void ADebugBuildLoopsAndGivesTheSameBits(int rows, int columns)
    {
        ISpectrumEvaluator Instance(OptimizationLevel level) => (ISpectrumEvaluator)
            new UserProject($"[SpectrumEvaluator({rows}, {columns})] partial class A;") { Optimization = level }.Build().Load()
                .GetType("A").GetProperty("Instance").GetValue(null);
        (ISpectrumEvaluator debug, ISpectrumEvaluator release) = (Instance(OptimizationLevel.Debug), Instance(OptimizationLevel.Release));
        double[] a = [.. Enumerable.Range(0, rows * columns).Select(at => Math.Sin(at * at))];

        Assert.IsType<DynamicSpectrumEvaluator>(debug);
        Assert.IsNotType<DynamicSpectrumEvaluator>(release);
        Assert.Equal(release.ConditionNumber(a), debug.ConditionNumber(a));
    }

    [Fact]
    public void EveryAnalyzerAndRequiredDocumentation()
    {
        BuildResult result = new UserProject("""
            [assembly: System.CLSCompliant(true), System.Reflection.AssemblyVersion("1.0")]
            [assembly: System.Runtime.InteropServices.ComVisible(false)]
            namespace Numerics;
            /// <summary>Unrolled.</summary>
            [SpectrumEvaluator(4, 4)] public static partial class Plain;
            /// <summary>Generic.</summary>
            [SpectrumEvaluator(1, 2)] public sealed partial class Typed<T>;
            """)
        { RequiresDocumentation = true, OtherAnalyzers = SdkAnalyzers.Load() }.Build();

        result.AssertShapesRun((1, 2), (4, 4));
        Assert.Contains(
            """<inheritdoc cref="M:TraceBounds.CompilerServices.ShapeEvaluator.Smallest(System.Numerics""", result.Documentation);
    }

    private static BuildResult Build(string source) => new UserProject(source.Replace("# ", $"{Attribute} ")).Build();
}
