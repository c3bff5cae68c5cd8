using System.Diagnostics.CodeAnalysis;

namespace TraceBounds;

/// <summary>The arithmetic in which a matrix is reduced. Below, n = min(rows, columns) and u = 2^−53.</summary>
public enum Precision
{
    /// <summary>Doubles. No enclosure is wider than 2048·n·u·‖A‖_F, plus 64·(n + 4)·u relatively.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the usual name of this precision.")]
    Double,

    /// <summary>
    /// Double-doubles, which take several times as long and twice the memory. No enclosure is wider than 2^16·n·u²·‖A‖_F, plus
    /// 64·(n + 4)·u relatively.
    /// </summary>
    Extended,

    /// <summary>
    /// Doubles, and then double-doubles too if n ≤ 2000 and either κ is not known to within 1e−3, relatively, or the default rank is
    /// undecided. Such a repeat makes the call about six times as long. No enclosure is wider than in doubles.
    /// </summary>
    Auto,
}
