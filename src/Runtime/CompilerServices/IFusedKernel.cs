using System.ComponentModel;
using System.Runtime.Intrinsics;

namespace TraceBounds.CompilerServices;

/// <summary>For generated code: the recurrence at each vector width, fused with the source of its rows.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFusedKernel
{
    /// <summary>Appends rows to a run. It checks nothing and throws nothing; the runtime judges the result.</summary>
    /// <typeparam name="TPass">The optional parts to compute.</typeparam>
    /// <typeparam name="TRows">The source's type.</typeparam>
    /// <param name="source">Gives the rows, and is left after the last.</param>
    /// <param name="count">The number of rows.</param>
    /// <param name="run">The run to extend.</param>
    static abstract void Append<TPass, TRows>(ref TRows source, int count, Run<double> run)
        where TPass : struct, IPass
        where TRows : struct, IRows;

    /// <inheritdoc cref="Append{TPass, TRows}(ref TRows, int, Run{double})"/>
    static abstract void Append<TPass, TRows>(ref TRows source, int count, Run<Vector128<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows;

    /// <inheritdoc cref="Append{TPass, TRows}(ref TRows, int, Run{double})"/>
    static abstract void Append<TPass, TRows>(ref TRows source, int count, Run<Vector256<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows;

    /// <inheritdoc cref="Append{TPass, TRows}(ref TRows, int, Run{double})"/>
    static abstract void Append<TPass, TRows>(ref TRows source, int count, Run<Vector512<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows;
}
