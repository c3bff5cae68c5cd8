using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TraceBounds.CompilerServices;

/// <summary>For generated code: what the recurrence needs from row i of the matrix.</summary>
/// <typeparam name="T"><see cref="double"/>, or a vector with one row in each lane.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Row<T>
    where T : struct
{
    internal Row(T b, T f)
    {
        B = b;
        F = f;
    }

    /// <summary>B̌_i = 1/q_i.</summary>
    public T B { get; }

    /// <summary>F̃_i = e_(i−1)/q_i.</summary>
    public T F { get; }

    /// <summary>The same row as another type of the same size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Row<TOther> As<TOther>()
        where TOther : struct => new(Unsafe.BitCast<T, TOther>(B), Unsafe.BitCast<T, TOther>(F));
}
