namespace TraceBounds.Generator.Traces;

/// <summary>Where each series lies in a run's memory.</summary>
internal static class Home
{
    /// <summary>The series that go on from row to row, in the order of the run's a, b, c and J.</summary>
    public static IReadOnlyList<Series> Kept { get; } = [Series.Y, Series.W, Series.C, Series.J];

    /// <summary>Those, and then the series of the run's work space.</summary>
    public static IReadOnlyList<Series> All { get; } = [.. Kept, Series.X, Series.P, Series.V];

    /// <summary>The series in whose place one is stored. Each coefficient of dx or s replaces the one that it is made from.</summary>
    public static Series Of(Series series) => series switch
    {
        Series.Dx => Series.X,
        Series.S => Series.P,
        _ => series,
    };

    public static IEnumerable<Coefficient> Coefficients(Series series, int order) =>
        Enumerable.Range(series is Series.W or Series.C ? 0 : 1, order).Select(power => new Coefficient(series, power));
}
