namespace TraceBounds.Spectra.Ends;

/// <summary>What Lanczos steps suggest of the lowest eigenvalue of a matrix.</summary>
/// <param name="Value">The eigenvalue.</param>
/// <param name="Reach">Some eigenvalue is this close to it.</param>
/// <param name="Gap">The distance to the next, which is 0 if nothing is known of that.</param>
/// <param name="Error">The likely error, unless two eigenvalues are so close that they still look like one.</param>
internal readonly record struct Estimate(double Value, double Reach, double Gap, double Error)
{
    /// <summary>From the operator −G.</summary>
    public static Estimate OfNegated(Ritz ritz) => Of(ritz, -ritz.First, slope: 1, -ritz.Second);

    /// <summary>From the operator (G − shift)⁻¹.</summary>
    public static Estimate OfInverse(Ritz ritz, double shift)
    {
        double distance = 1 / ritz.First, next = ritz.Second > 0 ? shift + (1 / ritz.Second) : double.PositiveInfinity;
        return Of(ritz, shift + distance, slope: distance * distance, next);
    }

    private static Estimate Of(Ritz ritz, double value, double slope, double next)
    {
        double reach = ritz.Residual * slope, shrinking = ritz.Residual / (ritz.First - ritz.Second);
        return new(value, reach, double.IsFinite(next) ? next - value : 0, shrinking is > 0 and < 1 ? reach * shrinking : reach);
    }
}
