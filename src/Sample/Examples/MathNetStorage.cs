using MathNet.Numerics.LinearAlgebra.Double;

namespace TraceBounds.Sample.Examples;

/// <summary>A Math.NET matrix is viewed where it lies. Extended precision resolves one that doubles cannot tell from singular.</summary>
internal static class MathNetStorage
{
    public static Enclosure Run()
    {
        var hilbert = DenseMatrix.Create(15, 15, (i, j) => 1.0 / (i + j + 1));
        var view = Dense.FromColumns(hilbert.RowCount, hilbert.ColumnCount, hilbert.Values);
        Enclosure kappa = SingularSpectrum.Of(view).ConditionNumber();   // 2.6e17, to 9 digits

        return kappa;
    }
}
