using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reports;

/// <summary>Everything that is printed about one matrix. An optional part is null unless it was asked for.</summary>
internal sealed record Report(Matrix Matrix, CertifiedSpectrum Spectrum, (int AtLeast, int AtMost) Rank)
{
    /// <summary>Null unless the matrix is bidiagonal, or tridiagonal and positive definite.</summary>
    public OrderResult? Traces { get; init; }

    /// <summary>The results of orders 1 to M.</summary>
    public IReadOnlyList<ConvergenceRow>? Convergence { get; init; }

    public IReadOnlyList<NumberedValue>? SingularValues { get; init; }

    /// <summary>All singular values as an iteration approximates them, descending.</summary>
    public IReadOnlyList<double>? Iterated { get; init; }

    public IReadOnlyList<NumberedValue>? Eigenvalues { get; init; }

    /// <summary>σ_min from a closed form, which only the bundled matrix has.</summary>
    public double? KnownSmallest { get; init; }

    /// <summary>Sentences for standard error, on options that had no effect.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The singular values of such a matrix are its eigenvalues.</summary>
    public bool IsPositiveDefinite => Matrix.Form == MatrixForm.Tridiagonal && Traces is not null;

    public bool IsSingular => double.IsInfinity(Spectrum.ConditionNumber.Lower);

    public string Kind => Matrix.Form switch
    {
        MatrixForm.Tridiagonal => "tridiagonal",
        MatrixForm.Banded => "banded",
        MatrixForm.Dense => "dense",
        _ => "bidiagonal",
    };

    /// <summary>Such as "200×12 complex dense".</summary>
    public string Shape => $"{Matrix.Rows}×{Matrix.Columns} {(Matrix.IsComplex ? "complex " : "")}{Kind}";

    /// <exception cref="RefusalException">An option asks for something that this matrix does not have.</exception>
    public static Report Create(Matrix matrix, ReportOptions options, IWatcher watcher)
    {
        bool hasTraces = OptionFit.Check(matrix, options);
        int order = options.Order ?? ReportOptions.DefaultOrder;
        bool iterates = hasTraces && options.Iterate;
        Step?[] optionalSteps =
        [
            hasTraces ? Costs.Traces(matrix.Size, order, OrderResult.Passes) : null,
            options.Convergence ? ConvergenceRow.Cost(matrix, order) : null,
            options.SingularValues is { } values ? Costs.Values(matrix, values) : null,
            options.Eigenvalues is { } signed ? Costs.Eigenvalues(matrix.Size, signed) : null,
            iterates ? Costs.Solver(matrix.Size) : null,
        ];
        watcher.Expect([Costs.Reduction(matrix, options.Precision), Costs.Ends(matrix), .. optionalSteps.OfType<Step>()]);

        var spectrum = new CertifiedSpectrum(matrix, options.Precision, watcher);
        return new Report(matrix, spectrum, spectrum.Rank())
        {
            Warnings = [.. OptionFit.Unused(matrix, options, hasTraces)],
            Traces = hasTraces ? OrderResult.Of(Orders.EvaluatorOf(order), matrix) : null,
            Convergence = options.Convergence ? watcher.Watch(Costs.Tracing, done => ConvergenceRow.UpTo(order, matrix, done)) : null,
            Iterated = iterates ? watcher.WatchSolver(matrix.Size, found => Solver.Solve(matrix, options.Method ?? default, found)) : null,
            SingularValues = options.SingularValues is { } selection ? spectrum.Values(selection) : null,
            Eigenvalues = options.Eigenvalues?.Enclose(matrix.Size, range => EncloseEigenvalues(matrix, range, watcher)),
        };
    }

    private static Enclosure[] EncloseEigenvalues(Matrix matrix, Range range, IWatcher watcher) =>
        watcher.Watch(Costs.EnclosingEigenvalues, progress => TraceBounds.Eigenvalues.Enclose(matrix.AsTridiagonal(), range, progress));
}
