using System.Buffers;

namespace TraceBounds.Work;

/// <summary>Work space from the shared pool, with whatever its last user left in it.</summary>
internal readonly ref struct Rented<T>(int length)
{
    private readonly T[] array = ArrayPool<T>.Shared.Rent(length);

    public Span<T> Span => array.AsSpan(0, length);

    public void Dispose() => ArrayPool<T>.Shared.Return(array);
}
