namespace TraceBounds.Reduction.Householder;

/// <summary>
/// Reduces a large matrix of real or complex doubles a panel at a time. Reflectors from the two sides cannot be gathered into panels on
/// the way to a bidiagonal matrix, so it makes a band first and then chases that.
/// </summary>
/// <param name="least">A smaller matrix takes one reflector at a time. The columns make at least one panel.</param>
internal sealed unsafe class PanelReducer<TLanes, TNumbers, T>((int Columns, int Entries) least) : Reducer<TNumbers, T>
    where TLanes : unmanaged, ILanes<TLanes>
    where TNumbers : unmanaged, INumbers<TNumbers, T>
    where T : unmanaged, INumbers<T, T>
{
    /// <summary>The chase takes about as long as the panels would for a matrix with so many columns.</summary>
    private const double ChaseColumns = 150;

    private static int Width => PanelReflector<TLanes, TNumbers, T>.Width;

    public override double Triangulate(Block<T> a, int parallelism, WorkMonitor monitor, Trail<T>? kept = null)
    {
        if (IsSmall(a))
        {
            return base.Triangulate(a, parallelism, monitor, kept);
        }

        Block<T> padded = Padded(a);
        using PanelReflector<TLanes, TNumbers, T> reflector = new(padded.Rows, parallelism);
        for (int j = 0; j < a.Columns; j += Width)
        {
            monitor.Report(ShareDone(a, j));
            ReflectColumns(reflector, padded.From(j, j), kept, j);
        }

        return Radius.Of(a, bands: a.Columns, j => j % Width == 0 ? Roundings(padded.Rows - j) : 0);
    }

    public override double Bidiagonalise(Block<T> a, int parallelism, WorkMonitor monitor, OrthogonalFactors<T>? kept = null)
    {
        if (IsSmall(a))
        {
            return base.Bidiagonalise(a, parallelism, monitor, kept);
        }

        double panelShare = a.Columns / (a.Columns + ChaseColumns);
        double radius = ReduceToBand(a, parallelism, monitor.Part(0, panelShare), kept);

        // The chase goes over the band once for each row, so it gets a copy that fits the cache.
        using BandStorage<T> band = new(a.Columns, a.Columns, Width);
        CopyBand(a, band.Block, Width);
        radius += Chase(band.Block, Width, monitor.Part(panelShare, 1), kept);
        CopyBand(band.Block, a, bands: 1);
        return radius;
    }

    private bool IsSmall(in Block<T> a) => a.Columns < least.Columns || (long)a.Rows * a.Columns < least.Entries;

    private static int Roundings(int length) => PanelReflector<TLanes, TNumbers, T>.Roundings(length);

    private static Block<T> Padded(in Block<T> a) => a.Slice(0, 0, WorkMatrix<T>.Pad(a.Rows), WorkMatrix<T>.Pad(a.Columns));

    private static double ReduceToBand(Block<T> a, int parallelism, WorkMonitor monitor, OrthogonalFactors<T>? kept)
    {
        Block<T> padded = Padded(a);
        using PanelReflector<TLanes, TNumbers, T> reflector = new(padded.Rows, parallelism);
        using WorkMatrix<T> transposed = new(padded.Columns, Width);
        for (int j = 0; j < a.Columns; j += Width)
        {
            monitor.Report(ShareDone(a, j));
            ReflectColumns(reflector, padded.From(j, j), kept?.Left, j);
            if (j + Width < a.Columns)
            {
                ReflectRows(reflector, padded.From(j, j + Width), transposed.Block, kept?.Right, j + Width);
            }
        }

        int OfBothSides(int j) => Roundings(padded.Rows - j) + (j + Width < a.Columns ? Roundings(padded.Columns - j - Width) : 0);
        return Radius.Of(a, bands: Width, j => j % Width == 0 ? OfBothSides(j) : 0);
    }

    private static void ReflectColumns(PanelReflector<TLanes, TNumbers, T> reflector, in Block<T> rest, Trail<T>? kept, int first)
    {
        reflector.Factor(rest.Slice(0, 0, rest.Rows, Width), kept, first);
        reflector.ApplyLeft(rest.From(0, Width));
    }

    private static void ReflectRows(
        PanelReflector<TLanes, TNumbers, T> reflector, in Block<T> rest, in Block<T> room, Trail<T>? kept, int first)
    {
        Block<T> panel = room.Slice(0, 0, rest.Columns, Width);
        rest.Slice(0, 0, Width, rest.Columns).TransposeTo(panel);
        reflector.Factor(panel, kept, first);

        // Only the triangle is read again; the rest of these rows counts as zero.
        panel.Slice(0, 0, Width, Width).TransposeTo(rest);
        reflector.ApplyRight(rest.From(Width, 0));
    }

    private static void CopyBand(in Block<T> source, in Block<T> destination, int bands)
    {
        for (int column = 0; column < source.Columns; column++)
        {
            int top = Math.Max(0, column - bands), rows = column - top + 1;
            source.Slice(top, column, rows, 1).Column(0).CopyTo(destination.Slice(top, column, rows, 1).Column(0));
        }
    }
}
