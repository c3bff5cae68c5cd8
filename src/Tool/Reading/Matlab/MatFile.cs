using System.Buffers.Binary;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.Matlab;

/// <summary>Where one variable lies in the file, with its tag, or where its compressed data lies.</summary>
internal readonly record struct MatRecord(long Start, long Length, bool IsCompressed);

/// <summary>The outer layer of a MAT-file of versions 5 to 7: a header, and then one element for each variable.</summary>
internal sealed class MatFile
{
    // Text, and then the version and the letters MI as two 16-bit numbers.
    private const int HeaderBytes = 128;
    private const int MarkBytes = 4;

    private readonly SeekableFile file;

    public MatFile(SeekableFile file)
    {
        this.file = file;
        byte[] header = new byte[HeaderBytes];
        ReadAt(0, header);
        IsBigEndian = HasMark(header) ? header[^1] == 'I' : throw Damaged("its header gives no known version");
    }

    public bool IsBigEndian { get; }

    public static bool Starts(ReadOnlySpan<byte> head) => HasMark(head) || head.StartsWith("MATLAB 5.0 MAT-file"u8);

    public static RefusalException Damaged(string fault) =>
        new(null, $"the MAT-file is cut short or corrupt: {fault}; save or copy it again");

    /// <summary>Finds every variable, and holds their declared sizes to the limits before any is decompressed.</summary>
    public List<MatRecord> FindRecords()
    {
        List<MatRecord> records = [];
        byte[] tag = new byte[MatTag.Bytes];
        long unpacked = 0;
        for (long start = HeaderBytes; start < file.Length; start = records[^1].Start + records[^1].Length)
        {
            ReadAt(start, tag);
            (var type, long length) = ((MatType)Word(tag), Word(tag.AsSpan(sizeof(uint))));
            if (start + tag.Length + length > file.Length)
            {
                throw Damaged("it ends within a variable");
            }

            records.Add(type == MatType.Compressed ? new(start + tag.Length, length, true) : new(start, tag.Length + length, false));
            BinaryLimits.RequireArrays(records.Count);
            using var cursor = new MatCursor(this, records[^1]);
            BinaryLimits.RequireUnpacked(unpacked += cursor.ReadArrayEnd(long.MaxValue));
        }

        return records;
    }

    public uint Word(ReadOnlySpan<byte> bytes) =>
        IsBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    public void ReadAt(long start, Span<byte> buffer)
    {
        file.Position = start;
        if (file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) < buffer.Length)
        {
            throw Damaged("it ends too soon");
        }
    }

    private static bool HasMark(ReadOnlySpan<byte> head) =>
        head.Length >= HeaderBytes
        && head[(HeaderBytes - MarkBytes)..] is [0, 1, (byte)'I', (byte)'M', ..] or [1, 0, (byte)'M', (byte)'I', ..];
}
