using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>What the reflectors take: a real matrix that is no wider than it is tall, and whose largest entry is near 1.</summary>
internal interface ITallMatrix
{
    int Rows { get; }

    int Columns { get; }

    /// <summary>The way back from this matrix to the input.</summary>
    ValueMap Map { get; }

    /// <summary>The Frobenius norm of the entries if each is a product, which is rounded as it is copied, and otherwise 0.</summary>
    double RoundedNorm { get; }

    /// <summary>A <see cref="RowSource{T}"/>.</summary>
    void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>;
}

/// <summary>A tall matrix that stands for a complex one of half its size if its map gives each value twice.</summary>
internal interface IEmbedding : ITallMatrix
{
    /// <summary>The rows of that complex matrix.</summary>
    void CopyComplexRows(int firstRow, Block<Complexes<Lanes1>> destination);
}
