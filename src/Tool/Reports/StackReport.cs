using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reports;

/// <summary>A stack of matrices, with the one whose κ may be the largest. The report of each is made only as it is written.</summary>
/// <param name="Stack">The matrices.</param>
/// <param name="Options">What each report holds.</param>
/// <param name="Worst">The place of that one, counted from 0.</param>
/// <param name="Deficient">The matrices that may lack full rank.</param>
internal sealed record StackReport(Matrix Stack, ReportOptions Options, int Worst, int Deficient)
{
    /// <exception cref="RefusalException">An option asks for something that one of the matrices does not have.</exception>
    public static StackReport Create(Matrix stack, ReportOptions options, IWatcher watcher) =>
        watcher.Watch(Costs.EnclosingEnds, progress => Create(stack, options, progress));

    private static StackReport Create(Matrix stack, ReportOptions options, IProgress<double> progress)
    {
        SpectrumOptions settings = options.Settings.With(progress: null);
        (int worst, (double, double) kappa, int deficient) = (0, default, 0);
        for (int layer = 0; layer < stack.Layers; layer++)
        {
            progress.Report((double)layer / stack.Layers);
            var spectrum = SingularSpectrum.Of(stack.AsDense(layer), settings);
            (double lower, double upper) = spectrum.ConditionNumber();
            (worst, kappa) = (upper, lower).CompareTo(kappa) > 0 ? (layer, (upper, lower)) : (worst, kappa);
            deficient += spectrum.Rank(options.Tolerance).AtLeast < stack.Size ? 1 : 0;
        }

        // A refusal has to come before any output. Only that of --eigenvalues depends on the entries.
        var report = new StackReport(stack, options, worst, deficient);
        for (int layer = 0; layer < (options.Eigenvalues is null ? 1 : stack.Layers); layer++)
        {
            report.Use(layer, _ => { });
        }

        return report;
    }

    public void Use(int layer, Action<Report> use)
    {
        using Matrix matrix = Stack.Layer(layer);
        use(Report.Create(matrix, Options, Unwatched.Instance));
    }
}
