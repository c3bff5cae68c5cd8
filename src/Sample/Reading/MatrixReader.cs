using System.Globalization;
using TraceBounds.Sample.Matrices;

namespace TraceBounds.Sample.Reading;

/// <summary>Reads the LAPACK test format: a line with N, then N lines of row, diagonal and off-diagonal.</summary>
internal static class MatrixReader
{
    public static Matrix Read(Stream stream, MatrixForm form)
    {
        using var text = new StreamReader(stream);
        using NativeList<double> diagonal = new(), offDiagonal = new();
        var lines = new RowLines();
        if (!int.TryParse(text.ReadLine(), CultureInfo.InvariantCulture, out int size) || size < 1)
        {
            throw new RefusalException(1, "expected the number of rows");
        }

        for (int row = 0; row < size; row++)
        {
            int line = row + 2;
            if (text.ReadLine()?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [_, string first, string second])
            {
                throw new RefusalException(line, "expected a row number, a diagonal and an off-diagonal");
            }

            diagonal.Add(Parse(first, form, line));
            offDiagonal.Add(Parse(second, form, line));
            lines.Record(row, line);
        }

        return new Matrix(form, diagonal.Move(), offDiagonal.Move(), lines);
    }

    private static double Parse(string cell, MatrixForm form, int line) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value) && (form != MatrixForm.Squares || value >= 0)
            ? value
            : throw new RefusalException(line, $"'{cell}' is not a valid entry");
}
