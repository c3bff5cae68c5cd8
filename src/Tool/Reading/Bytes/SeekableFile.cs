using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>A file that can be read in any order: in place if its stream can seek, and otherwise from a copy in memory.</summary>
internal sealed class SeekableFile : ForwardStream
{
    // Large enough that system calls cost little.
    private const int BlockBytes = 1 << 16;

    private readonly Stream? source;
    private readonly long origin;
    private readonly NativeList<byte> held = new();

    /// <summary>Reads in place, from <paramref name="origin"/> on.</summary>
    public SeekableFile(Stream source, long origin) => (this.source, this.origin, Length) = (source, origin, source.Length - origin);

    /// <summary>Copies all that is left of a stream.</summary>
    public SeekableFile(Stream pipe)
    {
        try
        {
            byte[] block = new byte[BlockBytes];
            for (int count; (count = pipe.Read(block)) > 0;)
            {
                BinaryLimits.RequireHeld(held.Count + count);
                held.PadTo(held.Count + count);
                block.AsSpan(0, count).CopyTo(held.Items[^count..]);
            }
        }
        catch
        {
            held.Dispose();
            throw;
        }

        Length = held.Count;
    }

    public override bool CanSeek => true;

    public override long Length { get; }

    public override long Position { get; set; }

    /// <summary>Counts a byte as often as it is read.</summary>
    public long BytesRead { get; private set; }

    /// <summary>Is called after each read.</summary>
    public Action? OnRead { get; set; }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : Length);

    public override int Read(Span<byte> buffer)
    {
        // A damaged offset may point anywhere.
        if (Position < 0 || Position >= Length)
        {
            return 0;
        }

        int count = (int)Math.Min(buffer.Length, Length - Position);
        if (source is null)
        {
            held.Items.Slice((int)Position, count).CopyTo(buffer);
        }
        else
        {
            source.Position = origin + Position;
            count = source.Read(buffer[..count]);
        }

        Position += count;
        BytesRead += count;
        OnRead?.Invoke();
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        held.Dispose();
        base.Dispose(disposing);
    }
}
