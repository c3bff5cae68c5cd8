using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Reports;

/// <summary>Gives a sparse matrix that also fits the banded or dense form the answers that only that form has.</summary>
internal static class SparseFallback
{
    public static Report Run(Matrix matrix, ReportOptions options, Func<Matrix, Report> create)
    {
        bool isSparse = matrix.Form == MatrixForm.Sparse, fitsDense = InputLimits.FitsDense(matrix.Rows, matrix.Columns);
        int bands = matrix.Below + matrix.Above;
        Func<Matrix>? widen = !isSparse ? null
            : Banded.IsWorthwhile(matrix.Size, bands) && InputLimits.FitsDense(bands + 1, matrix.Columns) ? matrix.ToBanded
            : fitsDense ? matrix.ToDense
            : null;
        bool needsOther = options.Precision == Precision.Extended || options.SingularValues is { Largest: > 1 } or { Smallest: > 1 };
        try
        {
            Report report = create(needsOther && widen is not null ? widen() : matrix);
            bool isOpen = report is { Matrix.Form: MatrixForm.Sparse, Rank: var (atLeast, atMost) } && atLeast < atMost;
            return isOpen && fitsDense ? create(matrix.ToDense()) : report;
        }
        catch (InvalidOperationException) when (widen is not null && !needsOther)
        {
            return Run(widen(), options, create);
        }
        catch (Exception refusal) when (refusal is InvalidOperationException || (refusal is ArgumentException && isSparse))
        {
            throw InOurWords(refusal);
        }
    }

    /// <summary>The library's first sentence gives the cause, and its advice is for programmers.</summary>
    private static RefusalException InOurWords(Exception refusal)
    {
        string cause = refusal.Message.Split(". ")[0];
        string advice = refusal is ArgumentException ? " (counted from 0); scale the matrix down"
            : cause.Contains("dense", StringComparison.Ordinal) ? "; only --largest 1, --smallest 1 and the vectors of σ_min are possible"
            : $", which is more than the limit of {new SpectrumOptions().MaxFactorBytes / 1e9} GB";
        return new(null, $"{char.ToLowerInvariant(cause[0])}{cause[1..]}{advice}");
    }
}
