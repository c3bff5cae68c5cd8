using System.Globalization;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;
using TraceBounds.Tool.Reports;

namespace TraceBounds.Tool.Commands;

/// <summary>Finds what <c>--solve</c> names: a column by its name, else by its number, else a file.</summary>
internal static class RightHandSide
{
    /// <summary>The matrix of the system, and its right-hand side.</summary>
    public static (Matrix Matrix, double[] Values) Find(Matrix matrix, string word, Func<string, ReadOptions, Matrix> read)
    {
        OptionFit.RequireEntries(matrix, "--solve");
        OptionFit.RequireDense(matrix, "--solve");
        if (FindColumn(matrix, word) is not int column)
        {
            return (matrix, Path.Exists(word) ? ReadFile(matrix, word, read) : throw Unknown(matrix, word));
        }

        if (matrix.Columns == 1)
        {
            throw new RefusalException(null, "--solve needs other columns to fit this one on");
        }

        matrix.Notes.Add($"Column {Names.OfColumn(matrix, column)} is the right-hand side, and the report is on the other columns.");
        return matrix.Split(column);
    }

    private static int? FindColumn(Matrix matrix, string word) =>
        (matrix.ColumnNames ?? []).Index().Where(name => name.Item == word).Select(name => name.Index).ToArray() switch
        {
            [int only] => only,
            [_, _, ..] => throw new RefusalException(null, $"several columns are named '{word}'; give --solve the number of one"),
            _ => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                && number >= 1 && number <= matrix.Columns ? number - 1 : null,
        };

    private static RefusalException Unknown(Matrix matrix, string word)
    {
        int[] all = [.. Enumerable.Range(0, matrix.ColumnNames?.Count ?? 0)];
        string names = all.Length == 0 ? "" : $", or one of the names {Names.List(all, column => Names.OfColumn(matrix, column))}";
        return new(null, $"--solve found no column or file '{word}'; give a number from 1 to {matrix.Columns}{names}");
    }

    private static double[] ReadFile(Matrix matrix, string path, Func<string, ReadOptions, Matrix> read)
    {
        try
        {
            using Matrix vector = read(path, new(MatrixForm.Bidiagonal, Dense: true));
            if (vector is not { IsComplex: false, Size: 1, Form: not MatrixForm.Stack } || vector.Rows * vector.Columns != matrix.Rows)
            {
                throw new RefusalException(null, $"it is {vector.Rows}×{vector.Columns}, but has to be {matrix.Rows} real values");
            }

            double[] values = new double[matrix.Rows];
            vector.ForEach((row, column, value) => values[row + column] += value);
            matrix.Notes.AddRange(vector.Notes.Select(note => $"{path}: {note}"));
            matrix.Warnings.AddRange(vector.Warnings.Select(warning => $"the right-hand side in {path}: {warning}"));
            return values;
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException(null, $"the right-hand side in {path}: {refusal.WithLine}");
        }
    }
}
