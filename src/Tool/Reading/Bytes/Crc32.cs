using System.Buffers.Binary;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>The checksum of a zip archive, which <see cref="System.IO.Compression.ZipArchive"/> gives but does not check.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int ByteValues = 256;

    // Row k holds the remainder of each byte with k zero bytes after it, so that eight bytes take one step.
    private static readonly uint[] Remainders = Tabulate();

    /// <summary>The sum of some bytes and those before them. The sum of no bytes is 0.</summary>
    public static uint Append(uint sum, ReadOnlySpan<byte> bytes)
    {
        uint[] table = Remainders;
        uint state = ~sum;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ state;
            state = Of(0) ^ Of(1) ^ Of(2) ^ Of(3) ^ Of(4) ^ Of(5) ^ Of(6) ^ Of(7);

            uint Of(int place) => table[((7 - place) * ByteValues) + (byte)(word >> (8 * place))];
        }

        foreach (byte next in bytes)
        {
            state = table[(byte)(state ^ next)] ^ (state >> 8);
        }

        return ~state;
    }

    private static uint[] Tabulate()
    {
        uint[] table = new uint[sizeof(ulong) * ByteValues];
        for (int index = 0; index < table.Length; index++)
        {
            uint state = index < ByteValues ? (uint)index : table[index - ByteValues];
            for (int bit = 0; bit < 8; bit++)
            {
                state = (state >> 1) ^ ((state & 1) * Polynomial);
            }

            table[index] = state;
        }

        return table;
    }
}
