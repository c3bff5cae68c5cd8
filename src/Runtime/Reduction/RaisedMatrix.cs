using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction;

/// <summary>
/// A symmetric matrix that is not zero, scaled, plus a multiple of I that leaves it no negative eigenvalue. So its singular values are its
/// eigenvalues. docs/proofs/sparse.md has the proof.
/// </summary>
internal sealed class RaisedMatrix : ITallMatrix
{
    private readonly SymmetricPart a;
    private readonly double first;
    private readonly double second;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RaisedMatrix(SymmetricPart a)
    {
        this.a = a;
        (first, second) = Binary.InTwoFactors((int)-a.Checked.Map.Scale.Lower.Log2);
        double squares = 0, reach = 0;
        for (int column = 0; column < Rows; column++)
        {
            double radius = 0, centre = a.At(column, column, first, second).High.Value;
            for (int row = 0; row < Rows; row++)
            {
                double entry = a.At(row, column, first, second).High.Value;
                (squares, radius) = (squares + (entry * entry), radius + (row == column ? 0 : Math.Abs(entry)));
            }

            reach = Math.Max(reach, (radius * Outward.Slack) - centre);
        }

        Shift = Math.Min(reach, Math.Sqrt(squares)) * Outward.Slack;
        RoundedNorm = Math.Sqrt(squares) + (Shift * Math.Sqrt(Rows));
    }

    /// <summary>The smaller of what Gershgorin's discs and the Frobenius norm ask for.</summary>
    public double Shift { get; }

    public int Rows => a.Diagonal.Length;

    public int Columns => Rows;

    public ValueMap Map => ValueMap.Identity;

    public double RoundedNorm { get; }

    /// <summary>From one of its singular values to an eigenvalue of the input.</summary>
    public Interval Lowered(Interval value)
    {
        ValueMap map = a.Checked.Map with { Offset = Shift };
        return new(map.Lower(value.Lower), map.Upper(value.Upper));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        for (int column = 0; column < Columns; column++)
        {
            for (int row = 0; row < destination.Rows; row++)
            {
                T entry = Reals.Narrow<T>(a.At(firstRow + row, column, first, second));
                destination[row, column] = firstRow + row == column ? entry + T.From(Shift) : entry;
            }
        }
    }
}
