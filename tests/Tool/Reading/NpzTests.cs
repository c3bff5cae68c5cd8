using System.Buffers.Binary;

namespace TraceBounds.Tool.Tests.Reading;

public sealed class NpzTests
{
    // Offsets within an entry of the archive's directory.
    private const int Checksum = 16;
    private const int UnpackedSize = 24;

    private static readonly byte[] Square = Encoded.Npy("'<f8'", "(2, 2)", Encoded.Doubles(1, 2, 3, 4));

    [Theory]
    [InlineData(new long[] { 1, 1, 2 }, new long[] { 0, 1 }, "the start of a sparse row or column is 1")]
    [InlineData(new long[] { 0, 2, 1 }, new long[] { 0, 1 }, "is 1, not a whole number from 2 to 2")]
    [InlineData(new long[] { 0, 1, 3 }, new long[] { 0, 1 }, "is 3, not a whole number from 1 to 2")]
    [InlineData(new long[] { 0, 1, 2 }, new long[] { 0, 2 }, "an index of the sparse matrix is 2")]
    [InlineData(new long[] { 0, 1, 2 }, new long[] { -1, 1 }, "an index of the sparse matrix is -1")]
    [InlineData(new long[] { 0, 2 }, new long[] { 0, 1 }, "'indptr' has 2 entries, and needs 3")]
    [InlineData(new long[] { 0, 1, 1 }, new long[] { 0 }, "'indices' has 1 entries, and needs 2")]
    public void IndicesAreChecked(long[] starts, long[] indices, string cause) => AssertRefused(
        Encoded.SparseNpz(
            "csr", 2, 2, ("indptr", Encoded.NpyList(starts)), ("indices", Encoded.NpyList(indices)), ("data", Encoded.NpyList(5, 6))),
        cause);

    [Fact]
    public void DiagonalsDoNotPassForTheMatrixIfTheFormatIsMissing() => AssertRefused(
        Encoded.Npz(("data", Square), ("offsets", Encoded.NpyList(0, 1)), ("shape", Encoded.NpyList(2, 2))), "it needs one array 'format'");

    [Fact]
    public void ThePaddingOfDiagonalsIsIgnored()
    {
        byte[] data = Encoded.Npy("'<f8'", "(2, 3)", Encoded.Doubles(1, 2, double.NaN, double.NaN, 3, double.NaN));
        byte[] file = Encoded.SparseNpz("dia", 2, 2, ("offsets", Encoded.NpyList(0, 1)), ("data", data));

        Assert.Equal("Bidiagonal: 1 2 / 3", Parsed.From(new MemoryStream(file)));
    }

    [Fact]
    public void AWrongChecksumIsRefused() => AssertRefused(WithField(Encoded.Npz(("A", Square)), Checksum, 1), "corrupt");

    [Fact]
    public void TheChecksumOfAnArrayTooLargeToBeCheckedInTheListIsTestedToo()
    {
        byte[] file = Encoded.Npz(("A", Encoded.Npy("'|u1'", "(2000, 1000)", new byte[2_000_000])));
        AssertRefused(WithField(file, Checksum, 1), "corrupt");
    }

    [Fact]
    public void ARepeatedNameIsRefused() =>
        Outcome.OfInput(Encoded.Npz(("A", Square), ("A", Square)), "--variable", "A").AssertRefused(null, "several arrays called 'A'");

    [Fact]
    public void AStreamIsReadFromWhereItStands() =>
        Assert.Equal("Dense: 1 2; 3 4", Parsed.From(new MemoryStream([9, 9, .. Encoded.Npz(("A", Square))]) { Position = 2 }));

    [Theory]
    [InlineData(100_000_001, 1, "more than the limit of 100,000,000")]
    [InlineData(100_000_000, 1, "99,999,999 rows have no entry")]
    [InlineData(100_000_000, 100_000_000, "ends after 0 of the 100,000,000 entries")]
    [InlineData(2, 268_435_457, "more values than the limit")]
    public void DeclaredSizesAreNotTrusted(long side, long values, string cause)
    {
        byte[] list = Encoded.Npy("'<i4'", $"({values},)", []);
        AssertRefused(Encoded.SparseNpz("coo", side, side, ("row", list), ("col", list), ("data", list)), cause);
    }

    [Fact]
    public void TheArchiveHasLimits()
    {
        static byte[] Many(int count, int nameLength) =>
            Encoded.Npz(Enumerable.Range(0, count).Select(index => ($"{index}".PadLeft(index == 0 ? 1 : nameLength), Square)));

        AssertRefused(Many(10_000, 1), "and 9,980 more");
        AssertRefused(Many(10_001, 1), "more arrays than the limit of 10,000");
        AssertRefused(Many(2, 4097), "longer than the limit of 4,096 characters");
        AssertRefused(Many(1100, 4000), "directory is longer than the limit of 4 MB");
        AssertRefused(WithField(Many(3, 1), UnpackedSize, 3_000_000_000), "more than the limit of 8 GB");
        AssertRefused(Encoded.Npy("'|u1'", $"({string.Concat(Enumerable.Repeat("1,", 65))})", [1]), "more than the limit of 64");
    }

    private static void AssertRefused(byte[] file, string cause) => Outcome.OfInput(file).AssertRefused(null, cause);

    // Sets a field of every entry in the directory.
    private static byte[] WithField(byte[] file, int offset, uint value)
    {
        for (Span<byte> rest = file; rest.IndexOf("PK\x01\x02"u8) is >= 0 and int start; rest = rest[(start + offset)..])
        {
            BinaryPrimitives.WriteUInt32LittleEndian(rest[(start + offset)..], value);
        }

        return file;
    }
}
