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

    /// <summary>Null unless the matrix is real and symmetric.</summary>
    public Definiteness? Definiteness { get; init; }

    public IReadOnlyList<VectorGroup>? Vectors { get; init; }

    public IReadOnlyList<Enclosure>? Solution { get; init; }

    /// <summary>The threshold of the rank, if the user gave one.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Null unless the file held floats.</summary>
    public (int AtLeast, int AtMost)? RankOfFloats { get; init; }

    public bool IsNormalized { get; init; }

    /// <summary>The κ that <c>--normalize</c> would give, if it is far smaller.</summary>
    public Enclosure? UnitConditionNumber { get; init; }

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
        MatrixForm.Sparse => "sparse",
        _ => "bidiagonal",
    };

    /// <summary>Such as "200×12 complex dense".</summary>
    public string Shape => $"{Matrix.Rows}×{Matrix.Columns} {(Matrix.IsComplex ? "complex " : "")}{Kind}";

    /// <summary>The sentence on <see cref="UnitConditionNumber"/>, if there is one.</summary>
    public string? UnitAdvice => UnitConditionNumber is { Upper: var kappa }
        ? $"With columns of length 1, κ is at most {Decimals.Up(kappa, digits: 3)}, so their units cause much of it; see --normalize."
        : null;

    /// <summary>Every warning and note.</summary>
    public IEnumerable<string> Notes => NotesOn(Matrix).Concat(Warnings).Append(UnitAdvice).OfType<string>();

    /// <summary>The warnings and notes on how a file was read.</summary>
    public static IEnumerable<string> NotesOn(Matrix matrix)
    {
        IEnumerable<string> notes = matrix.Notes.Concat(matrix.Warnings);
        return matrix.Lines.FirstBelowText is long line
            ? notes.Prepend($"The first row is on line {line}; the text above it is taken as a header.")
            : notes;
    }

    /// <exception cref="RefusalException">An option asks for something that this matrix does not have.</exception>
    public static Report Create(Matrix matrix, ReportOptions options, IWatcher watcher) =>
        SparseFallback.Run(matrix, options, form => InItsForm(form, options, watcher));

    private static Report InItsForm(Matrix matrix, ReportOptions options, IWatcher watcher)
    {
        bool isDefinite = OptionFit.Check(matrix, options), hasTraces = isDefinite && !options.Normalize;
        Definiteness? definiteness = null;
        if (options.Eigenvalues is not null)
        {
            OptionFit.RequireEigenvalues(matrix, definiteness = Definiteness.Of(matrix, isDefinite, watcher));
        }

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

        var spectrum = new CertifiedSpectrum(matrix, options.Settings, watcher);
        (int AtLeast, int AtMost) rank = spectrum.Rank(options.Tolerance);
        return new Report(matrix, spectrum, rank)
        {
            Definiteness = definiteness ?? Definiteness.Of(matrix, isDefinite, watcher),
            Tolerance = options.Tolerance,
            RankOfFloats = matrix.IsSingle ? spectrum.RankOfFloats(Math.Max(matrix.Rows, matrix.Columns)) : null,
            IsNormalized = options.Normalize,
            UnitConditionNumber = options.Normalize ? null : UnitColumns.FindFarSmaller(matrix, spectrum.ConditionNumber),
            Vectors = options.Vectors ? VectorGroup.Of(matrix, options.Ends, rank.AtLeast, options.Settings, watcher) : null,
            Solution = options.RightHandSide is { } b ? Solve(matrix, b, options.Settings, watcher) : null,
            Warnings = [.. OptionFit.Unused(matrix, options, hasTraces)],
            Traces = hasTraces ? OrderResult.Of(Orders.EvaluatorOf(order), matrix) : null,
            Convergence = options.Convergence ? watcher.Watch(Costs.Tracing, done => ConvergenceRow.UpTo(order, matrix, done)) : null,
            Iterated = iterates ? watcher.WatchSolver(matrix.Size, found => Solver.Solve(matrix, options.Method ?? default, found)) : null,
            SingularValues = options.SingularValues is { } selection ? spectrum.Values(selection) : null,
            Eigenvalues = options.Eigenvalues?.Enclose(matrix.Size, range => EncloseEigenvalues(matrix, range, options.Settings, watcher)),
        };
    }

    private static Enclosure[] Solve(Matrix matrix, double[] b, SpectrumSettings settings, IWatcher watcher) =>
        watcher.Watch(Costs.Fitting, progress => LinearSystem.Solve(matrix.ToDense().AsDense(), b, settings.With(progress)));

    private static Enclosure[] EncloseEigenvalues(Matrix matrix, Range range, SpectrumSettings settings, IWatcher watcher) =>
        watcher.Watch(Costs.EnclosingEigenvalues, progress => matrix.IsSymmetricTridiagonal
            ? TraceBounds.Eigenvalues.Enclose(matrix.AsTridiagonal(), range, progress)
            : TraceBounds.Eigenvalues.Enclose(matrix.ToDense().AsGiven(), range, settings.With(progress)));
}
