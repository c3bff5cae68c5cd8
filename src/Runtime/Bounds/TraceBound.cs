using TraceBounds.Evaluation;
using TraceBounds.Numerics;

namespace TraceBounds.Bounds;

/// <summary>
/// Certain bounds from traces, on λ^(1/root), where λ is the smallest eigenvalue of BᵀB: root 2 gives σ_min, and root 1
/// the λ_min of a tridiagonal matrix.
/// </summary>
internal static class TraceBound
{
    /// <summary>θ_M, which needs J_M alone.</summary>
    public static Wide Theta(ScaledTrace last, int root) => ReciprocalRoot(last.Above, root * last.Order);

    /// <summary>The best of θ_M and Laguerre's bound for each k with 2k ≤ M.</summary>
    public static Wide Lower(in ScaledTraces traces, int root)
    {
        Wide best = Theta(traces.Last, root);
        for (int k = 1; 2 * k <= traces.Order; k++)
        {
            best = Wide.Max(best, Laguerre(traces, k, root));
        }

        return best;
    }

    /// <summary>From λ ≤ J_(M−1)/J_M.</summary>
    public static Wide Upper(in ScaledTraces traces, int root) =>
        (traces[traces.Order - 1].Above / traces.Last.Below).Above(1).RootAbove(root);

    /// <summary>From λ^−k ≤ (J_k + √((N − 1)(N J_2k − J_k²)))/N.</summary>
    public static Wide Laguerre(in ScaledTraces traces, int k, int root)
    {
        Wide low = traces[k].Below;
        Wide spread = (traces[2 * k].Above * traces.Size).Above(1) - (low * low).Below(1);
        Wide deviation = (spread * (traces.Size - 1)).Above(2).RootAbove(2);
        return ReciprocalRoot(((traces[k].Above + deviation) / traces.Size).Above(2), root * k);
    }

    private static Wide ReciprocalRoot(Wide value, int degree) => (Wide.One / value.RootAbove(degree)).Below(1);
}
