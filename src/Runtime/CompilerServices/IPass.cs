using System.ComponentModel;

namespace TraceBounds.CompilerServices;

/// <summary>For generated code: the optional parts of a kernel. The JIT compiles each choice on its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPass
{
    /// <summary>Whether the rows before the run still matter, so that b and c have to be carried.</summary>
    static abstract bool Coupled { get; }

    /// <summary>Whether J_2 … J_(M−1) are wanted as well as J_1 and J_M.</summary>
    static abstract bool EveryOrder { get; }
}
