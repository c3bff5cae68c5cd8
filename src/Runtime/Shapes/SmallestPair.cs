using System.Runtime.CompilerServices;
using TraceBounds.Solvers.Vectors;
using TraceBounds.Verification;

namespace TraceBounds.Shapes;

/// <summary>
/// The two vectors of σ_min of one small matrix, on the stack. The looped reduction leaves its reflectors where they can be used again,
/// and the QR sweeps and the check are those of a large matrix. Below, the matrix is read as its transpose if it is wide.
/// </summary>
internal static unsafe class SmallestPair
{
    private const int WaitingRotations = 128;

    /// <summary>Writes each vector whose span is not empty, and returns the larger error of those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Find(Shape shape, ShapeInput matrix, Span<double> left, Span<double> right, int lanes)
    {
        bool isWide = shape.Rows < shape.Columns;
        int n = shape.Count, m = shape.Length / n, longStride = Strips<Lanes2>.Rows(m), shortStride = Strips<Lanes2>.Rows(n);
        int entries = (longStride * (n + 2)) + (shortStride * ((2 * n) + 1));
        double* room = stackalloc double[entries + shape.Length + (3 * n)], work = room + entries;
        new Span<double>(room, entries).Clear();
        Block<double> a = new(room, m, n, longStride), u = a.Slice(0, n, m, 1), residual = a.Slice(0, n + 1, m, 1);
        Block<double> v = new(a.At(0, n + 2), n, 1, shortStride);
        Strips<Lanes2> allLeft = new(v.At(0, 1), n), allRight = new(v.At(0, n + 1), n);

        bool isZero = matrix.CopyScaled(shape, new(work, shape.Length)) is null;
        var stored = new Block<double>(work, shape.Columns, shape.Rows, stride: shape.Columns);
        if (isWide)
        {
            stored.CopyTo(a);
        }
        else
        {
            stored.TransposeTo(a);
        }

        var stages = new LoopedStages(shape.Rows, shape.Columns);
        var reduced = (Lanes1*)(work + shape.Length);
        stages.Reduce((Lanes1*)work, (Lanes1*)work, reduced);
        Span<double> d = stackalloc double[n], e = stackalloc double[n - 1];
        stages.ReadBands((Lanes1*)work, reduced, d, e);
        QrSweeps<Lanes2>.Decompose(d, e, allLeft, allRight, stackalloc Rotation[WaitingRotations], default);
        int least = PlaceOfLeast(d);
        allLeft.CopyColumn(least, u.Column(0));
        allRight.CopyColumn(least, v.Column(0));
        stages.LeadBack((Lanes1*)work, u.Column(0), v.Column(0));

        Span<double> ourLeft = (isWide ? v : u).Column(0), ourRight = (isWide ? u : v).Column(0);
        SignRule.Apply(ourLeft, ourRight);
        var gap = new Gap(double.NegativeInfinity, n == 1 ? double.PositiveInfinity : isZero ? 0 : NextValue(shape, reduced, lanes));
        (double longSine, double shortSine) =
            VectorCheck<Lanes2>.Sines(a, 0, new(u, v, d.Slice(least, 1)), (m > n ? gap.WithZero : gap, gap), residual, default);
        return Math.Max(Deliver(ourLeft, left, isWide ? shortSine : longSine), Deliver(ourRight, right, isWide ? longSine : shortSine));
    }

    private static int PlaceOfLeast(ReadOnlySpan<double> values)
    {
        int least = 0;
        for (int i = 1; i < values.Length; i++)
        {
            least = values[i] <= values[least] ? i : least;
        }

        return least;
    }

    /// <summary>At most the value above σ_min.</summary>
    private static double NextValue(Shape shape, Lanes1* reduced, int lanes)
    {
        Span<Enclosure> values = stackalloc Enclosure[shape.Count];
        LaneWidth.Dispatch<ValueSearch, bool>(lanes, new(shape, reduced, values, tolerance: 0));
        return values[^2].Lower;
    }

    private static double Deliver(ReadOnlySpan<double> vector, Span<double> destination, double error)
    {
        vector[..(destination.IsEmpty ? 0 : vector.Length)].CopyTo(destination);
        return destination.IsEmpty ? 0 : error;
    }
}
