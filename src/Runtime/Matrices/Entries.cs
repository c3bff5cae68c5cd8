using System.Numerics;

namespace TraceBounds.Matrices;

/// <summary>Any matrix of finite entries, read one at a time. It is slow, and serves the steps that few matrices need.</summary>
/// <param name="Rows">Its rows.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Below">The bands below the diagonal that can hold an entry.</param>
/// <param name="Above">Those above it.</param>
/// <param name="At">Gives an entry within those bands, by its row and column.</param>
internal sealed record Entries(int Rows, int Columns, int Below, int Above, Func<int, int, Complex> At)
{
    public bool IsComplex { get; init; }

    /// <summary>The number of singular values.</summary>
    public int Count => Math.Min(Rows, Columns);

    /// <summary>The square of the modulus, with two roundings.</summary>
    public static Unbounded Square(Complex entry) => Unbounded.Square(entry.Real) + Unbounded.Square(entry.Imaginary);

    public Entries Transposed() => new(Columns, Rows, Above, Below, (row, column) => At(column, row)) { IsComplex = IsComplex };

    /// <summary>The columns of a row that lie within the bands.</summary>
    public (int Start, int End) InRow(int row) => (Math.Max(0, row - Below), (int)Math.Min(Columns, row + 1L + Above));

    /// <summary>Passes the row, column and value of each entry that is not 0.</summary>
    public void ForEach(Action<int, int, Complex> visit, CancellationToken cancellation) => _ = All((row, column, entry) =>
    {
        cancellation.ThrowIfCancellationRequested();
        visit(row, column, entry);
        return true;
    });

    /// <summary>Whether each entry that is not 0 passes a test. It stops at the first that fails.</summary>
    public bool All(Func<int, int, Complex, bool> test)
    {
        for (int row = 0; row < Rows; row++)
        {
            for ((int column, int end) = InRow(row); column < end; column++)
            {
                if (At(row, column) is var entry && entry != 0 && !test(row, column, entry))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
