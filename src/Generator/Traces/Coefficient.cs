using TraceBounds.Generator.Graph;
using static System.FormattableString;

namespace TraceBounds.Generator.Traces;

/// <summary>The coefficient of λ^<paramref name="Power"/> in a series.</summary>
internal sealed record Coefficient(Series Series, int Power = 0) : Variable
{
    /// <summary>The reference to a run's memory.</summary>
    public const string Memory = "home";

    public override string Name => this switch
    {
        { Series: Series.BCheck } => "row.B",
        { Series: Series.FTilde } => "f",
        { Series: Series.G } => "g",
        { IsAtHome: true } => $"{Memory}.{new Coefficient(Home.Of(Series), Power).Name}",
        _ => Invariant($"{Series.ToString().ToLowerInvariant()}{Power}"),
    };

    public override bool IsLocal => !IsAtHome;

    private bool IsAtHome { get; init; }

    /// <summary>Its <see cref="Home"/> in the run, in place of a local.</summary>
    public Coefficient AtHome() => this with { IsAtHome = true };
}
