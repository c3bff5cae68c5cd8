using TraceBounds.Reduction;

namespace TraceBounds.Spectra;

/// <summary>The values of one matrix, as far as they can be certified. It never changes, so threads may share it.</summary>
internal abstract class Spectrum
{
    public abstract int Count { get; }

    /// <summary>The singular values of the matrix that was reduced.</summary>
    public static Spectrum OfMagnitudes(ReducedMatrix matrix, int lanes)
    {
        Spectrum all = matrix.IsDiagonal ? new DiagonalSpectrum(matrix, signed: false)
            : matrix.Offset.IsZero ? OfValues(matrix, lanes)
            : new CountedSpectrum(matrix.Size, new MagnitudeCounter(matrix, lanes));
        return matrix is { AddedZeros: 0, Multiplicity: 1 } ? all : new SelectedSpectrum(all, matrix.AddedZeros, matrix.Multiplicity);
    }

    /// <summary>The values that the array stands for, with their signs, and before any negation is undone.</summary>
    public static Spectrum OfValues(ReducedMatrix matrix, int lanes)
    {
        if (matrix.IsDiagonal)
        {
            return new DiagonalSpectrum(matrix, signed: true);
        }

        var below = new QdCounter(matrix, Factorisation.Below, lanes);
        return new CountedSpectrum(matrix.Size, below, matrix.Qd.IsExact ? null : new QdCounter(matrix, Factorisation.Above, lanes));
    }

    /// <summary>Encloses the values of some ascending ranks. There is at least one, and rank 0 is the lowest value.</summary>
    public abstract Interval[] Enclose(ReadOnlySpan<int> ranks, WorkMonitor monitor);

    /// <summary>The same for the lowest value, the highest or both, where those may have a quicker way.</summary>
    public virtual Interval[] EncloseEnds(ReadOnlySpan<int> ranks, WorkMonitor monitor) => Enclose(ranks, monitor);

    /// <summary>Bounds the number of values above a threshold that is not negative, and is known to lie in an interval.</summary>
    public abstract (int AtLeast, int AtMost) CountAbove(Interval threshold, WorkMonitor monitor);

    /// <summary>Encloses the values from the rank <paramref name="first"/> on, in ascending order.</summary>
    public Interval[] Enclose(int first, int length, WorkMonitor monitor) =>
        length == 0 ? [] : Enclose([.. Enumerable.Range(first, length)], monitor);
}
