using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;

namespace TraceBounds.Tool.Reading.Text;

/// <summary>What the first bytes of a file show.</summary>
internal static partial class FileSignature
{
    /// <summary>Enough bytes for every signature, and for UTF-16 to show its zeros after a title in another script.</summary>
    public const int Length = 512;

    // UTF-16 numbers have a zero in every second byte and UTF-8 has none. One in eight leaves room for a title.
    private const int MaxBytesPerZero = 8;

    private const int TarMarkOffset = 257;

    // A title, the counts of lines, a type such as RUA with the sizes, and the Fortran format of the pointers.
    [GeneratedRegex(@"\A.*\n[ 0-9]+\r?\n[rcpiq][suhzr][ae]( +[0-9]+){3,4} *\r?\n *\( *[0-9]*i[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex HarwellBoeing { get; }

    /// <summary>Refuses the other files that people are likely to try, and says how to get a readable one.</summary>
    public static void RequireNoOtherFormat(ReadOnlySpan<byte> head)
    {
        string? what = head switch
        {
            [0x1F, 0x8B, ..] => "compressed twice; try gzip -dc FILE | tracebounds -",
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', (byte)'Y', ..] => Compressed("bzip2"),
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => Compressed("xz"),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => Compressed("zstd"),
            [(byte)'P', (byte)'K', 5, 6, ..] => "an empty archive; save the matrix again",
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => "a workbook or an archive; save the matrix as CSV",
            [0x80, >= 2 and <= 5, ..] => "a Python pickle, which is never loaded; save the matrix with numpy.save",
            [0x89, (byte)'H', (byte)'D', (byte)'F', ..] => "an HDF5 file; save the matrix with numpy.save, or in Octave with save -v7",
            _ when head.StartsWith("MATLAB 7."u8) && head.IndexOf(" MAT-file"u8) > 0 => OtherMatFile("7.3, which is HDF5"),
            _ when IsMatFile4(head, isBigEndian: false) || IsMatFile4(head, isBigEndian: true) => OtherMatFile("4"),
            _ when head.StartsWith("Octave-1-"u8) => "one of Octave's binary files; load it, and write it with save -v7",
            _ when head.Length > TarMarkOffset && head[TarMarkOffset..] is [(byte)'u', (byte)'s', (byte)'t', (byte)'a', (byte)'r', ..]
                && head.Contains((byte)0) => "a tar archive; unpack it with tar -xf FILE, and name the matrix's own file",
            _ => null,
        };
        if (what is not null)
        {
            throw new RefusalException(null, $"the file is not text but {what}");
        }

        if (HarwellBoeing.IsMatch(Encoding.Latin1.GetString(head)))
        {
            throw new RefusalException(
                null,
                "the file is in the Harwell-Boeing or Rutherford-Boeing format, which is not read; take the .mat or .mtx file that its "
                + "collection offers, or convert one of type RUA with scipy.sparse.save_npz('a.npz', scipy.io.hb_read(FILE))");
        }
    }

    /// <summary>
    /// The encoding to decode with. A legacy code page counts as UTF-8: numbers are the same in both, and a title need
    /// not be legible.
    /// </summary>
    public static Encoding DetectEncoding(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsOftenZero(head, first: 1) => Encoding.Unicode,
        _ when IsOftenZero(head, first: 0) => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };

    // In UTF-16, every other byte of a digit or a separator is 0.
    private static bool IsOftenZero(ReadOnlySpan<byte> head, int first)
    {
        int zeros = 0;
        for (int index = first; index < head.Length; index += 2)
        {
            zeros += head[index] == 0 ? 1 : 0;
        }

        return zeros > head.Length / MaxBytesPerZero;
    }

    // Version 4 has no signature. It starts with a type, the rows, the columns, a flag for complex values and the length of a name.
    private static bool IsMatFile4(ReadOnlySpan<byte> head, bool isBigEndian)
    {
        Span<int> fields = stackalloc int[5];
        if (head.Length < fields.Length * sizeof(int))
        {
            return false;
        }

        for (int index = 0; index < fields.Length; index++, head = head[sizeof(int)..])
        {
            fields[index] = isBigEndian ? BinaryPrimitives.ReadInt32BigEndian(head) : BinaryPrimitives.ReadInt32LittleEndian(head);
        }

        // The type's decimal digits are the machine, a zero, the precision and the kind of matrix.
        return fields is [>= 0 and <= 4052, >= 0, >= 0, 0 or 1, > 1] && head.IndexOf((byte)0) == fields[^1] - 1;
    }

    private static string OtherMatFile(string version) =>
        $"a MAT-file of version {version}; load it in MATLAB or Octave, and write it with save('a.mat', 'A', '-v7')";

    private static string Compressed(string program) => $"compressed with {program}; try {program} -dc FILE | tracebounds -";
}
