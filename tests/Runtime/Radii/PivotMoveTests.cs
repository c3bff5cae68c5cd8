using TraceBounds.Reduction;
using TraceBounds.Spectra.Counts;

namespace TraceBounds.Tests.Radii;

/// <summary>The move of each pivot in "Graded tridiagonal matrices" of docs/proofs/counts.md.</summary>
public class PivotMoveTests
{
    // Moving both pivots of [0 1; 1 0] − s by 5u·(|a| + |e|) moves the eigenvalue 1 by 7.5u, give or take the roundings. Beside an entry of
    // 2^1000, the shifts are counted with an unbounded exponent.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    [InlineData(4, 1)]
    [InlineData(8, 1)]
    [InlineData(8, 1000)]
    public void ACountMovesAnEigenvalueByTheMargin(int lanes, int bitsOfLargest)
    {
        var t = SymmetricTridiagonal.Copy(Tridiagonal.FromEntries([Math.ScaleB(1, bitsOfLargest), 0, 0], [0, 1]).Bands);
        int Count(Factorisation side, double roundings)
        {
            var counts = new (int OfT, int)[1];
            new PivotCounts(t, lanes).Count([1 + (roundings * Proof.U)], side, counts, default);
            return counts[0].OfT;
        }

        Assert.Equal([1, 2], [Count(Factorisation.Below, -10), Count(Factorisation.Below, -6)]);
        Assert.Equal([1, 2], [Count(Factorisation.Above, 6), Count(Factorisation.Above, 10)]);
    }
}
