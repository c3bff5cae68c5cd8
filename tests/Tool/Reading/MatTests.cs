using System.Text;

namespace TraceBounds.Tool.Tests.Reading;

public sealed class MatTests
{
    private static readonly MatWriter Mat = MatWriter.Little;
    private static readonly byte[] Square = Mat.Matrix("A", 2, 1, 3, 2, 4);

    // MATLAB stores doubles in the smallest type that holds them.
    [Theory]
    [InlineData(1, "FE 03", "-2 3")]
    [InlineData(2, "FE 03", "254 3")]
    [InlineData(3, "FEFF 0001", "-2 256")]
    [InlineData(4, "FEFF 0001", "65534 256")]
    [InlineData(5, "FEFFFFFF 03000000", "-2 3")]
    [InlineData(6, "FEFFFFFF 03000000", "4294967294 3")]
    [InlineData(7, "0000C03F 000000C0", "1.5 -2")]
    [InlineData(9, "000000000000F83F 00000000000000C0", "1.5 -2")]
    [InlineData(12, "FEFFFFFFFFFFFFFF 0000000001000000", "-2 4294967296")]
    [InlineData(13, "FFFFFFFFFFFFFFFF 0300000000000000", "1.8446744073709552E+19 3")]
    public void ReadsEveryStorageTypeInEitherOrder(int type, string numbers, string row) => Assert.All([Mat, MatWriter.Big], writer =>
    {
        byte[] data = [.. numbers.Split(' ').SelectMany(number => writer.Ordered(Convert.FromHexString(number)))];
        AssertRead($"Dense: {row}", writer.File(writer.Array("A", MatWriter.Double, [1, 2], writer.Element(type, data))));
    });

    [Fact]
    public void ASparseMatrixMayHaveRoomToSpare() =>
        AssertRead("Bidiagonal: 5 6 / 0", Sparse(0, [0, 1, 9], [0, 1, 2], Mat.Doubles(5, 6, double.NaN)));

    [Fact]
    public void LogicalValuesMayBeBytesThatAreDeclaredAsDoubles() =>
        AssertRead("Bidiagonal: 1 1 / 1", Sparse(MatWriter.Logical, [0, 0, 1], [0, 1, 3], Mat.Element(9, [1, 1, 1])));

    [Fact]
    public void ObjectsAndTheirHiddenBytesDoNotCount()
    {
        byte[] opaque = Mat.Element(14, [.. Mat.Flags(17), .. Mat.Text("s"), .. Mat.Text("MCOS"), .. Mat.Text("string")]);
        byte[] hidden = Mat.Array("", 9, [1, 8], Mat.Element(2, new byte[8]));

        AssertRead("Dense: 1 2", Mat.File(opaque, Mat.Matrix("v", 1, 1, 2), Mat.Struct("t", "empty", Mat.Tag(14, 0)), hidden));
        AssertRefused(Mat.File(opaque, hidden), "holds no matrix, only 's' (an object)");
    }

    [Fact]
    public void AVectorDoesNotStandInForAnArrayOfPages() =>
        AssertRefused(Mat.File(Mat.Matrix("n", 1, 2), Mat.Array("P", MatWriter.Double, [1, 1, 2], Mat.Doubles(1, 2))), "3 dimensions");

    [Fact]
    public void FaultyArraysAreRefused()
    {
        AssertRefused(Mat.File(), "holds no variable");
        AssertRefused(Mat.File(Mat.Array("s", 2, [1, 1], Mat.Integers(1), Mat.Text(""))), "only 's' (an empty struct)");
        AssertRefused(Mat.File(Mat.Matrix("A", 2, 1, double.NaN)), "entry (2, 1), counted from 1, is NaN");
        AssertRefused(Mat.File(Mat.Array("A", MatWriter.Double, [2, 2], Mat.Doubles(1, 2, 3))), "corrupt");
        AssertRefused(Mat.File(Mat.Array("A", MatWriter.Double, [1, 1], Mat.Doubles(1), Mat.Doubles(2))), "corrupt");
        AssertRefused(Mat.File(Mat.Array("A", MatWriter.Double | MatWriter.Complex, [1, 1], Mat.Doubles(1))), "corrupt");
        AssertRefused(Sparse(0, [0, 2], [0, 1, 2], Mat.Doubles(5, 6)), "an index of the sparse matrix is 2");
        AssertRefused(Sparse(0, [0, 1], [0, 2, 1], Mat.Doubles(5)), "corrupt");
        AssertRefused(Sparse(0, [0, 1], [0, 1, 2], Mat.Doubles(5)), "corrupt");
    }

    [Theory]
    [InlineData(2)]
    [InlineData(500)]
    public void TheChecksumMustBeThereAndBeRight(int side)
    {
        byte[] variable = Mat.Matrix("A", side, new double[side * side]);
        byte[] changed = Mat.File(Mat.Compressed(variable));
        changed[^1] ^= 1;

        AssertRefused(changed, "fails its check");
        Assert.All([1, 4, 5], missing => AssertRefused(Mat.File(Mat.Compressed(variable, missing)), "fails its check"));
        AssertRefused(Mat.File(Mat.Compressed([.. variable, 0])), "corrupt");
    }

    [Fact]
    public void TheFileHasLimits()
    {
        static byte[] Nested(int depth) =>
            Mat.File(Enumerable.Range(0, depth).Aggregate(Square, (inner, _) => Mat.Struct("s", "f", inner)));

        AssertRead("Dense: 1 2; 3 4", Nested(32));
        AssertRefused(Nested(33), "nested deeper than the limit of 32");
        AssertRefused(Mat.File(Enumerable.Repeat(Square, 10_001)), "more arrays than the limit of 10,000");
        AssertRefused(Mat.File(Mat.Array("s", 2, [1, 1], Mat.Integers(1), Mat.Text(new('f', 10_000)))), "more arrays than the limit");
        AssertRefused(Mat.File(Mat.Matrix(new('A', 4097), 1, 1)), "longer than the limit of 4,096 characters");
        AssertRefused(Mat.File(Mat.Array("A", MatWriter.Double, new int[65])), "more than the limit of 64");
        AssertRefused(Mat.File(Enumerable.Repeat(Mat.Compressed(Mat.Tag(14, 3_000_000_000)), 3)), "more than the limit of 8 GB");
        AssertRefused(Mat.File(Mat.Array("A", MatWriter.Double, [16384, 16385])), "more entries than the limit");
        AssertRefused(Mat.File(Mat.Array("A", MatWriter.Sparse, [100_000_000, 2], Mat.Integers(0))), "rows have no entry");
    }

    [Fact]
    public void OtherVersionsAndFormatsAreNamed()
    {
        const string Rutherford = "A title\n             4             1             1             2\n"
            + "rsa                        3             3             4             0\n(40I2)          (40I2)          (3E25.16)\n";

        AssertRefused([.. Encoding.ASCII.GetBytes("MATLAB 7.3 MAT-file".PadRight(124)), 0, 2, .. "IM"u8], "version 7.3, which is HDF5");
        AssertRefused(Convert.FromHexString("000003E8000000010000000100000000000000024100" + "3FF0000000000000"), "version 4");
        AssertRefused(Encoding.ASCII.GetBytes(Rutherford), "Rutherford-Boeing");
    }

    private static byte[] Sparse(int flags, int[] rows, int[] starts, byte[] values) =>
        Mat.File(Mat.Array("A", MatWriter.Sparse | flags, [2, 2], Mat.Integers(rows), Mat.Integers(starts), values));

    private static void AssertRead(string expected, byte[] file) => Assert.Equal(expected, Parsed.From(new MemoryStream(file)));

    private static void AssertRefused(byte[] file, string cause) => Outcome.OfInput(file).AssertRefused(null, cause);
}
