namespace TraceBounds.Tool.Tests.Reading;

public sealed class OctaveTests
{
    private const string Start = "# Created by Octave 7.3.0\n# name: A\n# type: ";

    // Octave's save -text wrote this file.
    private static string Workspace => InputFiles.PathOf("octave_workspace.txt");

    [Theory]
    [InlineData("matrix\n# rows: 2\n# columns: 3\n 1.5 2 3\n 4 5 -6\n\n", "Dense: 1.5 2 3; 4 5 -6")]
    [InlineData("global float matrix\n# rows: 2\n# columns: 4\n 0 1 2 3\n 4 5 6 0", "Dense: 0 1 2 3; 4 5 6 0")]
    [InlineData("complex matrix\n# rows: 1\n# columns: 2\n (1.5,1) (2,0)", "Dense: 1.5+1i 2")]
    [InlineData("int32 matrix\n# ndims: 2\n 2 3\n 1\n 2\n 3\n 4\n 5\n 6", "Dense: 1 3 5; 2 4 6")]
    [InlineData("sparse matrix\n# nnz: 3\n# rows: 2\n# columns: 2\n1 1 2\n1 2 1\n2 2 3", "Bidiagonal: 2 3 / 1")]
    [InlineData("sparse complex matrix\n# nnz: 1\n# rows: 1\n# columns: 2\n1 2 (3,-2)", "Dense: 0 3-2i")]
    [InlineData("sparse matrix\n# nnz: 0\n# rows: 2\n# columns: 2\n", "Bidiagonal: 0 0 / 0")]
    [InlineData("diagonal matrix\n# rows: 2\n# columns: 2\n2\n3", "Bidiagonal: 2 3 / 0")]
    [InlineData("scalar\n3", "Bidiagonal: 3 /")]
    [InlineData("matrix\n# rows: 3\n# columns: 2\n 2 1\n 3 5\n 4 0", "Bidiagonal: 2 3 4 / 1 5")]
    public void ReadsEveryNumericType(string text, string expected) => Assert.Equal(expected, Parsed.From(Start + text));

    [Fact]
    public void TwoColumnsAreWholeWithTheFlag() =>
        Assert.Equal("Dense: 2 1; 3 5; 4 0", Parsed.From(Start + "matrix\n# rows: 3\n# columns: 2\n 2 1\n 3 5\n 4 0", dense: true));

    [Theory]
    [InlineData("R", "Dense: 0 -1; 1 0")]
    [InlineData("C", "Dense: 1 2 3; 2 5 1; 3 1 0")]
    [InlineData("B", "Bidiagonal: 0 2 3 / 1 5")]
    [InlineData("Z", "Bidiagonal: 0 0 / 0")]
    [InlineData("Problem.A", "Bidiagonal: 2 3 / 1")]
    [InlineData("Problem.aux.b", "Dense: 1 2 3 4")]
    [InlineData("Problem.last", "Bidiagonal: 9 /")]
    [InlineData("A", "Bidiagonal: 7 /")]
    public void ReadsTheVariableThatIsNamed(string name, string expected) =>
        Assert.Equal(expected, Parsed.With(File.ReadAllText(Workspace), $"--variable {name}"));

    [Theory]
    [InlineData("more than one variable")]
    [InlineData("no variable 'b'", "--variable", "b")]
    [InlineData("'Problem' has the type 'scalar struct'", "--variable", "Problem")]
    public void ARefusalListsTheMatrices(string cause, params string[] options)
    {
        var outcome = Outcome.Of([Workspace, .. options]);

        outcome.AssertComplaint(1, cause);
        outcome.AssertComplaint(1, "--variable with one of 'Z', 'R', 'C', 'B', 'Problem.A', 'Problem.aux.b', 'Problem.last', 'A'\n");
    }

    [Fact]
    public void RefusesMoreNamesThanItKeeps() =>
        Outcome.OfInput(Start + "scalar\n1\n" + string.Concat(Enumerable.Repeat("# name: B\n# type: scalar\n1\n", 10_000)))
            .AssertComplaint(1, "10,000 variables");

    [Theory]
    [InlineData("1,2\n3,4\n")]
    [InlineData("A = [1 2; 3 4]")]
    [InlineData("%%MatrixMarket matrix array real general\n1 1\n4\n")]
    public void AFormatWithoutVariablesRefusesTheFlag(string text) =>
        Outcome.OfInput(text, "--variable", "A").AssertRefused(null, "--variable has nothing to choose from");

    [Fact]
    public void APersonsNotesAreComments() => Assert.Equal("Bidiagonal: 2 3 / 1", Parsed.From("# name: beam\n# type: matrix\n2,1\n3,0"));

    [Theory]
    [InlineData("matrix\n# rows: 2\n# columns: 2\n 2 1\n 3 0\n# name: B\n# type: scalar\n1", 8, "more than one variable, 'A' and 'B'")]
    [InlineData("scalar\n1\n# name: B\n# type: scalar\n1", 5, "more than one variable")]
    [InlineData("matrix\n# rows: 0\n# columns: 0\n# name: B\n# type: scalar\n1", 6, "more than one variable")]
    [InlineData("matrix\n# rows: 3\n# columns: 2\n 2 1\n 3 0", 7, "has 2 rows, but line 4 declares 3")]
    [InlineData("matrix\n# rows: 2\n# columns: 4\n 1 2 3 4", 6, "ends after 1 of the 2 rows")]
    [InlineData("matrix\n# rows: 2\n# columns: 4\n 1 2 3 4\n 1 2", 7, "expected 4 values")]
    [InlineData("sparse matrix\n# nnz: 2\n# rows: 2\n# columns: 2\n1 1 2", 7, "ends after 1 of the 2 entries")]
    [InlineData("sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n3 1 2", 7, "the row '3'")]
    [InlineData("matrix\n# ndims: 3\n 1 1 1\n 1", 5, "a matrix has two")]
    [InlineData("string\n# elements: 1\n# length: 2\nhi", 3, "the type 'string'")]
    [InlineData("scalar struct\n# ndims: 2\n 1 1", 3, "the type 'scalar struct'")]
    public void RefusesWhatIsNotOneWholeMatrix(string text, int line, string cause) =>
        Outcome.OfInput(Start + text).AssertRefused(line, cause);
}
