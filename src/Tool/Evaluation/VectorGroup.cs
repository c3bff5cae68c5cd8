using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Evaluation;

/// <summary>The vectors of some consecutive singular values.</summary>
/// <param name="Start">The place of the first in descending order, counted from 0.</param>
/// <param name="Found">What the library gave.</param>
internal sealed record VectorGroup(int Start, SingularVectors Found)
{
    /// <summary>The vectors of a selection, or else those of the values that the rank leaves out, or else those of σ_min.</summary>
    public static VectorGroup[] Of(Matrix matrix, Selection? selection, int rank, SpectrumSettings settings, IWatcher watcher)
    {
        bool fitsDense = InputLimits.FitsDense(matrix.Rows, matrix.Columns);
        Selection wanted = selection ?? new(Largest: 0, Smallest: fitsDense ? Math.Max(1, matrix.Size - rank) : 1);
        return [.. wanted.Stretches(matrix.Size).Select(stretch =>
        {
            Range range = stretch.Start..(stretch.Start + stretch.Count);
            bool isDense = matrix.Form == MatrixForm.Dense || (fitsDense && stretch.Start < matrix.Size - 1);
            return new VectorGroup(stretch.Start, watcher.Watch(Costs.FindingVectors, progress => isDense
                ? SingularVectors.Of(matrix.ToDense().AsDense(), range, settings.With(progress))
                : SingularVectors.Of(matrix.ToSparse().AsSparse(), range, settings.With(progress))));
        })];
    }
}
