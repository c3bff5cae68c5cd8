namespace TraceBounds.Matrices;

/// <summary>The one place that chooses between the methods for a band and those for a dense matrix.</summary>
internal static class BandChoice
{
    /// <summary>Up to so many bands, the search for the ends is promised a relative accuracy that the dense reduction lacks.</summary>
    private const int FewBands = 32;

    /// <summary>That search takes dozens of passes, so with fewer columns to a band the dense reduction is no slower.</summary>
    private const int ColumnsPerSearchedBand = 16;

    /// <summary>With fewer columns to a band, the panels of the dense reduction are quicker than the chase.</summary>
    private const int ColumnsPerChasedBand = 9;

    /// <summary>Up to so many columns times bands², the search takes a fraction of a second.</summary>
    private const double QuickSearch = 1 << 23;

    /// <summary>Bands that fill more than half of a small matrix save nothing.</summary>
    public static bool IsWorthwhile(int size, long bands) => bands <= Math.Max(Math.Min(FewBands, size / 2), size / ColumnsPerSearchedBand);

    public static bool IsReducedAsDense(int size, long bands) => size < ColumnsPerChasedBand * bands;

    /// <summary>The sparse method needs a few factorisations where the search needs dozens, and gains from inner zeros.</summary>
    public static bool IsFactoredAsSparse(int size, long bands) => bands > FewBands && (double)size * bands * bands > QuickSearch;

    /// <summary>A matrix that was given as a band gets the relative accuracy of the search, unless that would be far slower.</summary>
    public static bool HasSearchedEnds(int size, long bands) => bands <= FewBands || !IsReducedAsDense(size, bands);
}
