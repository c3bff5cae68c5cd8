using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using TraceBounds.CodeFixes;

namespace TraceBounds.Tests;

/// <summary>The fix for a missing <c>partial</c>. In the sources, ^ marks each place where it must add one.</summary>
public class CodeFixTests
{
    [Theory]
    [InlineData("[TraceEvaluator(2)] ^class A;")]
    [InlineData("[TraceEvaluator(2)] public static ^class A { class Inner; }")]
    [InlineData("[TraceEvaluator(2)] readonly ref ^struct A<T>;")]
    [InlineData("[TraceEvaluator(2)] readonly ^record struct A(int Size);")]
    [InlineData("^class Outer { [TraceEvaluator(2)] partial class A; }")]
    [InlineData("[SpectrumEvaluator(2, 2)] ^class A; [TraceEvaluator(2)] partial class B;")]
    [InlineData("^interface IOuter { partial class Middle { ^record Inner { [TraceEvaluator(2)] ^class A; } } class Other; }")]
    [InlineData("\r\n/// <summary>Outer.</summary>\r\n^class Outer\r\n{\r\n\t[TraceEvaluator(2)]\r\n\t// Why.\r\n\t^class  A;\r\n}")]
    public async Task OneFixMakesTheTypeWork(string marked)
    {
        using var workspace = new AdhocWorkspace();
        Document document = Open(workspace, marked.Replace("^", ""));
        List<CodeAction> offered = [];

        var context = new CodeFixContext(document, Assert.Single(Diagnose(marked)), (action, _) => offered.Add(action), default);
        await new AddPartialCodeFix().RegisterCodeFixesAsync(context);

        await AssertFixes(Assert.Single(offered), document, marked, orders: 2);
    }

    [Fact]
    public async Task FixAllAddsEachModifierOnce()
    {
        const string Marked = """
            ^class Outer
            {
                [TraceEvaluator(1)] ^class A { [TraceEvaluator(2)] ^struct B; }
                [TraceEvaluator(3)] partial class C;
                [TraceEvaluator(4)] partial class D;
            }
            [TraceEvaluator(5)] ^record E;
            """;
        using var workspace = new AdhocWorkspace();
        Document document = Open(workspace, Marked.Replace("^", ""));
        var fix = new AddPartialCodeFix();
        var reported = new Reported(Diagnose(Marked));

        var context = new FixAllContext(
            document, fix, FixAllScope.Document, nameof(AddPartialCodeFix), fix.FixableDiagnosticIds, reported, default);

        await AssertFixes(await fix.GetFixAllProvider().GetFixAsync(context), document, Marked, 1, 2, 3, 4, 5);
    }

    private static Document Open(AdhocWorkspace workspace, string source) =>
        workspace.AddProject("User", LanguageNames.CSharp).AddDocument("File1.cs", source);

    // The first file takes the usings, so that positions in the second match the document's.
    private static IReadOnlyList<Diagnostic> Diagnose(string marked) => new UserProject("", marked.Replace("^", "")).Build().Diagnostics;

    private static async Task AssertFixes(CodeAction action, Document document, string marked, params int[] orders)
    {
        var change = (ApplyChangesOperation)Assert.Single(await action.GetOperationsAsync(default));
        string source = (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString();

        Assert.Equal(marked.Replace("^", "partial "), source);
        new UserProject(source).Build().AssertRuns(orders);
    }

    private sealed class Reported(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
