using System.Numerics;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>Gives a declared count of binary numbers one by one. It reads block by block, and never beyond the last.</summary>
/// <param name="stream">Stands at the first number.</param>
/// <param name="type">How each is stored.</param>
/// <param name="count">How many there are. No more may be asked for.</param>
/// <param name="owner">What they are the entries of, such as "a 2×3 array".</param>
internal sealed class NumberReader(Stream stream, NumberType type, long count, string owner)
{
    // At most 128 KB, which stays in the cache.
    private const int BlockEntries = 4096;

    private readonly byte[] block = new byte[Math.Min(count, BlockEntries) * type.Size];
    private long fetched;
    private int next;
    private int end;

    public long Count => count;

    public Complex Next()
    {
        if (next == end)
        {
            Fetch();
        }

        next += type.Size;
        return type.Read(block.AsSpan(next - type.Size, type.Size));
    }

    /// <summary>The next number, which must be whole and lie within the bounds.</summary>
    public long NextWhole(long least, long greatest, string name)
    {
        Complex value = Next();
        return value.Real >= least && value.Real <= greatest && double.IsInteger(value.Real) && value.Imaginary == 0
            ? (long)value.Real
            : throw new RefusalException(
                null, $"the file is damaged: {name} is {value.Real}, not a whole number from {least} to {greatest}; save or copy it again");
    }

    /// <summary>Passes over the numbers that have not been asked for.</summary>
    public void SkipRest()
    {
        while (fetched < count)
        {
            Fetch();
        }
    }

    private void Fetch()
    {
        (next, end) = (0, (int)Math.Min(BlockEntries, count - fetched) * type.Size);
        int found = stream.ReadAtLeast(block.AsSpan(0, end), end, throwOnEndOfStream: false);
        fetched += found / type.Size;
        if (found < end)
        {
            throw new RefusalException(
                null, $"the file is cut short: it ends after {fetched:N0} of the {count:N0} entries of {owner}; save or copy it again");
        }
    }
}
