using System.Globalization;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reports;

/// <summary>Writes singular vectors for people: which lines depend on each other, and the largest entries of each vector.</summary>
internal static class VectorText
{
    private const int MaxEntries = 20;
    private const int Places = 9;

    /// <summary>A line takes part if it adds so many times more to the combination than is left of that.</summary>
    private const double AboveResidual = 10;

    /// <summary>An entry that is not certainly different from 0 takes part only from this size on.</summary>
    private const double AboveNoise = 1e-6;

    /// <summary>Rows for the summary, from the group that holds σ_min.</summary>
    public static IEnumerable<string[]> Dependence(Report report)
    {
        Matrix matrix = report.Matrix;
        if (report.Vectors is not [.., var (start, found)] || start + found.Right.Dimension < matrix.Size)
        {
            yield break;
        }

        // Only the values that the rank leaves out show a dependence, or else σ_min shows a near one.
        int first = Math.Clamp(report.Rank.AtLeast - start, 0, found.Right.Dimension - 1);
        bool isDeficient = report.Rank.AtLeast < matrix.Size;
        (double[] rows, double[] columns) = matrix.Lengths();
        string Sentence(string lines, Subspace side, double[] lengths, Func<int, string> name)
        {
            double Length(int line) => report.IsNormalized ? 1 : lengths[line];
            int[] involved = Involved(side, first, found.Values[first].Upper, Length, isDeficient);
            return involved.Length > 1 ? $"The {lines}s {Names.List(involved, name)} are {(isDeficient ? "" : "nearly ")}collinear."
                : involved.Length == 1 && isDeficient ? $"The {lines} {name(involved[0])} is zero, or negligible beside the others."
                : $"No {lines}s are close to collinear.";
        }

        yield return matrix.Rows < matrix.Columns
            ? ["Columns", "There are more of them than rows, so they depend on each other in any case."]
            : ["Columns", Sentence("column", found.Right, columns, column => Names.OfColumn(matrix, column))];
        if (matrix.Rows <= matrix.Columns)
        {
            yield return ["Rows", Sentence("row", found.Left, rows, row => $"{row + 1}")];
        }
    }

    public static void Write(Report report, TextWriter output)
    {
        Matrix matrix = report.Matrix;
        foreach ((int start, SingularVectors found) in report.Vectors ?? [])
        {
            foreach ((int j, Enclosure value) in found.Values.Index())
            {
                string of = $"vector of singular value {start + j + 1}, in {Decimals.Outward(value)}";
                WriteVector($"Right {of}", found.Right, j, column => $"column {Names.OfColumn(matrix, column)}", output);
                WriteVector($"Left {of}", found.Left, j, row => $"row {row + 1}", output);
            }
        }
    }

    private static int[] Involved(Subspace side, int first, double residual, Func<int, double> length, bool isDeficient)
    {
        double[] weights = new double[side[0].Length];
        for (int j = first; j < side.Dimension; j++)
        {
            weights = [.. weights.Zip(side[j], double.Hypot)];
        }

        // A line that is negligible by itself adds nothing, but has nearly all of a vector's weight.
        double noise = Math.Min(2 * side.Error, AboveNoise);
        bool Matters(int line) => weights[line] > noise && weights[line] * length(line) > AboveResidual * residual;
        return [.. Enumerable.Range(0, weights.Length).Where(line => Matters(line) || (isDeficient && weights[line] > 0.99))];
    }

    private static void WriteVector(string title, Subspace side, int index, Func<int, string> name, TextWriter output)
    {
        double[] vector = side[index];
        string whose = side.Dimension == 1 ? "its angle" : $"the angle of the span of these {side.Dimension}";
        string error = side.Error == 1
            ? "it cannot be told from other directions"
            : $"the sine of {whose} to the exact one is at most {Decimals.Up(side.Error, digits: 2)}";
        output.WriteLine();
        output.WriteLine($"{title}; {error}{(vector.Length > MaxEntries ? $"; its {MaxEntries} largest entries" : "")}");
        IEnumerable<int> shown = Enumerable.Range(0, vector.Length).OrderByDescending(i => Math.Abs(vector[i])).Take(MaxEntries).Order();

        // Adding 0 takes the sign off a zero.
        string Entry(int i) => (Math.Round(vector[i], Places) + 0.0).ToString(" 0.000000000;-0.000000000", CultureInfo.InvariantCulture);
        Columns.Write([.. shown.Select(i => new[] { name(i), Entry(i) })], output);
    }
}
