using System.Numerics;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Tests.Reading;

public sealed class WholeMatrixTests
{
    private static readonly ReadOptions NoFlags = new(MatrixForm.Bidiagonal, Dense: false);

    [Theory]
    [InlineData(1, 1, 0, 0, false, "Bidiagonal")]
    [InlineData(9, 9, 0, 1, false, "Bidiagonal")]
    [InlineData(9, 9, 1, 0, false, "Bidiagonal")]
    [InlineData(9, 9, 1, 1, false, "Banded")]
    [InlineData(2, 2, 1, 1, false, "Dense")]
    [InlineData(10, 9, 1, 0, false, "Banded")]
    [InlineData(30, 40, 2, 5, false, "Banded")]
    [InlineData(40, 30, 5, 2, false, "Banded")]
    [InlineData(30, 30, 20, 3, false, "Dense")]
    [InlineData(50, 3, 49, 2, false, "Dense")]
    [InlineData(3, 50, 2, 49, false, "Dense")]
    [InlineData(9, 9, 0, 1, true, "Dense")]
    [InlineData(20, 30, 19, 29, true, "Dense")]
    public void EveryOrderGivesTheEntriesInTheCheapestForm(int rows, int columns, int below, int above, bool complex, string form)
    {
        var random = new Random(rows + columns);
        (int Row, int Column)[] places =
            [.. from row in Enumerable.Range(0, rows) from column in Enumerable.Range(0, columns) select (row, column)];
        var meant = new Complex[rows, columns];
        foreach ((int row, int column) in places.Where(place => place.Row - place.Column <= below && place.Column - place.Row <= above))
        {
            meant[row, column] = new Complex(random.Next(1, 999), complex && row > rows / 2 ? random.Next(1, 999) : 0);
        }

        using WholeMatrix byRows = new(columns, NoFlags, line: 1), shuffled = new(rows, columns, NoFlags, line: 1);
        foreach ((int row, int column) in places)
        {
            if (column == 0)
            {
                byRows.StartRow(line: 1);
            }

            byRows.Add(row, column, meant[row, column], line: 1);
        }

        foreach ((int row, int column) in places.Concat(places).OrderBy(_ => random.Next()))
        {
            shuffled.Add(row, column, meant[row, column] / 2, line: 1);
        }

        using Matrix first = byRows.Build(), second = shuffled.Build();
        Assert.Equal((form, form), ($"{first.Form}", $"{second.Form}"));
        foreach (Matrix matrix in new[] { first, second })
        {
            Assert.Equal((rows, columns, complex), (matrix.Rows, matrix.Columns, matrix.IsComplex));
            Assert.All(places, place => Assert.Equal(meant[place.Row, place.Column], matrix[place.Row, place.Column]));
        }
    }

    [Fact]
    public void LongBandsKeepTheirFirstEntries()
    {
        const int Size = 200_000;
        using var whole = new WholeMatrix(Size, Size, NoFlags, line: 1);
        whole.Add(0, 0, 2, line: 2);
        whole.Add(0, 1, 3, line: 3);
        whole.Add(Size - 1, Size - 1, 4, line: 4);
        using Matrix matrix = whole.Build();

        Assert.Equal((MatrixForm.Bidiagonal, Size), (matrix.Form, matrix.Size));
        Assert.Equal((2, 4, 3, 0), (matrix.Diagonal[0], matrix.Diagonal[^1], matrix.OffDiagonal[0], matrix.OffDiagonal[^1]));
    }

    [Theory]
    [InlineData("1 0 0\n0 1 0\n2 0 1", 3, "entry (3, 1) = 2 is outside the band")]
    [InlineData("4 1 0\n1 4 2\n0 3 4", 2, "entry (2, 3) is 2 and entry (3, 2) is 3")]
    public void ANamedFormIsInsistedOn(string text, int line, string cause) =>
        Outcome.OfInput(text, "--dense", "--tridiagonal").AssertRefused(line, cause);
}
