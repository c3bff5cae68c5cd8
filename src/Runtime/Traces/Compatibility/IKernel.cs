using System.ComponentModel;
using System.Runtime.Intrinsics;

namespace TraceBounds.CompilerServices;

/// <summary>For code that version 0.1.0 generated: the recurrence at each vector width, on rows that lie in memory.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel
{
    /// <summary>Appends rows to a run. It checks nothing and throws nothing; the runtime judges the result.</summary>
    /// <typeparam name="TPass">The optional parts to compute.</typeparam>
    /// <param name="rows">The rows, in order.</param>
    /// <param name="run">The run to extend.</param>
    static abstract void Append<TPass>(ReadOnlySpan<Row<double>> rows, Run<double> run)
        where TPass : struct, IPass;

    /// <inheritdoc cref="Append{TPass}(ReadOnlySpan{Row{double}}, Run{double})"/>
    static abstract void Append<TPass>(ReadOnlySpan<Row<Vector128<double>>> rows, Run<Vector128<double>> run)
        where TPass : struct, IPass;

    /// <inheritdoc cref="Append{TPass}(ReadOnlySpan{Row{double}}, Run{double})"/>
    static abstract void Append<TPass>(ReadOnlySpan<Row<Vector256<double>>> rows, Run<Vector256<double>> run)
        where TPass : struct, IPass;

    /// <inheritdoc cref="Append{TPass}(ReadOnlySpan{Row{double}}, Run{double})"/>
    static abstract void Append<TPass>(ReadOnlySpan<Row<Vector512<double>>> rows, Run<Vector512<double>> run)
        where TPass : struct, IPass;
}
