namespace TraceBounds.Tool.Reading;

/// <summary>Beyond these, an input is refused at once.</summary>
internal static class InputLimits
{
    /// <summary>The two bands of this many rows take 1.6 GB.</summary>
    public const int MaxRows = 100_000_000;

    /// <summary>A line is held whole, so a file without line ends must not fill the memory.</summary>
    public const int MaxLineMegabytes = 16;
    public const int MaxLineLength = MaxLineMegabytes << 20;

    /// <summary>A file with more text than this above its numbers is hardly a table.</summary>
    public const int MaxTitleLines = 1000;

    /// <summary>Rows that a sparse file declares but gives no entry for. They would take memory that nothing read accounts for.</summary>
    public const int MaxEmptyRows = 1_000_000;

    /// <summary>Held dense or as bands, this many doubles take 2 GB, and the reduction needs as much again.</summary>
    public const int MaxEntries = 1 << 28;

    /// <summary>These take 3 GB as they are read, and their factorisation would take far more.</summary>
    public const int MaxSparseEntries = 1 << 27;

    public const string SparseAdvice =
        "a larger matrix must be real and sparse, with at most 2^27 entries, in a Matrix Market coordinate file, a .npz or a .mat file";

    public static void RequireRows(long rows, long? line) => RequireSide(rows, "rows", line);

    public static void RequireColumns(long columns, long? line) => RequireSide(columns, "columns", line);

    public static bool FitsDense(long rows, long columns) => Math.BigMul(rows, columns) <= MaxEntries;

    /// <summary>Refuses a sparse file whose entries, with their mirror images, are too few to account for its sides.</summary>
    public static void RequireFilled(long rows, long columns, long entries, long? line)
    {
        long empty = Math.Max(rows, columns) - entries;
        if (empty > MaxEmptyRows)
        {
            string fault = $"at least {empty:N0} {(rows >= columns ? "rows" : "columns")} have no entry (the limit is {MaxEmptyRows:N0})";
            throw new RefusalException(line, rows == columns ? $"the matrix is singular: {fault}" : $"{fault}; leave them out");
        }
    }

    public static void RequireDense(long rows, long columns, long? line)
    {
        if (!FitsDense(rows, columns))
        {
            throw TooLarge($"the {rows:N0}×{columns:N0} matrix", line);
        }
    }

    public static RefusalException TooLarge(string subject, long? line) => new(
        line,
        $"{subject} has to be held dense, and has more entries than the limit of {MaxEntries:N0} (2^28); "
        + SparseAdvice);

    public static void RequireSparse(long entries, long? line)
    {
        if (entries > MaxSparseEntries)
        {
            throw new RefusalException(line, $"the sparse matrix has more entries than the limit of {MaxSparseEntries:N0} (2^27)");
        }
    }

    private static void RequireSide(long count, string name, long? line)
    {
        if (count is < 1 or > MaxRows)
        {
            string cause = count < 1 ? $"the matrix has no {name}" : $"{count:N0} {name} are more than the limit of {MaxRows:N0}";
            throw new RefusalException(line, cause);
        }
    }
}
