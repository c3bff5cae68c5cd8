using TraceBounds.Tests.Fixtures;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests;

/// <summary>Each bound of the enclosures is used where it is the best one.</summary>
public class EnclosureTests
{
    [Fact]
    public void JohnsonsBoundServesADominantDiagonal() =>
        Assert.Equal(9, Order2.EncloseSmallestSingularValue(Families.Constant(5000, 10, 1).Bidiagonal).Lower, 1e-13);

    [Fact]
    public void GershgorinsBoundServesADominantTridiagonal() =>
        Assert.Equal(8, Order2.EncloseSmallestSingularValue(Families.Constant(5000, 10, 1).Tridiagonal).Lower, 1e-13);

    // Laguerre's bound is exact when all other singular values are equal; here σ_min is 1/φ.
    [Fact]
    public void LaguerresBoundIsExactForTwoRows() =>
        Assert.Equal((Math.Sqrt(5) - 1) / 2, Order2.EncloseSmallestSingularValue(Bidiagonal.FromEntries([1, 1], [1])).Lower, 1e-13);

    [Fact]
    public void ADiagonalMatrixIsEnclosedTightly()
    {
        Enclosure condition = Order1.EncloseConditionNumber(Bidiagonal.FromEntries([-3, 12, 4], [0, 0]));
        Assert.Equal(4, condition.Lower, 1e-13);
        Assert.Equal(4, condition.Upper, 1e-13);
        Assert.Equal(1, Order1.EncloseConditionNumber(Bidiagonal.FromEntries([7], [])).Lower);
    }

    // A free-free Laplacian is singular, and its first diagonal entry is raised by ever fewer bits.
    [Theory]
    [InlineData(3)]
    [InlineData(70)]
    public void ANearlySingularTridiagonalIsRefusedOrEnclosed(int size)
    {
        TestMatrix singular = Families.Constant(size, 2, -1).With(onDiagonal: true, size - 1, 1) with { IsTridiagonal = true };
        int enclosed = 0;
        for (int bits = 30; bits <= 54; bits++)
        {
            TestMatrix matrix = singular.With(onDiagonal: true, 0, 1 + Math.ScaleB(1, -bits));
            Results results = null;
            if (Record.Exception(() => results = matrix.Evaluate(Subjects.Generated(4))) is { } refusal)
            {
                Assert.IsType<NotPositiveDefiniteException>(refusal);
                continue;
            }

            Dyadic smallest = new ExactMatrix(matrix).SingularValue(0);
            Contract.Contains(results.Smallest, smallest, matrix.Name);
            Contract.AtMost(results.LowerBound, smallest, matrix.Name);
            enclosed++;
        }

        Assert.InRange(enclosed, 10, 22);
    }
}
