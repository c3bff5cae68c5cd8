using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TraceBounds.Tests;

/// <summary>A project's settings and references.</summary>
public class ProjectTests
{
    private const string Plain = "[TraceBounds.TraceEvaluator(M = 2)] partial class A { }";

    [Theory]
    [InlineData(LanguageVersion.CSharp11, NullableContextOptions.Disable)]
    [InlineData(LanguageVersion.CSharp12, NullableContextOptions.Enable)]
    [InlineData(LanguageVersion.Preview, NullableContextOptions.Warnings)]
    public void Language(LanguageVersion language, NullableContextOptions nullable) =>
        new UserProject(Plain) { Usings = "", Language = language, Nullable = nullable }.Build().AssertRuns(2);

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3, "7.3")]
    [InlineData(LanguageVersion.CSharp10, "10.0")]
    public void OldLanguage(LanguageVersion language, string name) => Assert.Equal(
        $"[TraceEvaluator] needs C# 11.0 or later, but the project uses C# {name}; raise or remove <LangVersion>",
        new UserProject(Plain) { Usings = "", Language = language, Nullable = NullableContextOptions.Disable }
            .Build().AssertReports("TB006", "TraceBounds.TraceEvaluator(M = 2)"));

    [Fact]
    public void EveryAnalyzerAndRequiredDocumentation()
    {
        var project = new UserProject("""
            [assembly: System.CLSCompliant(true), System.Reflection.AssemblyVersion("1.0")]
            [assembly: System.Runtime.InteropServices.ComVisible(false)]
            namespace Numerics;
            /// <summary>Unrolled.</summary>
            [TraceEvaluator(M = 3)] public static partial class Plain;
            /// <summary>Generic.</summary>
            [TraceEvaluator(M = 1)] public sealed partial class Typed<T>;
            """)
        {
            RequiresDocumentation = true,
            OtherAnalyzers = SdkAnalyzers.Load(),
        };

        Assert.Contains(project.OtherAnalyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics), rule => rule.Id == "CA1000");
        project.Build().AssertRuns(1, 3);
    }

    [Fact]
    public void OnlyTheUsersOwnCodeCountsInCoverage()
    {
        const BindingFlags Declared =
            BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;
        static bool Counts(MemberInfo member) => !member.IsDefined(typeof(ExcludeFromCodeCoverageAttribute));

        const string Source = "[TraceEvaluator(2), SpectrumEvaluator(3, 3)] static partial class A { static int Mine() => 1; }";
        Assembly assembly = new UserProject(Source).Build().Load();

        IEnumerable<MemberInfo> counted = assembly.GetTypes().Where(Counts).SelectMany(type => type.GetMembers(Declared))
            .Where(member => member is PropertyInfo or ConstructorInfo or MethodInfo { IsSpecialName: false }).Where(Counts);
        Assert.Equal(["Mine"], counted.Select(member => member.Name));
    }

    [Theory]
    [InlineData("class System;", "System", "System")]
    [InlineData("namespace TraceBounds { class Bidiagonal; }", "Bidiagonal", "TraceBounds.Bidiagonal")]
    [InlineData("namespace TraceBounds { class Generated; }", "Generated", "TraceBounds.Generated")]
    [InlineData("namespace TraceBounds.Generated { class Span<T>; }", "Generated", "TraceBounds.Generated")]
    [InlineData("namespace TraceBounds.Enclosure { }", "Enclosure", "TraceBounds.Enclosure")]
    public void ReservedName(string declaration, string at, string name) => Assert.Equal(
        $"The code that [TraceEvaluator] generates needs the name 'global::{name}'; "
            + $"rename your own '{name}', or move it to another namespace",
        new UserProject(Plain, declaration).Build().AssertReports("TB007", at));

    [Fact]
    public void GlobalTypeNamedLikeTheLibrary() => Aliased("class TraceBounds;", "global", "lib").AssertReports("TB007", "TraceBounds");

    [Fact]
    public void ExternAliasAlone() => Assert.Equal(
        "The code that [TraceEvaluator] generates cannot use an extern alias; set Aliases=\"global,lib\" on the reference to TraceBounds",
        Aliased("", "lib").AssertReports("TB008", "lib::TraceBounds.TraceEvaluator(M = 2)"));

    [Fact]
    public void ExternAliasBesideGlobal() => Aliased("", "global", "lib").AssertRuns(2);

    [Fact]
    public void SecondAssemblyThatSeesTheFirstsInternals()
    {
        BuildResult library = new UserProject("""
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("User")]
            [TraceEvaluator(M = 1)] internal partial class First;
            """)
        { Name = "Library" }.Build();
        BuildResult user = new UserProject("""
            [TraceEvaluator(M = First.M + 1)] internal partial class Second : First
            {
                public static double ThroughFirst() => First.Trace(Bidiagonal.FromEntries([2, 4], [0]));
            }
            """)
        { Libraries = [library] }.Build();

        user.AssertRuns(2);
        Assert.Equal((1.0 / 4) + (1.0 / 16), user.Load().GetType("Second").GetMethod("ThroughFirst").Invoke(null, null));
    }

    private static BuildResult Aliased(string declarations, params string[] aliases) =>
        new UserProject($"[lib::TraceBounds.TraceEvaluator(M = 2)] partial class A; {declarations}")
        {
            Usings = "extern alias lib;",
            Runtime = UserProject.DefaultRuntime.WithAliases(aliases),
        }.Build();
}
