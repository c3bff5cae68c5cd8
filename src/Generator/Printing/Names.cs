using TraceBounds.Generator.Recurrence;
using static System.FormattableString;

namespace TraceBounds.Generator.Printing;

/// <summary>How a kernel spells its variables.</summary>
internal static class Names
{
    /// <summary>The struct that gives each coefficient in a run's memory a name.</summary>
    public const string Coefficients = "Coefficients";

    /// <summary>The reference to that struct.</summary>
    public const string Memory = "home";

    public static string Of(Variable variable) => variable switch
    {
        { Series: Series.BCheck } => "row.B",
        { Series: Series.FTilde } => "f",
        { Series: Series.G } => "g",
        { IsAtHome: true } => $"{Memory}.{Of(new Variable(Home.Of(variable.Series), variable.Power))}",
        _ => Invariant($"{variable.Series.ToString().ToLowerInvariant()}{variable.Power}"),
    };

    public static string Of(Guard guard) => guard == Guard.Coupled ? "coupled" : "everyOrder";
}
