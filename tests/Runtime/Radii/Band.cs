using System.Numerics;
using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Spectra;

namespace TraceBounds.Tests.Radii;

/// <summary>A banded matrix that outlives a view. A dense one is a band that fills it.</summary>
internal sealed record Band(Complex[,] Entries, int Below, int Above)
{
    public int Rows => Entries.GetLength(0);

    public int Columns => Entries.GetLength(1);

    public int Bands => Below + Above;

    public Banded View => Banded.FromDiagonals(
        Rows, Columns, Below, Above, BandedCheck.Diagonals(Rows, Columns, Below, Above, (i, j) => Entries[i, j].Real));

    /// <summary>g, the largest diagonal entry of AᵀA.</summary>
    public double LargestColumnSquares =>
        Enumerable.Range(0, Columns).Max(j => Enumerable.Range(0, Rows).Sum(i => Math.Pow(Entries[i, j].Real, 2)));

    /// <summary>Its largest entry is between 1 and 2, so a reduction does not scale it. It is well conditioned if it is narrow.</summary>
    public static Band Seeded(int rows, int columns, int below, int above)
    {
        var random = new Random(rows + columns);
        Complex Entry(int i, int j) => i == j ? 1.5 + (random.NextDouble() / 4) : random.NextDouble() - 0.5;
        return new(DenseFamilies.Create(rows, columns, (i, j) => i - j <= below && j - i <= above ? Entry(i, j) : 0), below, above);
    }

    public static Band Seeded(int rows, int columns) => Seeded(rows, columns, rows - 1, columns - 1);

    /// <summary>Multiplies each column by a power of two.</summary>
    public Band Scaled(Func<int, int> power) =>
        this with { Entries = DenseFamilies.Create(Rows, Columns, (i, j) => Entries[i, j] * Math.ScaleB(1, power(j))) };

    /// <summary>With a last column that is so many bits smaller, which makes σ_min about as much smaller.</summary>
    public Band NearlySingular(int bits) => Scaled(j => j == Columns - 1 ? -bits : 0);
}
