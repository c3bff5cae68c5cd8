namespace TraceBounds.Tool.Tests.Reading;

public sealed class NpyTests
{
    // The bytes are those of NumPy's tobytes().
    [Theory]
    [InlineData("|b1", "0001", "0 1")]
    [InlineData("|i1", "FE03", "-2 3")]
    [InlineData("|u1", "FE03", "254 3")]
    [InlineData("<i2", "FEFF0001", "-2 256")]
    [InlineData(">u2", "FFFE0100", "65534 256")]
    [InlineData(">i4", "FFFFFFFE00010000", "-2 65536")]
    [InlineData("<u4", "FEFFFFFF03000000", "4294967294 3")]
    [InlineData("<i8", "FEFFFFFFFFFFFFFF0000000001000000", "-2 4294967296")]
    [InlineData("<u8", "FFFFFFFFFFFFFFFF0300000000000000", "1.8446744073709552E+19 3")]
    [InlineData("<f2", "003E00C0", "1.5 -2")]
    [InlineData(">f4", "3FC000003DCCCCCD", "1.5 0.10000000149011612")]
    [InlineData(">f8", "3FF8000000000000C000000000000000", "1.5 -2")]
    [InlineData("<f16", "CDCCCCCCCCCCCCCCFB3F12345678000000000000000000C000C0000000000000", "0.1 -3")]
    [InlineData(">c8", "3FC00000C00000004040000000000000", "1.5-2i 3")]
    [InlineData("<c16", "000000000000F83F00000000000000C000000000000008400000000000000000", "1.5-2i 3")]
    public void ReadsEveryType(string type, string bytes, string row) =>
        Assert.Equal($"Dense: {row}", Parsed.From(new MemoryStream(Encoded.Npy($"'{type}'", "(1, 2)", Convert.FromHexString(bytes)))));

    [Theory]
    [InlineData(1, false, "(2, 3)", "Dense: 1 2 3; 4 5 6")]
    [InlineData(2, true, "(2, 3)", "Dense: 1 3 5; 2 4 6")]
    [InlineData(3, true, "(3L, 2L)", "Dense: 1 4; 2 5; 3 6")]
    public void ReadsEveryVersionAndOrder(byte version, bool byColumns, string shape, string expected) =>
        Assert.Equal(expected, Parsed.From(new MemoryStream(Encoded.Npy("'|u1'", shape, [1, 2, 3, 4, 5, 6], byColumns, version))));

    [Fact]
    public void ReadsAcrossBlocks()
    {
        using var matrix = Parsed.Read(Encoded.Npy("'<f8'", "(90, 110)", Encoded.Doubles(Enumerable.Range(0, 9900).Select(i => i + 0.5))));

        Assert.All(Enumerable.Range(0, 9900), index => Assert.Equal(index + 0.5, matrix[index / 110, index % 110]));
    }

    [Theory]
    [InlineData("'|O'", "(1, 1)", "80", "pickled Python objects, which are never loaded")]
    [InlineData("'<U1'", "(1, 1)", "31000000", "'<U1' is not a type of number")]
    [InlineData("''", "(1, 1)", "", "is not a type of number")]
    [InlineData("[('d', '<f8')]", "(1,)", "", "records")]
    [InlineData("'|u1'", "()", "01", "a single number")]
    [InlineData("'|u1'", "(2,)", "0102", "one dimension")]
    [InlineData("'|u1'", "(1, 1, 2, 1)", "0102", "4 dimensions (1×1×2×1)")]
    [InlineData("'|u1'", "(0, 2)", "", "no rows")]
    [InlineData("'|u1'", "(-1, 2)", "", "header is damaged")]
    [InlineData("'|u1'", "(1, 2)", "010203", "more data follows the 1×2 array")]
    [InlineData("'<f2'", "(1, 2)", "003E007E", "entry (1, 2), counted from 1, is NaN")]
    [InlineData("'<f2'", "(1, 1)", "007C", "is infinite")]
    [InlineData("'<f16'", "(1, 1)", "0000000000000000000000000000FF3F", "may not be in the x86 format")]
    [InlineData("'<f16'", "(1, 1)", "00000000000000800100000000000000", "beyond the range of a double")]
    [InlineData("'<f8'", "(16384, 16384)", "", "ends after 0 of the 268,435,456 entries")]
    [InlineData("'<f8'", "(16384, 16385)", "", "the 16,384×16,385 matrix has to be held dense")]
    [InlineData("'<f8'", "(4294967296, 4294967296)", "", "more entries than the limit")]
    public void RefusesWhatIsNoMatrix(string type, string shape, string bytes, string cause) =>
        Outcome.OfInput(Encoded.Npy(type, shape, Convert.FromHexString(bytes))).AssertRefused(null, cause);

    [Theory]
    [InlineData(false, "1 2 3 4 5 6 7 8")]
    [InlineData(true, "1 5 3 7 2 6 4 8")]
    public void AStackIsHeldMatrixByMatrixAndRowByRow(bool byColumns, string expected)
    {
        using var stack = Parsed.Read(Encoded.Npy("'|u1'", "(2, 2, 2)", [1, 2, 3, 4, 5, 6, 7, 8], byColumns));
        Assert.Equal((2, expected), (stack.Layers, string.Join(' ', stack.Diagonal.ToArray())));
    }

    [Theory]
    [InlineData("'<c8'", "(1, 1, 1)", "0000000000000000", "must be real")]
    [InlineData("'<f8'", "(0, 3, 3)", "", "holds none")]
    [InlineData("'<f8'", "(3, 0, 3)", "", "no rows")]
    [InlineData("'<f2'", "(2, 1, 2)", "003E003E007E003E", "entry (1, 1) of matrix 2, counted from 1, is NaN")]
    [InlineData("'|u1'", "(1, 1, 1)", "0102", "more data follows the 1×1×1 array")]
    [InlineData("'<f8'", "(16777216, 4, 4)", "", "ends after 0 of the 268,435,456 entries")]
    [InlineData("'<f8'", "(16777217, 4, 4)", "", "more values than the limit")]
    [InlineData("'<f8'", "(999999999999999999, 65536, 65536)", "", "more values than the limit")]
    public void FaultyStacksAreRefused(string type, string shape, string bytes, string cause) =>
        Outcome.OfInput(Encoded.Npy(type, shape, Convert.FromHexString(bytes))).AssertRefused(null, cause);

    // The padding is the top of the double 1.5, as freed memory may leave it. Each entry then spells a quadruple too.
    [Theory]
    [InlineData("0080FF3F 00800040 00C00040 00800140", "Dense: 1 2 3 4", 0)]
    [InlineData("0080FF3F 00000000 00000000 0080FF3F", "Dense: 1 0 0 1", 1)]
    public void LongDoublesWarnOnlyIfTooFewValuesShowTheFormat(string tops, string expected, int warnings)
    {
        byte[] entries = [.. tops.Split(' ').SelectMany(top => Convert.FromHexString($"000000000000{top}00000000F83F"))];
        using var matrix = Parsed.Read(Encoded.Npy("'<f16'", "(1, 4)", entries));

        Assert.Equal((expected, warnings), (Parsed.Spell(matrix), matrix.Warnings.Count));
    }

    [Fact]
    public void EveryCutIsRefused()
    {
        byte[] file = Encoded.Npy("'<f8'", "(2, 2)", Encoded.Doubles(1, 2, 3, 4));
        for (int length = "xNUMPY".Length; length < file.Length; length++)
        {
            Outcome.OfInput(file[..length]).AssertRefused(null, "cut short");
        }
    }

    [Fact]
    public void ItsRelativesAreNamed()
    {
        Outcome.OfInput(Encoded.Npy("'|u1'", "(1, 1)", [1], version: 4)).AssertRefused(null, "version 4.0");
        Outcome.OfInput([0x93, .. "NUMPY"u8, 2, 0, 255, 255, 255, 255]).AssertRefused(null, "4,294,967,295 bytes");
        Outcome.OfInput([.. "PK"u8, 3, 4, .. new byte[26], .. "arr_0.npy"u8]).AssertRefused(null, ".npz archive");
        Outcome.OfInput([0x80, 4, 0x95]).AssertRefused(null, "pickle");
    }
}
