using System.Numerics;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>Takes a matrix that is diagonal or bidiagonal already as it is, so that it keeps the relative accuracy of that kind.</summary>
internal static class BidiagonalPart
{
    /// <summary>Two squares, their sum and its root leave a modulus off by this many u.</summary>
    private const int ModulusRoundings = 2;

    /// <summary>The same for a modulus over the length of its column, whose square has three roundings; the quotient has one.</summary>
    private const int UnitModulusRoundings = 4;

    /// <summary>Moduli are scaled so that the largest is below 2 to this power, which leaves the most room below it.</summary>
    private const int TopBits = 1023;

    /// <summary>The reduction of a matrix, with its columns scaled to length 1 if asked, or null if it is not bidiagonal.</summary>
    public static ReducedMatrix? Find(Entries entries, bool unitColumns)
    {
        bool isUpper = true, isLower = true;
        if (!entries.All((row, column, _) => row == column || ((isUpper &= column == row + 1) | (isLower &= column == row - 1))))
        {
            return null;
        }

        // With one more line across the second band, that band is as long as the diagonal. A last zero on the diagonal makes the
        // matrix square, and adds one singular value of 0.
        int count = entries.Count, addedZeros = (isUpper ? entries.Columns > count && !isLower : entries.Rows > count) ? 1 : 0;
        Complex[] diagonal = new Complex[count + addedZeros], beside = new Complex[diagonal.Length - 1];
        for (int i = 0; i < count; i++)
        {
            diagonal[i] = entries.At(i, i);
            if (i < beside.Length && isUpper != isLower)
            {
                beside[i] = isUpper ? entries.At(i, i + 1) : entries.At(i + 1, i);
            }
        }

        var map = new ValueMap { AddedZeros = addedZeros };
        if (!entries.IsComplex && !unitColumns)
        {
            return new(Real(diagonal), Real(beside), MatrixKind.BidiagonalEntries) { Map = map };
        }

        Unbounded[] q = Array.ConvertAll(diagonal, Entries.Square), e = Array.ConvertAll(beside, Entries.Square);
        if (unitColumns)
        {
            Normalise(q, e, columnOfFirstBeside: isUpper ? 1 : 0);
        }

        return OfModuli(q, e, unitColumns ? UnitModulusRoundings : ModulusRoundings, map);
    }

    private static double[] Real(Complex[] values) => Array.ConvertAll(values, value => value.Real);

    private static void Normalise(Unbounded[] q, Unbounded[] e, int columnOfFirstBeside)
    {
        for (int column = 0; column < q.Length; column++)
        {
            int beside = column - columnOfFirstBeside;
            bool hasBeside = beside >= 0 && beside < e.Length;
            if ((hasBeside ? q[column] + e[beside] : q[column]) is { IsPositive: true } squaredLength)
            {
                q[column] /= squaredLength;
                if (hasBeside)
                {
                    e[beside] /= squaredLength;
                }
            }
        }
    }

    /// <summary>Diagonal unitary matrices on both sides turn every entry into its modulus.</summary>
    private static ReducedMatrix OfModuli(Unbounded[] q, Unbounded[] e, int roundings, ValueMap earlier)
    {
        Unbounded[] moduli = [.. q.Concat(e).Select(square => square.Sqrt())];
        long exponent = moduli.Aggregate(Unbounded.Max) is { IsPositive: true } largest ? largest.Log2 + 1 - TopBits : 0;
        double[] scaled = Array.ConvertAll(moduli, modulus => modulus.ToDouble(-exponent));

        // Only a matrix that spans the whole range of doubles has a modulus that is still subnormal, and so rounded once more.
        bool underflowed = moduli.Zip(scaled).Any(pair => pair.First.IsPositive && !double.IsNormal(pair.Second));
        return new(scaled[..q.Length], scaled[q.Length..], MatrixKind.BidiagonalEntries)
        {
            EntryRoundings = roundings,
            Map = new ValueMap { Radius = underflowed ? double.Epsilon : 0, Scale = ValueMap.PowerOfTwo(exponent) }.Then(earlier),
        };
    }
}
