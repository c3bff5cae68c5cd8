using System.Runtime.InteropServices;

namespace TraceBounds.Work;

/// <summary>
/// A matrix of zeros in native memory, which is given back at once and has no limit on its length. Its columns start on cache lines,
/// and both sides are padded with more zeros, so that kernels can take whole vectors and whole panels.
/// </summary>
internal readonly unsafe struct WorkMatrix<T> : IDisposable
    where T : unmanaged
{
    /// <summary>Both sides are padded to a multiple of this, except for columns that are fewer.</summary>
    public const int Padding = 16;

    /// <summary>A kernel that starts in any row may reach this many rows below a block: the widest vector.</summary>
    public const int Overhang = 8;

    // If the stride is within so many cache lines of a multiple of the sets, the tiles of neighbouring columns compete for the same ones.
    private const int CacheSets = 64;
    private const int NearLines = 3;

    private readonly void* memory;

    public WorkMatrix(int rows, int columns)
        : this(rows, columns, spareRows: 0)
    {
    }

    private WorkMatrix(int rows, int columns, int spareRows)
    {
        nint stride = Stride(checked(rows + spareRows));
        int storedColumns = columns < Padding ? columns : Pad(columns);
        memory = NativeMemory.AllocZeroed(checked((nuint)(stride * storedColumns * sizeof(T)) + Scratch.CacheLine));
        Block = new((T*)Scratch.Align(memory), rows, columns, stride);
    }

    public Block<T> Block { get; }

    /// <summary>With room for the overhang, so that a reflector may start in any row.</summary>
    public static WorkMatrix<T> ForVectors(int rows, int columns) => new(rows, columns, Overhang);

    /// <summary>An odd number of cache lines from one column to the next spreads a row over all the sets of the cache.</summary>
    public static nint Stride(int rows)
    {
        int lineEntries = Scratch.CacheLine / sizeof(T);
        nint lines = ((nint)Pad(rows) / lineEntries) | 1;
        while (lines > NearLines && (lines + NearLines) % CacheSets <= 2 * NearLines)
        {
            lines += 2;
        }

        return lines * lineEntries;
    }

    public static int Pad(int length) => checked(length + Padding - 1) & -Padding;

    public void Dispose() => NativeMemory.Free(memory);
}
