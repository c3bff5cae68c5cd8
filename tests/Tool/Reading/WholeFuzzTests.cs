using System.Numerics;
using System.Text;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Tests.Reading;

/// <summary>Writes random matrices in each format of a whole matrix, and reads them back, intact and damaged.</summary>
public sealed class WholeFuzzTests
{
    private const int Trials = 60;
    private const int DamagesPerTrial = 15;

    private static readonly Dictionary<string, Func<Complex[][], byte[]>> Writers = new()
    {
        ["coordinate"] = a => Text(
            $"%%MatrixMarket matrix coordinate complex general\n{a.Length} {a[0].Length} {a.Length * a[0].Length}\n"
            + string.Concat(a.SelectMany((row, i) => row.Select((z, j) => $"{i + 1} {j + 1} {z.Real} {z.Imaginary}\n")).Reverse())),
        ["array"] = a => Text(
            $"%%MatrixMarket matrix array complex general\n{a.Length} {a[0].Length}\n"
            + string.Concat(a[0].SelectMany((_, j) => a.Select(row => $"{row[j].Real} {row[j].Imaginary}\n")))),
        ["npy"] = a => Npy($"({a.Length}, {a[0].Length})", a.SelectMany(row => row)),
        ["json"] = a => Text($"[[{Join(a, ", ", "], [", "j")}]]"),
        ["numpy"] = a => Text($"[[{Join(a, "  ", "]\n [", "j")}]]\n"),
        ["matlab"] = a => Text($"A = [{Join(a, " ", ";\n", "i")};];\n"),
        ["julia"] = a => Text($"{a.Length}×{a[0].Length} Matrix{{Number}}:\n {Join(a, "  ", "\n ", "im")}\n"),
        ["octave"] = a => Text(
            $"# Created by Octave\n# name: A\n# type: complex matrix\n# rows: {a.Length}\n# columns: {a[0].Length}\n"
            + string.Concat(a.Select(row => string.Concat(row.Select(z => $" ({z.Real},{z.Imaginary})")) + "\n"))),
        ["gzip"] = a => Encoded.Gzip($"[[{Join(a, ",", "],[", "j")}]]"),
        ["npz"] = a => Encoded.Npz(("A", Npy($"({a.Length}, {a[0].Length})", a.SelectMany(row => row)))),
        ["sparse npz"] = a => Encoded.SparseNpz(
            "csc",
            a.Length,
            a[0].Length,
            ("indices", Encoded.NpyList([.. RowIndices(a).Select(row => (long)row)])),
            ("indptr", Encoded.NpyList([.. ColumnStarts(a).Select(start => (long)start)])),
            ("data", Npy($"({RowIndices(a).Length},)", ByColumns(a).Where(entry => entry != 0)))),
        ["mat"] = a => MatWriter.Little.File(DenseMat(MatWriter.Little, a)),
        ["compressed mat"] = a => MatWriter.Big.File(MatWriter.Big.Compressed(DenseMat(MatWriter.Big, a))),
        ["sparse mat"] = a => MatWriter.Little.File(MatWriter.Little.Compressed(MatWriter.Little.Struct("Problem", "A", SparseMat(a)))),
    };

    private static readonly string[] BinaryFormats = ["npy", "gzip", "npz", "sparse npz", "mat", "compressed mat", "sparse mat"];

    public static TheoryData<string> Formats => [.. Writers.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void WhatIsAcceptedHasTheValuesThatWereWritten(string format)
    {
        var random = new Random(format.Sum(letter => letter));
        for (int trial = 0; trial < Trials; trial++)
        {
            Complex[][] meant = RandomMatrix(random);
            byte[] file = Writers[format](meant);
            Assert.Equal(0, WrongEntries(file, meant));
            for (int damage = 0; damage < DamagesPerTrial; damage++)
            {
                // Any bytes spell a binary number, so without a checksum one entry may change. In a text, a stray letter spells none.
                byte[] changed = [.. file];
                changed[random.Next(file.Length)] =
                    BinaryFormats.Contains(format) ? (byte)random.Next(256) : random.GetItems("x?@\0"u8, 1)[0];
                Assert.True((WrongEntries(changed, meant) ?? 0) <= (format is "npy" or "mat" ? 1 : 0), Show(changed));

                // Only the last number of a text can lose digits unnoticed.
                byte[] cut = file[..random.Next(file.Length)];
                Assert.True(WrongEntries(cut, meant) is null or 0 or 1, Show(cut));
            }
        }
    }

    /// <summary>Null for a refusal.</summary>
    private static int? WrongEntries(byte[] file, Complex[][] meant)
    {
        try
        {
            using Matrix matrix = Parsed.Read(file);
            return (matrix.Rows, matrix.Columns) == (meant.Length, meant[0].Length)
                ? meant.SelectMany((row, i) => row.Where((entry, j) => matrix[i, j] != entry)).Count()
                : int.MaxValue;
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private static Complex[][] RandomMatrix(Random random)
    {
        (int rows, int columns, int below, int above) = (random.Next(1, 8), random.Next(1, 8), random.Next(5), random.Next(5));
        bool isComplex = random.Next(3) == 0;
        double Part() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20));
        Complex Entry(int offset) => offset > below || -offset > above ? 0 : new Complex(Part(), isComplex ? Part() : 0);
        return [.. Enumerable.Range(0, rows).Select(i => Enumerable.Range(0, columns).Select(j => Entry(i - j)).ToArray())];
    }

    private static byte[] Npy(string shape, IEnumerable<Complex> entries) =>
        Encoded.Npy("'<c16'", shape, Encoded.Doubles(entries.SelectMany(Parts)));

    private static byte[] DenseMat(MatWriter writer, Complex[][] a) =>
        writer.Array("A", MatWriter.Double | MatWriter.Complex, [a.Length, a[0].Length], MatParts(writer, ByColumns(a)));

    private static byte[] SparseMat(Complex[][] a) => MatWriter.Little.Array(
        "",
        MatWriter.Sparse | MatWriter.Complex,
        [a.Length, a[0].Length],
        MatWriter.Little.Integers(RowIndices(a)),
        MatWriter.Little.Integers(ColumnStarts(a)),
        MatParts(MatWriter.Little, ByColumns(a).Where(entry => entry != 0)));

    private static byte[] MatParts(MatWriter writer, IEnumerable<Complex> entries) =>
        [.. writer.Doubles(entries.Select(entry => entry.Real)), .. writer.Doubles(entries.Select(entry => entry.Imaginary))];

    private static IEnumerable<Complex> ByColumns(Complex[][] a) => a[0].SelectMany((_, j) => a.Select(row => row[j]));

    private static int[] RowIndices(Complex[][] a) =>
        [.. ByColumns(a).Index().Where(entry => entry.Item != 0).Select(entry => entry.Index % a.Length)];

    private static int[] ColumnStarts(Complex[][] a) =>
        [.. Enumerable.Range(0, a[0].Length + 1).Select(j => ByColumns(a).Take(j * a.Length).Count(entry => entry != 0))];

    private static double[] Parts(Complex entry) => [entry.Real, entry.Imaginary];

    private static string Join(Complex[][] matrix, string betweenEntries, string betweenRows, string unit) =>
        string.Join(betweenRows, matrix.Select(row => string.Join(betweenEntries, row.Select(entry =>
            entry.Imaginary == 0 ? $"{entry.Real}" : $"{entry.Real}{(entry.Imaginary > 0 ? "+" : "")}{entry.Imaginary}{unit}"))));

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);

    private static string Show(byte[] file) => Encoding.UTF8.GetString(file);
}
