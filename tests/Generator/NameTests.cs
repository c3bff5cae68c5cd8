using System.Text;

namespace TraceBounds.Tests;

/// <summary>The user's names do not disturb generated code or the names of its files.</summary>
public class NameTests
{
    [Theory]
    [InlineData("namespace @namespace.@int; [TraceEvaluator(M = 2)] partial class @class<@struct>;")]
    [InlineData("partial class @record { partial class @file { [TraceEvaluator(M = 2)] partial class @scoped<@required>; } }")]
    [InlineData("namespace Maße; [TraceEvaluator(M = 2)] partial class Größe<型>;")]
    [InlineData(@"[TraceEvaluator(M = 2)] partial class \u0041\u200Db\u0301\u203F;")]
    [InlineData("\n#pragma warning disable CS8981\n[TraceEvaluator(M = 2)] partial class lower<t>;")]
    [InlineData("\n#pragma warning disable CS0693\npartial class Outer<T> { [TraceEvaluator(M = 2)] partial class A<T>; }")]
    [InlineData("[TraceEvaluator(M = 2)] partial class Shared<Evaluator, @matrix, @destination, @global>;")]
    [InlineData("namespace TraceBounds; [TraceEvaluator(M = 2)] partial class UnrolledKernel;")]
    [InlineData("using Unroll = TraceBounds.TraceEvaluatorAttribute; [Unroll(M = 2)] partial class A;")]
    [InlineData("using Library = TraceBounds; [type: Library::TraceEvaluatorAttribute(M = 2)] partial class A;")]
    [InlineData("[TraceEvaluator(M = 2)] partial class A;", "file class A; file class System; file class TraceBounds;")]
    public void Spelling(params string[] files) => new UserProject(files).Build().AssertRuns(2);

    [Theory]
    [InlineData("class Math; class Vector512; class Bidiagonal; class Span<T>; class Evaluator; class IKernel; class MethodImplOptions;")]
    [InlineData("class IFusedKernel; class IRows; class Coefficients<T>; class StructLayoutAttribute; class LayoutKind;")]
    [InlineData("namespace App { class System; class TraceBounds; class Math; class Vector512; class Bidiagonal; class Enclosure; }")]
    [InlineData("namespace App.System { } namespace App.TraceBounds { }")]
    [InlineData("namespace TraceBounds { class System; class Vector512; class Row<T>; class Evaluators; class Shared; }")]
    [InlineData("class System<T>; class TraceBounds<T>;")]
    [InlineData("global using Vector512 = int; global using Evaluator = int; global using Shared = int; global using Bidiagonal = int;")]
    [InlineData("global using System = App; global using TraceBounds = App; global using IPass = int;")]
    [InlineData("global using static Mine; class Mine { public class Vector256; public static int Evaluators => 0; }")]
    [InlineData("namespace App { class TraceEvaluatorAttribute : System.Attribute; [TraceEvaluator] partial class NotOurs; }")]
    public void OwnTypesAndAliases(string declarations) =>
        new UserProject(declarations, "namespace App; [global::TraceBounds.TraceEvaluator(M = 2)] partial class A;") { Usings = "" }
            .Build().AssertRuns(2);

    [Theory]
    [InlineData("namespace One { #1 class A; } namespace Two { #2 class A; }")]
    [InlineData("#1 class Order; #2 class ORDER;")]
    [InlineData("namespace App { #1 class A; } namespace APP { #2 class A; }")]
    [InlineData("#1 class Äb; #2 class äb;")]
    [InlineData("#1 class A; #2 class A<T>;")]
    [InlineData("#1 class A_1; #2 class A<T>;")]
    [InlineData("partial class Outer { #1 class A; } partial class Outer<T> { #2 class A; }")]
    public void SimilarNames(string declarations) =>
        new UserProject(declarations.Replace("#1", "[TraceEvaluator(M = 1)] partial").Replace("#2", "[TraceEvaluator(M = 2)] partial"))
            .Build().AssertRuns(1, 2);

    [Fact]
    public void LongNamesFitAFileSystem()
    {
        string name = new('型', 200);
        BuildResult result =
            new UserProject($"[TraceEvaluator(M = 1)] partial class {name}1; [TraceEvaluator(M = 2)] partial class {name}2;").Build();

        result.AssertRuns(1, 2);
        Assert.All(result.Sources, source => Assert.InRange(Encoding.UTF8.GetByteCount(source.HintName), 1, 255));
    }

    [Fact]
    public void NoFileIsAWindowsDevice() =>
        Assert.Matches(
            @"^Aux-[0-9A-F]{16}\.g\.cs$",
            new UserProject("namespace Con; [TraceEvaluator(M = 1)] partial class Aux;").Build().Sources.Single().HintName);
}
