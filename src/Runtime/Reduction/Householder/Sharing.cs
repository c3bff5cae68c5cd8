namespace TraceBounds.Reduction.Householder;

/// <summary>Decides whether threads share a block. Its lines are worked on independently, so that changes no bit.</summary>
internal static class Sharing
{
    /// <summary>A block of fewer bytes is done sooner than a thread wakes.</summary>
    private const int MinBytes = 1 << 20;

    public static unsafe int Threads<T>(in Block<T> block, int parallelism)
        where T : unmanaged => (long)block.Rows * block.Columns * sizeof(T) < MinBytes ? 1 : parallelism;
}
