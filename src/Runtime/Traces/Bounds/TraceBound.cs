using System.Diagnostics;
using TraceBounds.Reduction;

namespace TraceBounds.Traces.Bounds;

/// <summary>
/// Certified bounds from traces, on λ^(1/root), where λ is the smallest eigenvalue of BᵀB; see <see cref="Meaning.Root"/>.
/// </summary>
internal static class TraceBound
{
    /// <summary>θ_M, which needs J_M alone.</summary>
    public static Unbounded Theta(ScaledTrace last, int root) => ReciprocalRoot(last.Above, root * last.Order);

    /// <summary>The best of θ_M and Laguerre's bound for each k with 2k ≤ M.</summary>
    public static Unbounded Lower(in ScaledTraces traces, int root)
    {
        Unbounded best = Theta(traces.Last, root);
        for (int k = 1; 2 * k <= traces.Order; k++)
        {
            best = Unbounded.Max(best, Laguerre(traces, k, root));
        }

        return best;
    }

    /// <summary>From λ ≤ J_(M−1)/J_M.</summary>
    public static Unbounded Upper(in ScaledTraces traces, int root) =>
        (traces[traces.Order - 1].Above / traces.Last.Below).Above(roundings: 1).RootAbove(root);

    /// <summary>From λ^−k ≤ (J_k + √((N − 1)(N J_2k − J_k²)))/N.</summary>
    public static Unbounded Laguerre(in ScaledTraces traces, int k, int root)
    {
        Unbounded low = traces[k].Below;
        Unbounded spread = (traces[2 * k].Above * traces.Size).Above(roundings: 1) - (low * low).Below(roundings: 1);
        Debug.Assert(!spread.IsNegative, "N·J_2k ≥ J_k², and each side is rounded away from the other.");
        Unbounded deviation = (spread * (traces.Size - 1)).Above(roundings: 2).RootAbove(2);
        return ReciprocalRoot(((traces[k].Above + deviation) / traces.Size).Above(roundings: 2), root * k);
    }

    private static Unbounded ReciprocalRoot(Unbounded value, int degree) => (Unbounded.One / value.RootAbove(degree)).Below(roundings: 1);
}
