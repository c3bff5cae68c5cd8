using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace TraceBounds.Matrices;

/// <summary>Tells a matrix that is symmetric up to rounding from one that plainly is not.</summary>
/// <param name="diagonal">Its diagonal.</param>
/// <param name="isSingle">Whether it came as floats.</param>
/// <param name="row">Gives the index and the value of each entry in one row of its symmetric part.</param>
internal sealed class Symmetry(double[] diagonal, bool isSingle, Func<int, IEnumerable<(int Index, double Value)>> row)
{
    // Two entries may differ by this share of their scale, which leaves half of the digits for the rounding of a long computation.
    private const double DoubleTolerance = 1.0 / (1 << 26);
    private const double SingleTolerance = 1.0 / (1 << 12);

    private readonly double tolerance = isSingle ? SingleTolerance : DoubleTolerance;
    private readonly double[] roots = Array.ConvertAll(diagonal, entry => Math.Sqrt(Math.Abs(entry)));
    private readonly Dictionary<int, double> rowScales = [];

    public static void RequireSquare(int rows, int columns, string parameter = "matrix")
    {
        if (rows != columns)
        {
            throw new ArgumentException(Invariant($"The matrix has {rows} rows and {columns} columns; expected a square one."), parameter);
        }
    }

    /// <summary>Refuses the matrix unless its entries (i, j) and (j, i) agree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Require(int i, int j, double entry, double image)
    {
        if (Math.Abs(entry - image) > tolerance * roots[i] * roots[j])
        {
            RequireByRows(i, j, entry, image);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RequireByRows(int i, int j, double entry, double image, string parameter = "matrix")
    {
        if (Math.Abs(entry - image) > tolerance * Scale(i) * Scale(j))
        {
            throw new ArgumentException(
                Invariant($"The entry in row {i}, column {j} is {entry}, but that in row {j}, column {i} is {image}; ")
                + "expected a symmetric matrix.",
                parameter);
        }
    }

    /// <summary>
    /// The root of the diagonal entry that a row would need to be definite, which follows its unit. An indefinite matrix may have only
    /// noise on its diagonal, so the row's largest entry is the limit.
    /// </summary>
    private double Scale(int i)
    {
        if (!rowScales.TryGetValue(i, out double scale))
        {
            (double needed, double largest) = (0, 0);
            foreach ((int index, double value) in row(i).Where(entry => entry.Value != 0))
            {
                (needed, largest) = (Math.Max(needed, Math.Abs(value) / roots[index]), Math.Max(largest, Math.Abs(value)));
            }

            rowScales[i] = scale = Math.Min(needed, Math.Sqrt(largest));
        }

        return scale;
    }
}
