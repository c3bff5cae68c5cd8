using TraceBounds.CompilerServices;

namespace TraceBounds.Traces.Kernels;

/// <summary>Takes rows from a source whose type is known only to the code that opens it.</summary>
internal interface IRowSink
{
    void Take<TRows>(scoped ref TRows source, int count)
        where TRows : struct, IRows;
}
