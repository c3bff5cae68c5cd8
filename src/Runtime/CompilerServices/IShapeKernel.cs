using System.ComponentModel;
using System.Runtime.Intrinsics;

namespace TraceBounds.CompilerServices;

/// <summary>
/// For generated code: the two stages for one shape at each vector width, with one matrix in each lane. They check nothing and throw
/// nothing; the runtime judges the result. Here n is the shorter side.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShapeKernel
{
    /// <summary>The rows of each matrix.</summary>
    static abstract int Rows { get; }

    /// <summary>The columns of each matrix.</summary>
    static abstract int Columns { get; }

    /// <summary>Reduces a matrix to a qd array.</summary>
    /// <param name="source">The first of the entries, which lie row by row.</param>
    /// <param name="work">Room for as many entries. It may be the source, which is otherwise left as it is.</param>
    /// <param name="reduced">
    /// Receives q_1, e_1, q_2, … q_n. For a square shape, n numbers follow: the first entry of each column as it was reflected.
    /// </param>
    static abstract void Reduce(ref double source, ref double work, ref double reduced);

    /// <inheritdoc cref="Reduce(ref double, ref double, ref double)"/>
    static abstract void Reduce(ref Vector128<double> source, ref Vector128<double> work, ref Vector128<double> reduced);

    /// <inheritdoc cref="Reduce(ref double, ref double, ref double)"/>
    static abstract void Reduce(ref Vector256<double> source, ref Vector256<double> work, ref Vector256<double> reduced);

    /// <inheritdoc cref="Reduce(ref double, ref double, ref double)"/>
    static abstract void Reduce(ref Vector512<double> source, ref Vector512<double> work, ref Vector512<double> reduced);

    /// <summary>Shifts a qd array by the stationary transform, and finds the traces of the result. It is called only for n > 2.</summary>
    /// <param name="shifted">The shift; room for the least pivot, J_2, J_3 and J_4; and then q_1, e_1, q_2, … q_n.</param>
    static abstract void Trace(ref Vector128<double> shifted);

    /// <inheritdoc cref="Trace(ref Vector128{double})"/>
    static abstract void Trace(ref Vector256<double> shifted);

    /// <inheritdoc cref="Trace(ref Vector128{double})"/>
    static abstract void Trace(ref Vector512<double> shifted);
}
