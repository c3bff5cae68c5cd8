using TraceBounds.Tool.Evaluation;

namespace TraceBounds.Tool.Reports;

/// <summary>What a <see cref="Report"/> should hold.</summary>
internal sealed record ReportOptions
{
    public const int DefaultOrder = 8;

    /// <summary>M; null unless the user gave it.</summary>
    public int? Order { get; init; }

    /// <summary>Whether to add the lower orders.</summary>
    public bool Convergence { get; init; }

    /// <summary>Whether to refuse a tridiagonal matrix that is not positive definite.</summary>
    public bool PositiveDefinite { get; init; }

    /// <summary>The singular values to enclose; null for none.</summary>
    public Selection? SingularValues { get; init; }

    /// <summary>The eigenvalues to enclose; null for none.</summary>
    public Selection? Eigenvalues { get; init; }

    /// <summary>Whether to find all singular values by an iteration too, where the matrix allows one.</summary>
    public bool Iterate { get; init; }

    /// <summary>That iteration; null unless the user named one.</summary>
    public SingularValueMethod? Method { get; init; }

    public Precision Precision { get; init; } = Precision.Auto;

    /// <summary>Whether the report is on the matrix with columns of length 1.</summary>
    public bool Normalize { get; init; }

    /// <summary>The threshold of the rank; null for the default.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Whether to find vectors: those of <see cref="Ends"/>, or else those that the rank suggests.</summary>
    public bool Vectors { get; init; }

    /// <summary>What <c>--largest</c> and <c>--smallest</c> chose; null if neither was given.</summary>
    public Selection? Ends { get; init; }

    /// <summary>The right-hand side to solve for; null for none.</summary>
    public double[]? RightHandSide { get; init; }

    public SpectrumSettings Settings => new(Precision, Normalize);
}
