using System.Runtime.InteropServices;

namespace TraceBounds.Work;

/// <summary>Native memory of any length that is not cleared, with room for one more vector after it.</summary>
internal readonly unsafe struct NativeBuffer<T>(long length) : IDisposable
    where T : unmanaged
{
    public T* First { get; } = (T*)NativeMemory.Alloc(checked((nuint)(length + WorkMatrix<T>.Overhang)), (nuint)sizeof(T));

    public void Dispose() => NativeMemory.Free(First);
}
