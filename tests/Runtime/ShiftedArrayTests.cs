using TraceBounds.Solvers;
using TraceBounds.Solvers.Sweeps;

namespace TraceBounds.Tests;

/// <summary>Four transforms that start at once have to give what one gives.</summary>
public class ShiftedArrayTests
{
    // With q in [2, 3], a row's influence dies out within a few rows at the first coupling, and never at the last.
    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(0.5, 0.3)]
    [InlineData(2.4, 1e-7)]
    public void TheBitsAreThoseOfOneTransform(double coupling, double shift)
    {
        var random = new Random(1);
        for (int size = 2; size <= 400; size++)
        {
            double[] q = [.. Enumerable.Range(0, size).Select(_ => 2 + random.NextDouble())];
            double[] e = [.. Enumerable.Repeat(coupling, size - 1)];
            double[] shiftedQ = new double[size], shiftedE = new double[size - 1];
            var transform = new StationaryShift(shift);
            (double Q, double E)[] expected = [.. q.Zip(e, (rowQ, rowE) => transform.Next(rowQ, rowE))];

            Assert.True(new ShiftedArray(q, e, shiftedQ, shiftedE).TryApply(shift));
            Assert.Equal(expected, shiftedQ.Zip(shiftedE));
            Assert.Equal(transform.Pivot(q[^1]), shiftedQ[^1]);
        }
    }

    // The two rows have the eigenvalue 0.38 together, and none below 1 apart, so a quarter that starts between them sees nothing wrong.
    [Fact]
    public void AShiftThatIsTooHighIsFoundInEveryRow()
    {
        const int Size = 43;
        for (int row = 0; row < Size - 1; row++)
        {
            double[] q = [.. Enumerable.Repeat(1.0, Size)], e = new double[Size - 1];
            e[row] = 1;
            var array = new ShiftedArray(q, e, new double[Size], new double[Size - 1]);

            Assert.True(array.TryApply(0.38));
            Assert.False(array.TryApply(0.39));
        }
    }
}
