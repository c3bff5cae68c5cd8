using System.Runtime.CompilerServices;
using Number = TraceBounds.Arithmetic.Complexes<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction.Householder;

/// <summary>What a panel needs besides real products, for columns whose entries are pairs of a real and an imaginary part.</summary>
internal static unsafe class ComplexColumns<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Writes i times a column into the next one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AppendTurned(in Block<double> columns, int column)
    {
        Block<Number> a = columns.As<Number>();
        for (int row = 0; row < a.Rows; row += TLanes.Count)
        {
            Complexes<TLanes>.Store(a.At(row, column + 1), Complexes<TLanes>.TimesI(Complexes<TLanes>.Load(a.At(row, column))));
        }
    }

    /// <summary>
    /// Each pair of columns holds the products p and q with the real parts of z and of iz. They become w = p + iq, which is the
    /// product with the conjugate of z, and −iw.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void JoinParts(in Block<double> columns)
    {
        Block<Number> a = columns.As<Number>();
        for (int column = 0; column < a.Columns; column += 2)
        {
            for (int row = 0; row < a.Rows; row += TLanes.Count)
            {
                Number* p = a.At(row, column), q = p + a.Stride;
                Complexes<TLanes> w = Complexes<TLanes>.Load(p) + Complexes<TLanes>.TimesI(Complexes<TLanes>.Load(q));
                Complexes<TLanes>.Store(p, w);
                Complexes<TLanes>.Store(q, -Complexes<TLanes>.TimesI(w));
            }
        }
    }
}
