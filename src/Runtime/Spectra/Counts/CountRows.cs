using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TraceBounds.Reduction;

namespace TraceBounds.Spectra.Counts;

/// <summary>
/// A qd array as the count kernel wants it: as doubles, scaled to just below 1. A stored array is scaled and squared as it is read,
/// so that it needs no second copy; any other is written out once.
/// </summary>
internal sealed unsafe class CountRows
{
    private readonly double[] diagonal;
    private readonly double[] offDiagonal;
    private readonly bool needsSquaring;
    private readonly double firstScale = 1;
    private readonly double secondScale = 1;

    /// <summary>For a matrix that is not zero.</summary>
    public CountRows(ReducedMatrix matrix, Factorisation side)
    {
        QdArray qd = matrix.Qd.On(side);

        // One bit more than the headroom covers a pivot that rounding has put above the largest entry.
        int boundBits = (int)((Unbounded)matrix.Range.Largest).Log2 + 1;
        int scaleBits = -boundBits - (CountKernel.HeadroomBits / qd.Degree) - 1;
        Exponent = scaleBits * qd.Degree;
        if (qd.IsStored)
        {
            (diagonal, offDiagonal, needsSquaring) = (matrix.Diagonal, matrix.OffDiagonal, qd.Degree == 2);
            (firstScale, secondScale) = Binary.InTwoFactors(scaleBits);
            LargestSquare = needsSquaring ? Unbounded.Square(matrix.Range.Largest) : matrix.Range.Largest;
        }
        else
        {
            (diagonal, offDiagonal) = WriteOut(qd, Exponent);
            LargestSquare = ((Unbounded)Magnitudes.Of(diagonal).With(Magnitudes.Of(offDiagonal)).Largest).ScaleB(-Exponent);
        }
    }

    public int Size => diagonal.Length;

    /// <summary>The rows are the array's times 2 to this power.</summary>
    public int Exponent { get; }

    /// <summary>The largest q or e, unscaled. The largest eigenvalue is not below it, apart from one rounding.</summary>
    public Unbounded LargestSquare { get; }

    /// <summary>Writes the q of some rows and the e after each, none of them below <paramref name="floor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read<TLanes>(int start, int count, double floor, double* q, double* e)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        // The last row has no e after it.
        int besides = Math.Min(count, offDiagonal.Length - start);
        e[count - 1] = floor;
        Prepare<TLanes>(diagonal.AsSpan(start, count), floor, q);
        Prepare<TLanes>(offDiagonal.AsSpan(start, besides), floor, e);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double[] Q, double[] E) WriteOut(in QdArray qd, int exponent)
    {
        double[] q = GC.AllocateUninitializedArray<double>(qd.Size), e = GC.AllocateUninitializedArray<double>(qd.Size - 1);
        QdReader reader = qd.Read();
        for (int i = 0; i < q.Length; i++)
        {
            reader.Next(out Unbounded square, out Unbounded before);
            q[i] = square.ToDouble(exponent);
            if (i > 0)
            {
                e[i - 1] = before.ToDouble(exponent);
            }
        }

        return (q, e);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prepare<TLanes>(ReadOnlySpan<double> values, double floor, double* destination)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ReadOnlySpan<TLanes> vectors = MemoryMarshal.Cast<double, TLanes>(values);
        Prepare(vectors, floor, (TLanes*)destination);
        int done = vectors.Length * TLanes.Count;
        if (done < values.Length)
        {
            Prepare(MemoryMarshal.Cast<double, Lanes1>(values[done..]), floor, (Lanes1*)(destination + done));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Prepare<TLanes>(ReadOnlySpan<TLanes> values, double floor, TLanes* destination)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes first = TLanes.Broadcast(firstScale), second = TLanes.Broadcast(secondScale), least = TLanes.Broadcast(floor);
        bool squares = needsSquaring;
        foreach (TLanes value in values)
        {
            TLanes scaled = value * first * second;
            *destination++ = TLanes.Max(squares ? scaled * scaled : scaled, least);
        }
    }
}
