using System.Globalization;
using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reports;

/// <summary>Writes a report for people.</summary>
internal static class TextReport
{
    /// <summary>A κ that shows fewer than three digits comes with advice.</summary>
    private const double WideShare = 1e-3;

    public static void Write(Report report, TextWriter output)
    {
        Columns.Write([.. Reading(report), .. Spectrum(report), .. VectorText.Dependence(report), .. Traces(report)], output);
        if (report.Convergence is { } rows)
        {
            output.WriteLine();
            Columns.Write([Heading(report), .. rows.Select(row => Row(report, row))], output);
        }

        if (report.Iterated is { } values)
        {
            string title = report.IsPositiveDefinite
                ? "Eigenvalues (not bounds; the small ones may lose as many of a double's 16 digits as κ has)"
                : "Singular values (not bounds)";
            WriteList(title, values.Select((value, index) => new[] { $"{index + 1}", Decimals.Nearest(value) }), output);
        }
        else if (report.SingularValues is { } enclosures)
        {
            WriteList("Singular values (certified)", enclosures.Select(Row), output);
        }

        if (report.Eigenvalues is { } eigenvalues)
        {
            WriteList("Eigenvalues (certified)", eigenvalues.Select(Row), output);
        }

        if (report.Solution is { } x)
        {
            string title = x.All(value => double.IsInfinity(value.Lower) && double.IsInfinity(value.Upper))
                ? "Solution (nothing is known of it, because the columns may depend on each other; --vectors names them)"
                : report.Matrix.Rows == report.Matrix.Columns ? "Solution (certified)" : "Least-squares solution (certified)";
            string[] Component(Enclosure value, int j) => [Names.OfColumn(report.Matrix, j), Decimals.Outward(value, digits: 17)];
            WriteList(title, x.Select(Component), output);
        }

        VectorText.Write(report, output);
    }

    public static void Write(StackReport report, TextWriter output)
    {
        Matrix stack = report.Stack;
        Columns.Write(
            [
                ["Stack", $"{stack.Layers:N0} {(stack.Layers == 1 ? "matrix" : "matrices")} of {stack.Rows}×{stack.Columns}"],
                .. stack.Notes.Select(note => new[] { "Note", OneLine.Of(note) }),
                ["Below full rank", $"{report.Deficient:N0}"],
                ["Worst", $"matrix {report.Worst + 1}, counted from 1, which is a[{report.Worst}] in NumPy; its report follows"],
            ],
            output);
        output.WriteLine();
        report.Use(report.Worst, worst => Write(worst, output));
    }

    private static void WriteList(string title, IEnumerable<string[]> rows, TextWriter output)
    {
        output.WriteLine();
        output.WriteLine(title);
        Columns.Write([.. rows], output);
    }

    private static IEnumerable<string[]> Reading(Report report)
    {
        Matrix matrix = report.Matrix;
        string detail = matrix.Form switch
        {
            MatrixForm.Dense => "",
            MatrixForm.Sparse => $", {matrix.StoredEntries:N0} stored values",
            MatrixForm.Banded => $", bandwidth {matrix.Below} below and {matrix.Above} above the diagonal",
            MatrixForm.Tridiagonal => $", symmetric{(report.IsPositiveDefinite ? " positive definite" : "")}, N = {matrix.Size}",
            _ => $", N = {matrix.Size}",
        };
        string deficiency = !report.IsSingular ? "" : matrix.Rows == matrix.Columns ? ", singular" : ", rank deficient";
        yield return ["Matrix", $"{report.Shape}{detail}{deficiency}{(report.IsNormalized ? ", with columns scaled to length 1" : "")}"];

        // No rule tells every damaged row from a header, so the reader is shown where the rows began.
        if (matrix.Lines.FirstBelowText is long line)
        {
            yield return ["First row", $"line {line}; the text above it is taken as a header"];
        }

        foreach (string note in matrix.Notes)
        {
            yield return ["Note", OneLine.Of(note)];
        }
    }

    private static IEnumerable<string[]> Spectrum(Report report)
    {
        (Matrix matrix, CertifiedSpectrum spectrum, (int, int) rank) = report;
        string Rank((int AtLeast, int AtMost) bounds) =>
            $"{(bounds.AtLeast == bounds.AtMost ? "" : $"{bounds.AtLeast} to ")}{bounds.AtMost} of {matrix.Size}";
        Symbols symbols = Symbols.Of(report);
        yield return ["Condition number", $"κ in {Decimals.Outward(spectrum.ConditionNumber)}"];
        yield return ["", Verdict.Of(spectrum.ConditionNumber, matrix.Rows, matrix.Columns)];
        yield return [$"Largest {symbols.Value}", $"{symbols.Largest} in {Decimals.Outward(spectrum.Largest)}"];
        yield return [$"Smallest {symbols.Value}", $"{symbols.Smallest} in {Decimals.Outward(spectrum.Smallest)}"];
        string threshold = report.Tolerance is double given ? $", at the tolerance {Decimals.Nearest(given)}" : "";
        yield return ["Numerical rank", Rank(rank) + threshold];
        if (report.RankOfFloats is { } ofFloats)
        {
            yield return ["Rank at float precision", Rank(ofFloats)];
        }

        if (report.Definiteness is { } definiteness)
        {
            yield return ["Definiteness", Verdict.Of(definiteness)];
        }

        if (report.UnitAdvice is { } advice)
        {
            yield return ["Units", advice];
        }

        if (spectrum.Precision == Precision.Extended)
        {
            yield return ["Precision", "extended"];
        }
        else if (spectrum.ConditionNumber.Width > WideShare * spectrum.ConditionNumber.Lower && OptionFit.AllowsExtended(matrix))
        {
            yield return ["Precision", "double; --precision extended takes longer, and may narrow κ"];
        }
    }

    private static string[][] Traces(Report report)
    {
        if (report.Traces is not { } result)
        {
            return [];
        }

        Symbols symbols = Symbols.Of(report, $"{result.Order}");
        string traceNote = report.IsSingular || double.IsNormal(result.Trace) ? "" : " (beyond the range of a double; the bounds hold)";
        return
        [
            ["Order", $"M = {result.Order}"],
            ["Trace", $"{symbols.Trace} = {Decimals.Nearest(result.Trace)}{traceNote}"],
            ["Lower bound", $"{symbols.LowerBound} = {Decimals.Down(result.LowerBound)}"],
        ];
    }

    private static string[] Heading(Report report)
    {
        Symbols symbols = Symbols.Of(report);
        return ["M", symbols.Trace, symbols.LowerBound, $"{symbols.Smallest} in", report.KnownSmallest is null ? "" : "1 − θ_M/σ_min"];
    }

    private static string[] Row(Report report, ConvergenceRow row) =>
    [
        $"{row.Result.Order}",
        Decimals.Nearest(row.Result.Trace),
        Decimals.Down(row.Result.LowerBound),
        Decimals.Outward(row.Smallest),
        report.KnownSmallest is double known ? (1 - (row.Result.LowerBound / known)).ToString("0.0e+00", CultureInfo.InvariantCulture) : "",
    ];

    private static string[] Row(NumberedValue value) => [$"{value.Index}", Decimals.Outward(value.Enclosure)];
}
