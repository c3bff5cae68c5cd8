using System.Diagnostics.CodeAnalysis;
using TraceBounds.Matrices;
using TraceBounds.Reduction.Elimination;
using TraceBounds.Reduction.Householder;

namespace TraceBounds;

/// <summary>How a spectrum, its vectors or a solution is found. An instance never changes, so calls and threads may share it.</summary>
public sealed class SpectrumOptions
{
    /// <summary>The arithmetic of the reduction. The default is <see cref="Precision.Auto"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is unknown.</exception>
    public Precision Precision
    {
        get;
        init
        {
            Arguments.RequireDefined(value, "precision");
            field = value;
        }
    } = Precision.Auto;

    /// <summary>The most threads to use, or −1 for every core. The default is 1, and no result depends on it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is 0 or below −1.</exception>
    public int MaxDegreeOfParallelism
    {
        get;
        init
        {
            Arguments.RequireParallelism(value);
            field = value;
        }
    } = 1;

    /// <summary>
    /// Whether the values are those of the matrix with each column that is not zero scaled to the length 1, exactly. That κ does not depend
    /// on the units of the columns. The promised widths are those of the scaled matrix.
    /// </summary>
    public bool NormalizeColumns { get; init; }

    /// <summary>
    /// The most memory that one factorisation of a sparse matrix may take. The default is 4e9. One that would need more is refused with
    /// its size, before it takes any.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive.</exception>
    public long MaxFactorBytes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, nameof(MaxFactorBytes));
            field = value;
        }
    } = FrontTree.DefaultMaxBytes;

    /// <summary>If given, is told on the calling thread what share of the work of the call is done, rising to 1.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work of the call. Each query of a spectrum takes a token of its own.</summary>
    public CancellationToken CancellationToken { get; init; }

    internal static SpectrumOptions Default { get; } = new();

    /// <summary>The vector width and the sizes, which only the tests change.</summary>
    internal ReductionOptions Tuning { get; init; } = ReductionOptions.Default;

    internal ReductionOptions Reduction => MaxDegreeOfParallelism == 1 ? Tuning : Tuning with { Parallelism = MaxDegreeOfParallelism };

    internal int Lanes => Tuning.Lanes;

    /// <summary>Starts a call: puts the defaults in the place of null, and gives its monitor.</summary>
    internal static WorkMonitor Begin([NotNull] ref SpectrumOptions? options)
    {
        options ??= Default;
        return new(options.Progress, options.CancellationToken);
    }
}
