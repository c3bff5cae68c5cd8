using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>
/// The formulae of docs/proofs, with no constant of the product's. Real errors are far below their bounds, so an enclosure still holds
/// its value if a bound is too small. Only a comparison with the formula notices that.
/// </summary>
internal sealed record Proof(Precision Precision, int Lanes = 1, bool IsComplex = false)
{
    public const double U = Contract.U;
    public const double Slack = 1 + (1.0 / 1024);
    public const int PanelWidth = 16;

    /// <summary>Two evaluations of one formula round differently. One rounding more or less in any count is far above this.</summary>
    private const double Agreement = 1e-13;

    /// <summary>The zeros that may come before v, so that it starts on a boundary. The depth S counts them as terms.</summary>
    private const int LeadingZeros = PanelWidth - 1;

    private bool IsDouble => Precision == Precision.Double;

    /// <summary>The reflectors of a panel.</summary>
    public int Width => IsComplex ? PanelWidth / 2 : PanelWidth;

    private double Epsilon => IsComplex ? 2 * U : IsDouble ? U : 3 * U * U;

    public static void AssertAgrees(double expected, double actual) =>
        Assert.True(Math.Abs(actual - expected) <= Agreement * expected, $"The proof gives {expected}, and the code {actual}.");

    /// <summary>Δ of counts.md, for entries that are off by η.</summary>
    public static double CountError(double shift, double eta, int size, double largestEntry)
    {
        double rho = Math.Min(((2 * size) - 1) * eta, 2 * eta * largestEntry / Math.Sqrt(shift));
        return ((2 * rho) + U + (U / 32)) * shift * Slack;
    }

    /// <summary>r/μ of banded.md.</summary>
    public double CholeskyError(int w)
    {
        (int p, int d) = IsDouble ? (1, 1) : (4, 9);
        return ((2 * w) + 1) * ((2 * w) + 4 + (3 * p) + d) * Epsilon * Slack;
    }

    /// <summary>c for a reflector of t entries from the left, where D = S.</summary>
    public int Left(int t) => Reflector(LaneDepth(t), t);

    public int Right(int t) => Reflector(Depth(t), t);

    /// <summary>c for all the reflectors of a panel, whose t rows are padded to whole panels.</summary>
    public int Panel(int t)
    {
        int rows = Width * Groups(t, Width), padded = IsComplex ? 2 * rows : rows;

        // D₃: 16 terms in a sum, up to 16 such sums in a group, and then the groups.
        int depth = 16 + Math.Min(16, padded / 16) + Groups(padded, 256) - 1;
        Assert.True(depth <= 32 + (padded / 256));
        return Width * Math.Max((2 * (IsComplex ? depth + 1 : depth)) + 86, Left(rows));
    }

    /// <summary>r = ε·Σ c_j·N_j, where N_j is the norm of the rows from j on of a stage's result, which is given by its columns.</summary>
    public double AddUp(Dyadic[][] result, Func<int, int> c)
    {
        double[] rowSquares = [.. result.Select((_, row) => result.Sum(column => Math.Pow(column[row].ToDouble(), 2)))];
        return Epsilon * rowSquares.Select((_, j) => c(j) * Math.Sqrt(rowSquares[j..].Sum())).Sum();
    }

    private static int Groups(int terms, int size) => (int)Math.Ceiling((double)terms / size);

    /// <summary>D(t). A group holds the power of two that is nearest to √t, and at least 8.</summary>
    private static int Depth(int t)
    {
        int group = 8;
        while (2 * group * group <= t)
        {
            group *= 2;
        }

        return Math.Min(t, group) + Groups(t, group) - 1;
    }

    private int LaneDepth(int t) => Depth(Groups(t + LeadingZeros, Lanes)) + int.Log2(Lanes);

    private int Reflector(int depth, int t) => (2 * depth) + LaneDepth(t) + (IsComplex ? 25 : IsDouble ? 16 : 59);
}
