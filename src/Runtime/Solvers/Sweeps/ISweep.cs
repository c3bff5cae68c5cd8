namespace TraceBounds.Solvers.Sweeps;

/// <summary>One of the shifted iterations of docs/solvers.md. It keeps a matrix as squares or as entries.</summary>
internal interface ISweep
{
    static virtual double Square(double stored) => stored;

    static virtual double FromSquare(double square) => square;

    static virtual Bidiagonal View(ReadOnlySpan<double> diagonal, ReadOnlySpan<double> offDiagonal) =>
        Bidiagonal.FromSquares(diagonal, offDiagonal);

    /// <summary>Replaces a block by one whose squared singular values are smaller by <paramref name="shift"/>.</summary>
    /// <typeparam name="TLanes">The width of the unshifted sweeps that follow.</typeparam>
    /// <param name="q">The diagonal.</param>
    /// <param name="e">The off-diagonal, then a zero.</param>
    /// <param name="shift">Below the smallest squared singular value.</param>
    /// <param name="negligible">A change of this size in the squared singular values does not matter.</param>
    /// <returns>False if the shift was too large, which leaves the block in ruins.</returns>
    static abstract bool TrySweep<TLanes>(Span<double> q, Span<double> e, double shift, double negligible)
        where TLanes : unmanaged, ILanes<TLanes>;
}
