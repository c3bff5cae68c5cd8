namespace TraceBounds.Tool.Reading;

/// <summary>The limits of .npz and .mat files, which hold beside <see cref="InputLimits"/>.</summary>
internal static class BinaryLimits
{
    /// <summary>Variables and fields are listed before one is chosen, and the list must stay small.</summary>
    public const int MaxArrays = 10_000;

    /// <summary>The directory of an archive is loaded whole. This leaves 400 bytes for each array, where NumPy takes about 70.</summary>
    public const int MaxDirectoryMegabytes = 4;

    /// <summary>With the structs above it. That is twice the longest name in MATLAB.</summary>
    public const int MaxNameLength = 4096;

    /// <summary>Each struct within a struct takes room on the call stack.</summary>
    public const int MaxNesting = 32;

    /// <summary>As many as NumPy allows.</summary>
    public const int MaxDimensions = 64;

    /// <summary>Twice the largest complex matrix. It bounds the time that a small file can take to decompress.</summary>
    public const int MaxUnpackedGigabytes = 8;

    /// <summary>These formats are not read in order, so a pipe or gzip data is held in memory, beside the matrix.</summary>
    public const int MaxHeldGigabytes = 1;

    public static void RequireArrays(long count)
    {
        if (count > MaxArrays)
        {
            throw Exceeded($"the file holds more arrays than the limit of {MaxArrays:N0}");
        }
    }

    public static void RequireDirectory(long bytes)
    {
        if (bytes > MaxDirectoryMegabytes << 20)
        {
            throw Exceeded($"the archive's directory is longer than the limit of {MaxDirectoryMegabytes} MB");
        }
    }

    public static void RequireName(long length)
    {
        if (length > MaxNameLength)
        {
            throw Exceeded($"a name in the file is longer than the limit of {MaxNameLength:N0} characters");
        }
    }

    public static void RequireNesting(int depth)
    {
        if (depth > MaxNesting)
        {
            throw Exceeded($"the file's structs are nested deeper than the limit of {MaxNesting}");
        }
    }

    public static void RequireDimensions(long count)
    {
        if (count > MaxDimensions)
        {
            throw Exceeded($"an array has {count:N0} dimensions, more than the limit of {MaxDimensions}");
        }
    }

    public static void RequireUnpacked(double bytes)
    {
        if (bytes > (long)MaxUnpackedGigabytes << 30)
        {
            throw Exceeded($"the file's arrays take more than the limit of {MaxUnpackedGigabytes} GB when they are unpacked");
        }
    }

    public static void RequireHeld(long bytes)
    {
        if (bytes > (long)MaxHeldGigabytes << 30)
        {
            throw new RefusalException(
                null,
                $"a .npz or .mat file from a pipe or from gzip is held in memory, and this one is beyond the limit of "
                + $"{MaxHeldGigabytes} GB; unpack it to a file, and name that");
        }
    }

    /// <summary>For a stack or a sparse matrix. The count is a double, since a product of declared sides may overflow.</summary>
    public static void RequireValues(double count, string holder)
    {
        if (count > InputLimits.MaxEntries)
        {
            throw new RefusalException(null, $"{holder} holds more values than the limit of {InputLimits.MaxEntries:N0} (2^28)");
        }
    }

    private static RefusalException Exceeded(string limit) => new(null, $"{limit}; save the matrix to a file of its own");
}
