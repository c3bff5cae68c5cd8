using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>Products with one column of doubles, in grouped sums. Zeros pad each column to a multiple of two vectors.</summary>
internal static unsafe class VectorProduct<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Its terms go through <see cref="Summation.Depth(int, int)"/> additions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double* left, double* right, int rows)
    {
        nint group = Summation.Group(Summation.Vectors(rows, TLanes.Count)) * TLanes.Count;
        Plain<TLanes> sum = default;
        for (nint row = 0; row < rows;)
        {
            TLanes part = default;
            for (nint stop = Math.Min(rows, row + group); row < stop; row += TLanes.Count)
            {
                part = TLanes.MultiplyAdd(TLanes.Load(left + row), TLanes.Load(right + row), part);
            }

            sum += new Plain<TLanes>(part);
        }

        return Plain<TLanes>.ToDouble(Summation.Across<Plain<TLanes>, Plain<Lanes1>>(sum));
    }

    /// <summary>y ← y + a·x. The products of a row are summed first, and then added to y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(double* y, Block<double> a, double* x)
    {
        for (nint row = 0; row < a.Rows; row += 2 * TLanes.Count)
        {
            TLanes upper = default, lower = default;
            double* entry = a.First + row;
            for (nint column = 0; column < a.Columns; column++, entry += a.Stride)
            {
                TLanes factor = TLanes.Broadcast(x[column]);
                upper = TLanes.MultiplyAdd(TLanes.Load(entry), factor, upper);
                lower = TLanes.MultiplyAdd(TLanes.Load(entry + TLanes.Count), factor, lower);
            }

            Unsafe.WriteUnaligned(y + row, upper + TLanes.Load(y + row));
            Unsafe.WriteUnaligned(y + row + TLanes.Count, lower + TLanes.Load(y + row + TLanes.Count));
        }
    }

    /// <summary>y ← factor·x, where the two may be the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(double* y, double* x, double factor, int rows)
    {
        for (nint row = 0; row < rows; row += TLanes.Count)
        {
            Unsafe.WriteUnaligned(y + row, TLanes.Load(x + row) * TLanes.Broadcast(factor));
        }
    }
}
