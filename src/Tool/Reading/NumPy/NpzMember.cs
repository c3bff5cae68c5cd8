using System.IO.Compression;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>One file of a .npz archive. It is held to the length and the checksum that the directory gives.</summary>
internal sealed class NpzMember(ZipArchiveEntry entry) : CheckedStream
{
    private readonly Stream content = Guard(entry.Open);
    private long bytesRead;
    private uint sum;

    /// <summary>Runs a call of the zip library, and makes a refusal of its complaint.</summary>
    public static T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception exception) when (exception is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw Damaged();
        }
    }

    public static RefusalException Damaged() =>
        new(null, "the .npz archive is cut short or corrupt, or was not packed as NumPy packs it; save or copy it again");

    public override int Read(Span<byte> buffer)
    {
        int count;
        try
        {
            count = content.Read(buffer);
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }

        bytesRead += count;
        sum = Crc32.Append(sum, buffer[..count]);
        bool hasEnded = count == 0 && !buffer.IsEmpty;
        return bytesRead > entry.Length || (hasEnded && (bytesRead, sum) != (entry.Length, entry.Crc32)) ? throw Damaged() : count;
    }

    protected override void Dispose(bool disposing)
    {
        content.Dispose();
        base.Dispose(disposing);
    }
}
