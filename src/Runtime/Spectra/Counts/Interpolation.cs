using System.Runtime.CompilerServices;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// Estimates where the determinant vanishes between two counts that have one value between them. Near that value λ, the many others
/// make a factor that is nearly exponential, so the model is |x − λ|·2^(αx + c), as in Ridders' method. A third count fixes α.
/// </summary>
internal static class Interpolation
{
    // The equation is nearly linear in the logit of the share, and more so the narrower the bracket.
    private const int NewtonSteps = 3;

    /// <summary>The share of the way from <paramref name="near"/> to <paramref name="far"/> at which the value lies, or NaN.</summary>
    /// <param name="outer">A count beyond <paramref name="near"/>, with no value between the two.</param>
    /// <param name="near">One end of the bracket.</param>
    /// <param name="far">Its other end.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Share(in Probe outer, in Probe near, in Probe far)
    {
        // Distances are in widths of the bracket.
        double outside = (double)(near.Key - outer.Key) / (far.Key - near.Key);
        double chord = near.Tally.DeterminantBits - far.Tally.DeterminantBits;
        double rise = near.Tally.DeterminantBits - outer.Tally.DeterminantBits;

        // The logit log₂(share/(1 − share)) has to equal chord + α.
        double logit = 0, share = 0.5;
        for (int step = 0; step < NewtonSteps; step++)
        {
            double alpha = (rise + Math.Log2(1 + (outside / share))) / outside;
            double slope = 1 + ((1 - share) / (outside + share));
            logit -= (logit - chord - alpha) / slope;
            share = 1 / (1 + double.Exp2(-logit));
        }

        return share;
    }
}
