using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Householder;

/// <summary>
/// The reflector I − τvvᵀ of a computed vector v, with τ = 2/vᵀv. It works on whole vectors: v is padded with zeros at both ends, and
/// the rows of a block that share a vector with its own rows must exist. For complex numbers, read ᵀ as the conjugate
/// transpose. docs/proofs/dense.md derives its error.
/// </summary>
internal readonly unsafe struct Reflector<TNumbers, T>
    where TNumbers : unmanaged, INumbers<TNumbers, T>
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>
    /// A part of a column whose squares add up to less than 2 to the negative of this is set to 0, so that τ cannot overflow.
    /// </summary>
    private const int NegligibleBits = 600;

    /// <summary>From this length on, the framework's copy is quicker than a loop.</summary>
    private const int LongColumn = 48;

    private readonly T* v;
    private readonly T minusTau;

    // The zeros of v before its first entry, and the entries from that one on.
    private readonly int lead;
    private readonly int length;

    private Reflector(T* v, T minusTau, int lead, int length)
    {
        this.v = v;
        this.minusTau = minusTau;
        this.lead = lead;
        this.length = length;
    }

    /// <summary>‖v‖, apart from rounding.</summary>
    public double Norm => IsIdentity ? 0 : Math.Sqrt(-2 / T.ToDouble(minusTau));

    private bool IsIdentity
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.ToDouble(minusTau) == 0;
    }

    /// <summary>An application from the left errs by at most this many roundoffs times the Frobenius norm of its block.</summary>
    public static int LeftRoundings(int length) => Roundings(SquaresDepth(length), length);

    /// <summary>The same from the right.</summary>
    public static int RightRoundings(int length) => Roundings(Summation.Depth(length), length);

    /// <summary>Makes the reflector that maps a part of a row or column onto its first entry, and leaves that image in its place.</summary>
    /// <param name="x">The first entry.</param>
    /// <param name="step">From one entry to the next.</param>
    /// <param name="length">The number of entries.</param>
    /// <param name="room">Receives v.</param>
    /// <param name="lead">The zeros to put before v, so that a block's vectors can start on a boundary.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Reflector<TNumbers, T> Annihilate(T* x, nint step, int length, T* room, int lead)
    {
        int end = Summation.Vectors(lead + length, TNumbers.Count) * TNumbers.Count;
        for (int i = 0; i <= lead; i += TNumbers.Count)
        {
            TNumbers.Store(room + i, default);
        }

        TNumbers.Store(room + end - TNumbers.Count, default);
        Move(x + step, step, length - 1, room + lead + 1);

        T alpha = *x, tailSquares = SumOfSquares(room, end);
        if (T.ToDouble(tailSquares) < Binary.PowerOfTwo(-NegligibleBits))
        {
            new Span<T>(room, end).Clear();
            return new(room, minusTau: default, lead, length);
        }

        // The norm takes the sign of α, so that nothing cancels.
        T norm = T.WithPhase(T.Sqrt(T.AddSquare(alpha, tailSquares)), of: alpha);
        T head = room[lead] = alpha + norm;
        *x = -norm;
        return new(room, T.From(-2) / T.AddSquare(head, tailSquares), lead, length);
    }

    /// <summary>Appends this to a trail, if there is one. The first entry of v belongs to the line <paramref name="first"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Reflector<TNumbers, T> KeepIn(Trail<T>? trail, int first)
    {
        if (trail is not null && !IsIdentity)
        {
            trail.Add(first, new(v + lead, length), minusTau);
        }

        return this;
    }

    /// <summary>Reflects each column of a block whose first row belongs to the first entry of v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ApplyLeft(in Block<T> block)
    {
        if (!IsIdentity)
        {
            Reflection<TNumbers, T>.OfColumns(block.Slice(-lead, 0, lead + length, block.Columns), v, minusTau);
        }
    }

    /// <summary>Reflects each row of a block whose first column belongs to the first entry of v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ApplyRight(in Block<T> block)
    {
        if (!IsIdentity)
        {
            Reflection<TNumbers, T>.OfRows(block, v + lead, minusTau);
        }
    }

    // Up to a panel of zeros may come before v.
    private static int SquaresDepth(int length) => Summation.Depth(length + WorkMatrix<T>.Padding - 1, TNumbers.Count);

    /// <summary>See "One reflector" in docs/proofs/dense.md.</summary>
    private static int Roundings(int dotDepth, int length)
    {
        int product = T.ProductRoundings;
        int dot = product + dotDepth, squares = product + SquaresDepth(length);

        // An error in the factor of v counts twice, and vᵀv is at least twice the sum of the squares.
        int factor = (2 * dot) + squares + (2 * (product + 1 + T.QuotientRoundings)) + (2 * product);
        int update = (2 * product) + 3;
        return factor + update;
    }

    /// <summary>Copies entries, and leaves zeros where they were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Move(T* source, nint step, int count, T* destination)
    {
        if (step == 1 && count >= LongColumn)
        {
            new Span<T>(source, count).CopyTo(new Span<T>(destination, count));
            new Span<T>(source, count).Clear();
            return;
        }

        for (int i = 0; i < count; i++, source += step)
        {
            destination[i] = *source;
            *source = default;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T SumOfSquares(T* values, int end)
    {
        int group = Summation.Group(end / TNumbers.Count) * TNumbers.Count;
        TNumbers sum = default;
        for (int start = 0; start < end; start += group)
        {
            TNumbers part = default;
            for (int i = start, stop = Math.Min(end, start + group); i < stop; i += TNumbers.Count)
            {
                part = TNumbers.AddSquare(TNumbers.Load(values + i), part);
            }

            sum += part;
        }

        return TNumbers.First(Summation.Across<TNumbers, T>(sum));
    }
}
