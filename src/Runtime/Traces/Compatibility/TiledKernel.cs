using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TraceBounds.CompilerServices;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces.Compatibility;

/// <summary>Runs a kernel of version 0.1.0, which reads its rows from memory, on one tile after another.</summary>
internal readonly unsafe struct TiledKernel<TKernel> : IFusedKernel
    where TKernel : struct, IKernel
{
    public static void Append<TPass, TRows>(ref TRows source, int count, Run<double> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => InTiles(ref source, count, run, &TKernel.Append<TPass>);

    public static void Append<TPass, TRows>(ref TRows source, int count, Run<Vector128<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => InTiles(ref source, count, run, &TKernel.Append<TPass>);

    public static void Append<TPass, TRows>(ref TRows source, int count, Run<Vector256<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => InTiles(ref source, count, run, &TKernel.Append<TPass>);

    public static void Append<TPass, TRows>(ref TRows source, int count, Run<Vector512<double>> run)
        where TPass : struct, IPass
        where TRows : struct, IRows => InTiles(ref source, count, run, &TKernel.Append<TPass>);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void InTiles<TRows, T>(ref TRows source, int count, Run<T> run, delegate*<ReadOnlySpan<Row<T>>, Run<T>, void> append)
        where TRows : struct, IRows
        where T : unmanaged
    {
        Span<Row<T>> room = Scratch.Align<Row<T>>(stackalloc byte[Scratch.Bytes<Row<T>>(Tile.Rows)]);
        TRows rows = source;
        for (; count > 0; count -= Tile.Rows)
        {
            Span<Row<T>> tile = room[..Math.Min(Tile.Rows, count)];
            foreach (ref Row<T> row in tile)
            {
                row = rows.Read<T>();
            }

            append(tile, run);
        }

        source = rows;
    }
}
