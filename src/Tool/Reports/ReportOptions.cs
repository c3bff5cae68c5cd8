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
}
