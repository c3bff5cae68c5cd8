using System.Runtime.CompilerServices;

namespace TraceBounds.Solvers.Sweeps;

/// <summary>The stationary qd transform, B̂ᵀB̂ = BᵀB − s·I, a row at a time.</summary>
internal struct StationaryShift(double s)
{
    private readonly double minusS = -s;
    private double t = -s;

    /// <summary>Whether the other transform, of the same shift, will give the same bits from here on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool HasMet(StationaryShift other) => t == other.t;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Pivot(double q) => q + t;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Q, double E) Next(double q, double e)
    {
        double pivot = Pivot(q), r = e / pivot;
        t = double.MultiplyAddEstimate(t, r, minusS);
        return (pivot, q * r);
    }
}
