namespace TraceBounds.Tests;

/// <summary>Every kind of declaration compiles without a warning and gives the right numbers.</summary>
public class ShapeTests
{
    [Theory]
    [InlineData("public static partial class A;")]
    [InlineData("internal sealed partial class A;")]
    [InlineData("public abstract partial class A;")]
    [InlineData("partial class A(int size) { public int Size => size; }")]
    [InlineData("partial struct A;")]
    [InlineData("readonly partial struct A;")]
    [InlineData("ref partial struct A;")]
    [InlineData("readonly ref partial struct A;")]
    [InlineData("partial record A(int Size);")]
    [InlineData("partial record class A;")]
    [InlineData("readonly partial record struct A(int Size);")]
    [InlineData("partial class A<T, U> where T : unmanaged, System.IComparable<T> where U : notnull, allows ref struct;")]
    [InlineData("partial class A<[System.Diagnostics.CodeAnalysis.DynamicallyAccessedMembers(0)] T>;")]
    [InlineData("[System.Obsolete] partial class A;")]
    [InlineData("[System.Obsolete(\"Gone\", error: true)] partial struct A;")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"X1\")] partial class A;")]
    public void Type(string declaration)
    {
        new UserProject($"[TraceEvaluator(M = 3)] {declaration}").Build().AssertRuns(3);
        new UserProject($"[SpectrumEvaluator(3, 3)] {declaration}").Build().AssertShapesRun((3, 3));
    }

    [Theory]
    [InlineData("namespace App; #")]
    [InlineData("namespace App . /* comment */ Inner { # }")]
    [InlineData("namespace App { namespace Inner.Most { # } }")]
    [InlineData("public static partial class Outer { # }")]
    [InlineData("partial class Outer { private partial struct Private { # } }")]
    [InlineData("public partial class Outer { protected partial record Protected { # } }")]
    [InlineData("public partial class Outer { private protected partial record struct Both { # } }")]
    [InlineData("partial class Outer<T> where T : struct { partial class Inner<U> { # } }")]
    [InlineData("partial interface IOuter { # }")]
    [InlineData("partial interface IOuter<T> { partial interface IInner { # } }")]
    [InlineData("readonly ref partial struct Outer { # }")]
    [InlineData("[System.Obsolete(\"Gone\", error: true)] partial class Outer { # }")]
    [InlineData("partial class Trace<M> { # }")]
    public void Container(string surroundings)
    {
        new UserProject(surroundings.Replace("#", "[TraceEvaluator(M = 2)] partial class A;")).Build().AssertRuns(2);
        new UserProject(surroundings.Replace("#", "[SpectrumEvaluator(2, 3)] partial class A;")).Build().AssertShapesRun((2, 3));
    }

    [Fact]
    public void SeveralParts() =>
        new UserProject("partial class A;", "[TraceEvaluator(M = 2)] static partial class A; partial class A;").Build().AssertRuns(2);

    [Fact]
    public void AnnotatedInsideAnnotated() =>
        new UserProject("[TraceEvaluator(M = 1)] partial class A { [TraceEvaluator(M = 2)] private partial class B; }")
            .Build().AssertRuns(1, 2);

    [Fact]
    public void AnnotatedDerivedFromAnnotated() => new UserProject(
        "[TraceEvaluator(M = 1)] partial class A; class Between : A; [TraceEvaluator(M = 2)] partial class B : Between;")
        .Build().AssertRuns(1, 2);

    [Fact]
    public void GeneratedMembersImplementAnInterface() => new UserProject("""
        interface IOrder { static abstract double Trace(Bidiagonal matrix, int threads); }
        [TraceEvaluator(M = 2)] partial class A : IOrder;
        """).Build().AssertRuns(2);
}
