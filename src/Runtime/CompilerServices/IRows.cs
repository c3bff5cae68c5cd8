using System.ComponentModel;

namespace TraceBounds.CompilerServices;

/// <summary>For generated code: a source of rows. The JIT inlines it into the kernel, so reading overlaps the arithmetic.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRows
{
    /// <summary>Moves on by one row. It checks nothing and throws nothing.</summary>
    /// <typeparam name="T">The type of the run that the kernel was given.</typeparam>
    /// <returns>The row.</returns>
    Row<T> Read<T>()
        where T : struct;
}
