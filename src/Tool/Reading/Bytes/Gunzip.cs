using System.IO.Compression;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>
/// Decompresses gzip data, and refuses it unless it is whole. <see cref="GZipStream"/> checks sums, but ends in silence
/// where the data is cut short or followed by something else. So one more member is appended, which comes out only if
/// everything before it was complete.
/// </summary>
internal sealed class Gunzip(Stream compressed) : CheckedStream
{
    private const int BlockBytes = 1 << 16;

    private readonly GZipStream inflated = new(new Appended(compressed, Compress(EndMark)), CompressionMode.Decompress);
    private readonly byte[] block = new byte[BlockBytes];
    private ReadOnlyMemory<byte> waiting;

    // The end of the last block, which may be the start of the mark.
    private int heldBack;
    private bool hasEnded;

    private static ReadOnlySpan<byte> EndMark => "\0the end of the gzip data\0"u8;

    public static bool Starts(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    public override int Read(Span<byte> buffer)
    {
        if (waiting.IsEmpty && !hasEnded)
        {
            ReadBlock();
        }

        return Take(ref waiting, buffer);
    }

    protected override void Dispose(bool disposing)
    {
        inflated.Dispose();
        base.Dispose(disposing);
    }

    private void ReadBlock()
    {
        block.AsSpan(^heldBack).CopyTo(block);
        int count = heldBack + Inflate(block.AsSpan(heldBack));
        hasEnded = count < block.Length;
        if (hasEnded && !block.AsSpan(0, count).EndsWith(EndMark))
        {
            throw Damaged();
        }

        heldBack = EndMark.Length;
        waiting = block.AsMemory(0, count - heldBack);
    }

    private int Inflate(Span<byte> destination)
    {
        try
        {
            return inflated.ReadAtLeast(destination, destination.Length, throwOnEndOfStream: false);
        }
        catch (InvalidDataException)
        {
            hasEnded = true;
            throw Damaged();
        }
    }

    private static RefusalException Damaged() =>
        new(null, "the gzip data is cut short, corrupt or followed by other data; copy or compress the file again");

    private static byte[] Compress(ReadOnlySpan<byte> content)
    {
        using var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return member.ToArray();
    }

    private sealed class Appended(Stream first, ReadOnlyMemory<byte> last) : ForwardStream
    {
        public override int Read(Span<byte> buffer) => first.Read(buffer) is > 0 and int count ? count : Take(ref last, buffer);
    }
}
