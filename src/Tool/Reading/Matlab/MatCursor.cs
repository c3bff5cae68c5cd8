using System.IO.Compression;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.Matlab;

/// <summary>Walks the elements of one variable, decompressed if need be. Several cursors may walk the same variable at once.</summary>
internal sealed class MatCursor : CheckedStream
{
    // In the second byte of zlib data, this bit asks for a dictionary, which no MAT-file has.
    private const int DictionaryBit = 0x20;

    private readonly MatFile file;
    private readonly MatRecord record;
    private readonly ZLibStream? inflated;

    public MatCursor(MatFile file, MatRecord record)
    {
        (this.file, this.record) = (file, record);
        inflated = record.IsCompressed ? new ZLibStream(new Packed(file, record), CompressionMode.Decompress) : null;
    }

    /// <summary>The bytes of the variable that lie behind the cursor.</summary>
    public long Offset { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        int count;
        if (inflated is null)
        {
            count = (int)Math.Min(buffer.Length, record.Length - Offset);
            file.ReadAt(record.Start + Offset, buffer[..count]);
        }
        else
        {
            count = Inflate(inflated, buffer);
        }

        Offset += count;
        return count;
    }

    public override long Skip(long count)
    {
        if (inflated is not null)
        {
            return base.Skip(count);
        }

        count = Math.Min(count, record.Length - Offset);
        Offset += count;
        return count;
    }

    public void MoveTo(long offset)
    {
        Skip(Math.Max(offset - Offset, 0));
        if (Offset != offset)
        {
            throw WrongSize();
        }
    }

    /// <summary>Moves to the end of the variable, where its checksum is tested.</summary>
    public void Finish(long end)
    {
        MoveTo(end);
        if (Skip(1) > 0)
        {
            throw WrongSize();
        }
    }

    /// <summary>Reads the tag of an element that must end by <paramref name="limit"/>.</summary>
    public MatTag ReadTag(long limit)
    {
        // Data of up to four bytes may share the eight of its tag. The length is then the high half of the first word.
        long start = Offset;
        uint first = ReadWord();
        bool isSmall = first > ushort.MaxValue;
        (uint type, long length) = isSmall ? (first & ushort.MaxValue, first >> 16) : (first, ReadWord());
        long end = start + ((Offset - start + length + MatTag.Bytes - 1) / MatTag.Bytes * MatTag.Bytes);
        return Offset + length > limit || (isSmall && length > sizeof(uint))
            ? throw WrongSize()
            : new MatTag((MatType)type, length, Math.Min(end, limit));
    }

    /// <summary>Reads the tag of an array, and gives the offset at which the array ends.</summary>
    public long ReadArrayEnd(long limit) =>
        ReadTag(limit) is { Type: MatType.Array } tag ? Offset + tag.Length : throw MatFile.Damaged("an array is missing");

    public NumberReader Numbers(MatTag tag) =>
        tag.Code is string code && NumberType.Of(code, file.IsBigEndian) is { } type && tag.Length % type.Size == 0
            ? new NumberReader(this, type, tag.Length / type.Size, "an array")
            : throw MatFile.Damaged("an array lacks its numbers");

    public byte[] ReadBytes(int count)
    {
        byte[] bytes = new byte[count];
        return ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count ? bytes : throw WrongSize();
    }

    public uint ReadWord() => file.Word(ReadBytes(sizeof(uint)));

    public static RefusalException WrongSize() => MatFile.Damaged("the parts of a variable do not have the sizes that it declares");

    protected override void Dispose(bool disposing)
    {
        inflated?.Dispose();
        base.Dispose(disposing);
    }

    private static int Inflate(ZLibStream inflated, Span<byte> buffer)
    {
        try
        {
            return inflated.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw BadCompression();
        }
    }

    private static RefusalException BadCompression() => MatFile.Damaged("the compressed data of a variable fails its check");

    /// <summary>
    /// The compressed bytes. <see cref="ZLibStream"/> tests the checksum, but ends in silence where the data stops before it.
    /// It asks for no more once it has seen the sum, so a request beyond the last byte shows that the data is cut.
    /// </summary>
    private sealed class Packed(MatFile file, MatRecord record) : ForwardStream
    {
        private long bytesRead;

        public override int Read(Span<byte> buffer)
        {
            buffer = bytesRead < record.Length ? buffer[..(int)Math.Min(buffer.Length, record.Length - bytesRead)] : throw BadCompression();
            file.ReadAt(record.Start + bytesRead, buffer);
            if (bytesRead == 0 && buffer is [_, byte flags, ..] && (flags & DictionaryBit) != 0)
            {
                throw BadCompression();
            }

            bytesRead += buffer.Length;
            return buffer.Length;
        }
    }
}
