using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>
/// What <see cref="IStages.Reduce"/> has left, and what follows from it without a search. One matrix is reduced in scalars, and is then
/// seen here in every lane.
/// </summary>
/// <typeparam name="TLanes">The lanes of the results.</typeparam>
/// <typeparam name="TStored">The same, or <see cref="Lanes1"/>.</typeparam>
internal readonly unsafe struct Squares<TLanes, TStored>
    where TLanes : unmanaged, ILanes<TLanes>
    where TStored : unmanaged, ILanes<TStored>
{
    /// <summary>A ‖B‖_F² within 2 to ± this power has met no overflow, and no underflow that matters.</summary>
    private const int RangeBits = 400;

    /// <summary>Floats need one above 2 to the negative of this, so that it does not matter if a subnormal one was read as 0.</summary>
    private const int SingleRangeBits = 100;

    /// <summary>Each scaled square is raised by 2 to the negative of this, so that nothing after it underflows.</summary>
    private const int FloorBits = 120;

    /// <summary>‖B‖_F².</summary>
    public readonly TLanes Sum;

    private readonly TStored* first;
    private readonly int count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Squares(TStored* reduced, int count)
    {
        first = reduced;
        this.count = count;
        TLanes sum = Load(reduced);
        for (int i = 1; i < count; i++)
        {
            sum += Load(reduced + (2 * i) - 1) + Load(reduced + (2 * i));
        }

        Sum = sum;
    }

    /// <summary>The power of two at or below <see cref="Sum"/>.</summary>
    public TLanes Unit
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TLanes.And(Sum, Binary.ExponentBits);
    }

    /// <summary>1 in each lane for which the proof holds, and 0 in the others. A NaN or ∞ among the entries shows here too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes InRange(bool isSingle)
    {
        TLanes isNotHuge = TLanes.IfLess(Sum, TLanes.Broadcast(Binary.PowerOfTwo(RangeBits)), TLanes.Broadcast(1), default);
        return TLanes.IfLess(TLanes.Broadcast(Binary.PowerOfTwo(isSingle ? -SingleRangeBits : -RangeBits)), Sum, isNotHuge, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Radius(Shape shape) => TLanes.Sqrt(Sum) * TLanes.Broadcast(shape.RadiusShare);

    /// <summary>Writes the qd array in units of <see cref="Unit"/>, times a sign for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scale(TLanes signs, TLanes* destination)
    {
        // The reciprocal of a power of two, taken on its exponent field.
        TLanes factor = TLanes.SubtractBits(TLanes.Broadcast(Binary.PowerOfTwo(Binary.Bias)), Unit) * signs;
        TLanes floor = TLanes.Broadcast(Binary.PowerOfTwo(-FloorBits)) * signs;
        destination[0] = TLanes.MultiplyAdd(Load(first), factor, floor);
        for (int i = 1; i < count; i++)
        {
            destination[(2 * i) - 1] = TLanes.MultiplyAdd(Load(first + (2 * i) - 1), factor, floor);
            destination[2 * i] = TLanes.MultiplyAdd(Load(first + (2 * i)), factor, floor);
        }

        destination[(2 * count) - 1] = default;
    }

    /// <summary>The two eigenvalues of BᵀB for n ≤ 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ClosedForm(out TLanes lowest, out TLanes highest)
    {
        if (count == 1)
        {
            lowest = highest = Sum;
            return;
        }

        TLanes q1 = Load(first), e = Load(first + 1), q2 = Load(first + 2), gap = q1 + e - q2;
        highest = (Sum + TLanes.Sqrt(TLanes.MultiplyAdd(gap, gap, TLanes.Broadcast(4) * e * q2))) * TLanes.Broadcast(0.5);
        lowest = q1 * q2 / highest;
    }

    /// <summary>
    /// ±1 for a square shape. A reflector from the left has the determinant −1 and turns its column's first entry round, so that entry's
    /// sign is all that counts. Each of the n − 2 from the right adds a factor −1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes DeterminantSign()
    {
        TLanes one = TLanes.Broadcast(1), sign = TLanes.Broadcast(count > 2 && int.IsOddInteger(count) ? -1 : 1);
        for (int j = 0; j < count; j++)
        {
            sign *= TLanes.CopySign(one, Load(first + (2 * count) - 1 + j));
        }

        return sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Load(TStored* square) =>
        typeof(TStored) == typeof(TLanes) ? *(TLanes*)square : TLanes.Broadcast(*(double*)square);
}
