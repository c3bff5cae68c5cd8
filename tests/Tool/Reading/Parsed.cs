using System.CommandLine;
using System.Numerics;
using System.Text;
using TraceBounds.Tool.Commands;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Tests.Reading;

/// <summary>Spells a matrix out as "form: diagonal / off-diagonal" or "form: row; row", to be compared with what was meant.</summary>
internal static class Parsed
{
    public static string From(string text, bool dense = false) => From(new MemoryStream(Encoding.UTF8.GetBytes(text)), dense);

    public static string From(Stream stream, bool dense = false)
    {
        using Matrix matrix = MatrixReader.Read(stream, new ReadOptions(MatrixForm.Bidiagonal, dense));
        return Spell(matrix);
    }

    public static Matrix Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static Matrix Read(byte[] bytes) => MatrixReader.Read(new MemoryStream(bytes), new ReadOptions(MatrixForm.Bidiagonal, false));

    public static Matrix Read(string text, string flags) =>
        MatrixReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), Options(flags.Split(' ')));

    public static Matrix ReadFile(string path, string[] flags)
    {
        using FileStream file = File.OpenRead(path);
        return MatrixReader.Read(file, Options(flags));
    }

    public static string With(string text, string flags)
    {
        using Matrix matrix = Read(text, flags);
        return Spell(matrix);
    }

    public static string Spell(Matrix matrix) => matrix.Form is MatrixForm.Banded or MatrixForm.Dense
        ? $"{matrix.Form}: {string.Join("; ", Enumerable.Range(0, matrix.Rows).Select(row => Spell(matrix, row)))}"
        : $"{matrix.Form}: {string.Join(' ', matrix.Diagonal.ToArray())} / {string.Join(' ', matrix.OffDiagonal.ToArray())}".TrimEnd();

    // Through the tool's own parser, so that a flag which a test uses also works on the command line.
    private static ReadOptions Options(string[] flags)
    {
        ReadOptions options = null;
        Command command = new Syntax().CreateCommand(call =>
        {
            options = call.Reading;
            return 0;
        });
        ParseResult parsed = command.Parse(["-", .. flags.Where(flag => flag != "")]);
        Assert.Empty(parsed.Errors);
        parsed.Invoke();
        return options;
    }

    private static string Spell(Matrix matrix, int row) =>
        string.Join(' ', Enumerable.Range(0, matrix.Columns).Select(column => Spell(matrix[row, column])));

    private static string Spell(Complex entry) =>
        entry.Imaginary == 0 ? $"{entry.Real}" : $"{entry.Real}{(entry.Imaginary > 0 ? "+" : "")}{entry.Imaginary}i";
}
