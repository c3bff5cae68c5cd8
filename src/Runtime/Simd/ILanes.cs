namespace TraceBounds.Simd;

/// <summary>A vector of doubles. Code that is generic over it exists once and is compiled for each width.</summary>
internal unsafe interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf Negate(TSelf value);

    static abstract TSelf Broadcast(double value);

    /// <summary>Fused where the processor has the instruction, and two roundings elsewhere.</summary>
    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary><see cref="MultiplyAdd"/> in place. The JIT then adds into the sum's register, where it would else copy the sum.</summary>
    static abstract void AddProduct(ref TSelf sum, TSelf left, TSelf right);

    /// <summary>Always rounded once, and very slow where the processor lacks the instruction.</summary>
    static abstract TSelf FusedMultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>Unspecified for NaN, as is <see cref="Max"/>.</summary>
    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Max(TSelf left, TSelf right);

    static abstract TSelf Sqrt(TSelf value);

    static abstract TSelf And(TSelf value, long bits);

    /// <summary>Bit j is set if lane j of <paramref name="left"/> is less, which it never is beside a NaN.</summary>
    static abstract int LessThan(TSelf left, TSelf right);

    /// <summary>In each lane, <paramref name="ifLess"/> where <see cref="LessThan"/> holds, and else the other.</summary>
    static abstract TSelf IfLess(TSelf left, TSelf right, TSelf ifLess, TSelf otherwise);

    /// <summary>The magnitude of <paramref name="value"/> with the sign bit of <paramref name="sign"/>.</summary>
    static abstract TSelf CopySign(TSelf value, TSelf sign);

    /// <summary>
    /// The larger of two bit patterns, exact in the upper half of each lane. NaN and negative numbers come out above
    /// every finite positive number, so one instruction both finds the range and keeps the evidence of bad input.
    /// </summary>
    static abstract TSelf MaxBits(TSelf left, TSelf right);

    /// <summary>
    /// Adds 1 to a lane of <paramref name="tally"/>, which holds whole numbers, where the other two differ in their sign bit.
    /// </summary>
    static abstract TSelf CountSignChange(TSelf tally, TSelf before, TSelf after);

    /// <summary>Adds the exponent field of a positive <paramref name="value"/> to a <paramref name="tally"/> of whole numbers.</summary>
    static abstract TSelf AddExponent(TSelf tally, TSelf value);

    /// <summary>Moves the lowest twelve bits of each lane into its sign and exponent, and clears the rest.</summary>
    static abstract TSelf ShiftIntoExponent(TSelf value);

    /// <summary>The difference of two bit patterns, as whole numbers.</summary>
    static abstract TSelf SubtractBits(TSelf left, TSelf right);

    /// <summary>Lane 0.</summary>
    static abstract double First(TSelf value);

    /// <summary>The last lane.</summary>
    static abstract double Last(TSelf value);

    /// <summary>Each lane moves up by one, and <paramref name="first"/> comes into lane 0.</summary>
    static abstract TSelf ShiftIn(TSelf value, double first);

    /// <summary>0 in each lane that is below the limit.</summary>
    static abstract TSelf ZeroBelow(TSelf value, TSelf limit);

    /// <summary>Lane j is lane j xor <paramref name="distance"/>, which is a constant power of two below <see cref="Count"/>.</summary>
    static abstract TSelf Exchange(TSelf value, int distance);

    /// <summary>Swaps each odd lane of the first vector with the lane before it in the second, which undoes itself.</summary>
    static abstract void Transpose(TSelf first, TSelf second, out TSelf evens, out TSelf odds);

    /// <summary>Lane j is <c>first[j]</c>.</summary>
    static abstract TSelf Load<T>(T* first)
        where T : unmanaged;

    /// <summary>Lane j is <c>first[j * stride]</c>.</summary>
    static abstract TSelf Gather<T>(T* first, nint stride)
        where T : unmanaged;

    /// <summary>The gathers at <paramref name="first"/> and at the next three elements, from loads that bring several at once.</summary>
    static abstract void GatherFour<T>(T* first, nint stride, out TSelf row0, out TSelf row1, out TSelf row2, out TSelf row3)
        where T : unmanaged;
}
