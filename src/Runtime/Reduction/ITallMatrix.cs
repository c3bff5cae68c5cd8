using TraceBounds.Reduction.Householder;

namespace TraceBounds.Reduction;

/// <summary>What the dense reduction takes: a real matrix that is no wider than it is tall, and whose largest entry is near 1.</summary>
internal interface ITallMatrix
{
    int Rows { get; }

    int Columns { get; }

    /// <summary>The input is this matrix times 2 to this power.</summary>
    int Exponent { get; }

    /// <summary>How often each of the input's singular values occurs in this matrix.</summary>
    int Multiplicity { get; }

    /// <summary>A <see cref="RowSource{T}"/>.</summary>
    void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>;
}
