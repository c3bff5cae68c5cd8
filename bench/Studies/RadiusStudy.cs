using System.Numerics;
using TraceBounds.Bench.Reports;
using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Bench.Studies;

/// <summary>Prints the table of docs/proofs/dense.md: the radius of a reduction in doubles, beside its real error.</summary>
internal static class RadiusStudy
{
    private static readonly (int Rows, int Columns)[] Shapes = [(10, 10), (100, 100), (1000, 1000), (20_000, 20)];

    private static readonly string[] Families =
        ["Entries of one sign", "Repeated rows", "A constant, and a small diagonal", "Hessenberg, with a large last column"];

    public static void Run()
    {
        Markdown.Table(
            "The radius in n·u·‖A‖_F, and in brackets as a multiple of the largest true error",
            ["", .. Shapes.Select(shape => $"{shape.Rows}×{shape.Columns}")],
            Families.Select((name, family) => (string[])[name, .. Shapes.Select(shape => Cell(family, shape.Rows, shape.Columns))]));
    }

    private static unsafe string Cell(int family, int rows, int columns)
    {
        Complex[,] a = DenseFamilies.Adding(family, rows, columns, new Random(1));
        ReducedMatrix reduced;
        fixed (Complex* first = a)
        {
            var lines = new DenseLines((byte*)first, Dense.Over(a, EntryType.Complex).Layout);
            reduced = DenseReduction.Of(new RealMatrix(lines, default), Precision.Double, new(Parallelism: 1), default);
        }

        // Both sets of midpoints are right to a few u, which is the least error that this can see.
        Enclosure[] computed = SingularSpectrum.Of(Bidiagonal.FromEntries(reduced.Diagonal, reduced.OffDiagonal)).Values();
        Enclosure[] exact = SingularSpectrum.Of(a, Precision.Extended).Values();
        double scale = reduced.Map.Scale.Lower.ToDouble();
        double error = computed.Zip(exact).Max(pair => Math.Abs(pair.First.Midpoint - (pair.Second.Midpoint / scale)));
        double radius = reduced.Map.Radius.ToDouble(), unit = Math.ScaleB(columns * Math.Sqrt(reduced.SumOfSquares()), -53);
        return $"{Markdown.Number(radius / unit)} ({Markdown.Number(radius / error)})";
    }
}
