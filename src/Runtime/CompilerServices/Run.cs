using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TraceBounds.CompilerServices;

/// <summary>
/// For generated code: a run of rows. It maps the series y that enters it to a + b·y/(1 − c·y), and has the share J of
/// the traces. Each of the four is a power series in λ with M coefficients.
/// </summary>
/// <typeparam name="T"><see cref="double"/>, or a vector with one run in each lane.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Run<T>
    where T : struct
{
    private const int SeriesCount = 7;

    private readonly ref T first;

    internal Run(Span<T> storage)
        : this(ref MemoryMarshal.GetReference(storage), (int)((uint)storage.Length / SeriesCount))
    {
    }

    private Run(ref T first, int order)
    {
        this.first = ref first;
        Order = order;
    }

    /// <summary>The coefficients of a, from λ to λ^M.</summary>
    public Span<T> A => Series(0);

    /// <summary>The coefficients of b, from λ^0 to λ^(M−1). An <see cref="IFusedKernel"/> keeps w = b/(1 + a) here instead.</summary>
    public Span<T> B => Series(1);

    /// <summary>The coefficients of c, from λ^0 to λ^(M−1).</summary>
    public Span<T> C => Series(2);

    /// <summary>The coefficients of J, from λ to λ^M.</summary>
    public Span<T> J => Series(3);

    /// <summary>Room for the series x, which does not outlive a step.</summary>
    internal Span<T> X => Series(4);

    /// <summary>Room for the series p and s.</summary>
    internal Span<T> P => Series(5);

    internal int Order { get; }

    /// <summary>All of the run's series, back to back.</summary>
    internal Span<T> Storage => MemoryMarshal.CreateSpan(ref first, Length(Order));

    /// <summary>The run's memory as a struct: the series a, b, c and J in that order, and room for three more.</summary>
    /// <typeparam name="TFields">A struct of 7·M fields of type <typeparamref name="T"/>.</typeparam>
    /// <returns>A reference to the run's own memory.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The struct is larger than the run.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref TFields Overlay<TFields>()
        where TFields : struct =>
        ref Unsafe.As<T, TFields>(ref MemoryMarshal.GetReference(Storage[..(Unsafe.SizeOf<TFields>() / Unsafe.SizeOf<T>())]));

    internal static int Length(int order) => SeriesCount * order;

    /// <summary>The same memory as another type of the same size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Run<TOther> As<TOther>()
        where TOther : struct => new(ref Unsafe.As<T, TOther>(ref first), Order);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<T> Series(int index) => MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, index * Order), Order);
}
