using System.Numerics;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>Takes a matrix that is diagonal or bidiagonal already as it is, so that it keeps the relative accuracy of that kind.</summary>
internal static class BidiagonalPart
{
    /// <summary>Two squares, their sum and its root leave a modulus off by this many u.</summary>
    private const int ModulusRoundings = 2;

    /// <summary>Moduli are scaled so that the largest is below 2 to this power, which leaves the most room below it.</summary>
    private const int TopBits = 1023;

    /// <summary>The reduction of a matrix whose entries are finite, or null if it is not bidiagonal.</summary>
    /// <param name="rows">Its rows.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="below">The bands below the diagonal that can hold an entry.</param>
    /// <param name="above">Those above it.</param>
    /// <param name="entry">Gives an entry within those bands, by its row and column.</param>
    public static ReducedMatrix? Find(int rows, int columns, int below, int above, Func<int, int, Complex> entry)
    {
        bool isUpper = true, isLower = true;
        for (int row = 0; row < rows; row++)
        {
            for (int column = Math.Max(0, row - below); column < columns && column - row <= above; column++)
            {
                if (column != row && entry(row, column) != 0)
                {
                    isUpper &= column == row + 1;
                    isLower &= column == row - 1;
                    if (!isUpper && !isLower)
                    {
                        return null;
                    }
                }
            }
        }

        // With one more line across the second band, that band is as long as the diagonal. A last zero on the diagonal makes the
        // matrix square, and adds one singular value of 0.
        int count = Math.Min(rows, columns), size = count + ((isUpper ? columns > rows && !isLower : rows > columns) ? 1 : 0);
        Complex[] diagonal = new Complex[size], beside = new Complex[size - 1];
        for (int i = 0; i < count; i++)
        {
            diagonal[i] = entry(i, i);
            if (i < beside.Length && isUpper != isLower)
            {
                beside[i] = isUpper ? entry(i, i + 1) : entry(i + 1, i);
            }
        }

        return diagonal.Concat(beside).All(value => value.Imaginary == 0)
            ? new(Real(diagonal), Real(beside), MatrixKind.BidiagonalEntries) { AddedZeros = size - count }
            : OfModuli(diagonal, beside, size - count);
    }

    private static double[] Real(Complex[] values) => Array.ConvertAll(values, value => value.Real);

    /// <summary>Diagonal unitary matrices on both sides turn every entry into its modulus.</summary>
    private static ReducedMatrix OfModuli(Complex[] diagonal, Complex[] beside, int addedZeros)
    {
        Unbounded[] moduli = [.. diagonal.Concat(beside).Select(z => (Unbounded.Square(z.Real) + Unbounded.Square(z.Imaginary)).Sqrt())];
        long exponent = moduli.Aggregate(Unbounded.Max).Log2 + 1 - TopBits;
        double[] scaled = Array.ConvertAll(moduli, modulus => modulus.ToDouble(-exponent));

        // Only a matrix that spans the whole range of doubles has a modulus that is still subnormal, and so rounded once more.
        bool underflowed = moduli.Zip(scaled).Any(pair => pair.First.IsPositive && !double.IsNormal(pair.Second));
        return new(scaled[..diagonal.Length], scaled[diagonal.Length..], MatrixKind.BidiagonalEntries)
        {
            Exponent = exponent,
            EntryRoundings = ModulusRoundings,
            Radius = underflowed ? double.Epsilon : 0,
            AddedZeros = addedZeros,
        };
    }
}
