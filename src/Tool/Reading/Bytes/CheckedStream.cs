using System.Buffers;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>A part of a file that is refused, at its end, unless it was whole and had the right checksum.</summary>
internal abstract class CheckedStream : ForwardStream
{
    /// <summary>Takes a fraction of a second to decompress, so that a refusal is still prompt.</summary>
    public const int PromptBytes = 1 << 26;

    /// <summary>An array that is only listed is checked too if it is no larger than this, which takes about a millisecond.</summary>
    public const int SmallBytes = 1 << 20;

    private const int BlockBytes = 1 << 16;

    /// <summary>Reads and drops bytes, and gives their number, which is less than <paramref name="count"/> only at the end.</summary>
    public virtual long Skip(long count)
    {
        byte[] block = ArrayPool<byte>.Shared.Rent(BlockBytes);
        long left = count;
        while (left > 0 && Read(block.AsSpan(0, (int)Math.Min(left, BlockBytes))) is > 0 and int found)
        {
            left -= found;
        }

        ArrayPool<byte>.Shared.Return(block);
        return count - left;
    }

    /// <summary>Reads on for a while if the content is refused, since damage shows only in the sum at the end.</summary>
    public static T BlameDamageFirst<T>(IEnumerable<CheckedStream> parts, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RefusalException)
        {
            foreach (CheckedStream part in parts)
            {
                part.Skip(PromptBytes);
            }

            throw;
        }
    }
}
