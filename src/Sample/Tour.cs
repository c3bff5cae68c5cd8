using TraceBounds.Sample.Examples;

namespace TraceBounds.Sample;

/// <summary>Runs each example on a small input and prints its result. A new example needs its file and one call of Show.</summary>
internal static class Tour
{
    public static void ShowExamples()
    {
        var b = Bidiagonal.FromEntries([1, 1, 1], [1, 1]);
        var indefinite = Tridiagonal.FromEntries([2, 1, 1], [1, 1]);

        var quick = QuickStart.Run();
        Show(nameof(QuickStart), $"J_4 = {quick.Trace:G6}, θ_4 = {quick.Bound:G6}, σ_min in {quick.Sigma:G6}, κ in {quick.Kappa:G3}");
        Show(nameof(SmallShape), $"κ of a 3×3 matrix in {SmallShape.Run():G15}");
        Show(nameof(Arm), $"the arm is nearly singular at a bend of {Arm.Run().Bend:F3}, with κ in {Arm.Run().Kappa:G6}");
        Show(nameof(LostDirection), $"its hand can hardly move along ({LostDirection.Run().X:F3}, {LostDirection.Run().Y:F3})");
        (int worst, Enclosure kappa, int[] inverted) = Mesh.Run(Mesh.Pressed());
        Show(nameof(Mesh), $"element {worst} is the worst, with κ in {kappa:G6}; {string.Join(", ", inverted)} are inverted");
        Show(nameof(PlainArray), $"κ of a 3×3 array in {PlainArray.Run():G15}");
        Show(nameof(MathNetStorage), $"κ of the 15×15 Hilbert matrix in {MathNetStorage.Run():G10}");
        Show(nameof(DesignMatrix), $"rank {DesignMatrix.Run()}; columns {string.Join(", ", DesignMatrix.Collinear())} are collinear");
        Show(nameof(Fit), $"the constant of a cubic in calendar years in {Fit.Run()[0]:G15}");
        Show(nameof(UnitColumns), $"κ of a constant and a timestamp, as unit columns, in {UnitColumns.Run().Kappa:G8}");
        Show(nameof(FloatRank), $"the rank of four floats is {FloatRank.Run().AsMeant} at their own precision");
        Show(nameof(ConvectionDiffusion), $"κ of 10,000 rows that are not symmetric in {ConvectionDiffusion.Run(10_000):G10}");
        Show(nameof(Covariance), $"this correlation matrix is not valid: it has an eigenvalue in {Covariance.Run().Lowest:G6}");
        Show(nameof(Springs), $"κ of 100,000 springs in {Springs.Run().Kappa:G10}");
        Show(nameof(TightEnclosures), $"κ of an indefinite matrix in {TightEnclosures.Run().Kappa:G16}");
        Show(nameof(Printing), $"σ_min in {Printing.Run(quick.Sigma)}, rounded outward to four digits");
        Show(nameof(Views), $"J_4 of one matrix in four forms: {List(Views.Run())}");
        Show(nameof(AllTraces), $"J_1 to J_4 from one pass: {List(AllTraces.Run(b))}");
        Show(nameof(Definiteness), $"this matrix stops being positive definite at row {Definiteness.Run(indefinite).FailedRow}");
        Show(nameof(Threads), $"θ_4 = {Threads.Run(b):G6}, with the same bits on any number of cores");
        Show(nameof(Batches), $"θ_4 of two matrices from one call: {List(Batches.Run().Bounds)}");
        Show(nameof(Solving), $"all singular values: {List(Solving.Run(b).All)}");
        Show(nameof(PaperFormulae), $"J_2 = {PaperFormulae.Run().Trace:G6}, exactly, in decimal arithmetic");
        Show(nameof(RisingOrder), $"σ_min in {RisingOrder.Run(b, tolerance: 1e-10):G12}");
        Show(nameof(GolubKahan), $"σ_min in {GolubKahan.Run(alpha: [3, 2], beta: [4, 1]):G6} after two steps");
        Show(nameof(WeakRows), $"row {WeakRows.Run().Worst} does most to make the matrix ill-conditioned");

        // The two steps that solve diag(1, 3) x = (1, 1).
        (double lower, double upper) = ConjugateGradients.Run(alpha: [1.0 / 2, 2.0 / 3], beta: [1.0 / 4]);
        Show(nameof(ConjugateGradients), $"κ lies between {lower:G3} and {upper:G3}");
    }

    private static void Show(string example, string result) => Console.WriteLine($"{example,-20}{result}");

    private static string List(double[] values) => string.Join(", ", values.Select(value => $"{value:G6}"));
}
