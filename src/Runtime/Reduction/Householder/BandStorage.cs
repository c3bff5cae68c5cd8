namespace TraceBounds.Reduction.Householder;

/// <summary>
/// Zeros for a band and the fill that reflectors give it. Each column is stored one row further down than the one before, so any part
/// within the band is an ordinary <see cref="Block{T}"/>.
/// </summary>
internal readonly unsafe struct BandStorage<T> : IDisposable
    where T : unmanaged
{
    private readonly WorkMatrix<T> room;

    /// <param name="rows">The rows of the matrix that the band reaches.</param>
    /// <param name="columns">The columns of the matrix.</param>
    /// <param name="bands">The bands on both sides of the diagonal together, which all end up above it.</param>
    public BandStorage(int rows, int columns, int bands)
    {
        // A bulge reaches as many bands again above, and as many below.
        int above = 2 * bands;
        room = WorkMatrix<T>.ForVectors(above + bands + 1, columns);
        Block = new(room.Block.At(above, 0), rows, columns, room.Block.Stride - 1);
    }

    public Block<T> Block { get; }

    public void Dispose() => room.Dispose();
}
