using System.Numerics;
using TraceBounds.Reduction.Householder;
using TraceBounds.Tests.Oracles;

namespace TraceBounds.Tests.Radii;

/// <summary>What a stage has left, by the columns of its square part, with the radius from the code and that from the proof.</summary>
internal sealed record Outcome(Dyadic[][] Result, double Radius, double Proved);

/// <summary>Runs the stages of an orthogonal reduction in one precision, and evaluates docs/proofs/dense.md on what they leave.</summary>
internal abstract class Stages
{
    public static Stages Of(Precision precision, ReductionOptions options) => precision == Precision.Double
        ? new In<Plain<Lanes1>>(options.PlainReducer, new(precision, options.Lanes), options, entry => entry.Value.Value)
        : new In<Doubled<Lanes1>>(
            options.ExtendedReducer, new(precision, options.Lanes), options, entry => (Dyadic)entry.High.Value + entry.Low.Value);

    /// <summary>Each entry x is given the imaginary part x², and the result holds the moduli.</summary>
    public static Stages OfComplex(ReductionOptions options) => new In<Complexes<Lanes1>>(
        options.ComplexReducer,
        new(Precision.Double, options.Lanes, IsComplex: true),
        options,
        z => Complex.Abs(new(z.Real.Value, z.Imaginary.Value)))
    {
        Entry = x => new(new(x), new(x * x)),
    };

    /// <summary>Options with which every matrix of doubles takes panels if it has the columns for one, or none does.</summary>
    public static ReductionOptions Options(int lanes, bool panels = false) =>
        new(1) { Lanes = lanes, PanelsFrom = (panels ? Proof.PanelWidth : int.MaxValue, 0) };

    public abstract Outcome Triangulate(Band a);

    public abstract Outcome Bidiagonalise(Band a);

    /// <summary>The second stage starts from the result of the first.</summary>
    public abstract (Outcome Triangle, Outcome Chase) ReduceBand(Band a);

    /// <summary>The radius of the whole tree, if each of its stages gives the radius of the proof.</summary>
    public abstract double ProvedForTree(Band a);

    private sealed class In<T>(Reducer<T> reducer, Proof proof, ReductionOptions options, Func<T, Dyadic> exact) : Stages
        where T : unmanaged, INumbers<T, T>
    {
        public Func<double, T> Entry { get; init; } = T.From;

        private int Width => proof.Width;

        public override Outcome Triangulate(Band a) => OnCopy(a, Triangulate);

        public override Outcome Bidiagonalise(Band a) => OnCopy(a, Bidiagonalise);

        public override (Outcome Triangle, Outcome Chase) ReduceBand(Band a)
        {
            using BandStorage<T> band = new(a.Rows, a.Columns, a.Bands);
            Write(a, 0, band.Block);
            double radius = reducer.TriangulateBand(band.Block, a.Below, a.Above);
            Outcome triangle = Read(band.Block, a.Bands, radius, _ => a.Below == 0 ? 0 : proof.Left(a.Below + 1));
            radius = reducer.Chase(band.Block, a.Bands, default);
            return (triangle, Read(band.Block, bands: 1, radius, j => Sweep(j, a.Columns, a.Bands)));
        }

        public override double ProvedForTree(Band a)
        {
            var proved = new StandInReducer<T>(block => Triangulate(block).Proved, block => Bidiagonalise(block).Proved);
            return new TallTree<T>(proved, a.Columns, options)
                .Reduce(a.Rows, (first, block) => Write(a, first, block), new double[a.Columns], new double[a.Columns - 1], default);
        }

        private void Write(Band a, int firstRow, Block<T> block)
        {
            for (int j = 0; j < block.Columns; j++)
            {
                for (int i = Math.Max(firstRow, j - a.Above); i < firstRow + block.Rows && i <= j + a.Below; i++)
                {
                    block[i - firstRow, j] = Entry(a.Entries[i, j].Real);
                }
            }
        }

        private Outcome OnCopy(Band a, Func<Block<T>, Outcome> stage)
        {
            using WorkMatrix<T> copy = new(a.Rows, a.Columns);
            Write(a, 0, copy.Block);
            return stage(copy.Block);
        }

        private bool TakesPanels(Block<T> a) => proof.Precision == Precision.Double && a.Columns >= options.PanelsFrom.Columns;

        /// <summary>A sweep costs one reflector from each side. The last two rows, and a bidiagonal matrix, need none.</summary>
        private int Sweep(int j, int size, int bands) => bands > 1 && j < size - 2 ? proof.Left(bands) + proof.Right(bands) : 0;

        /// <summary>A panel is charged at its first row. Each side of the matrix is padded to a multiple of 16.</summary>
        private int Panel(int j, int side, int skipped = 0) => j % Width == 0 ? proof.Panel(((side + 15) & -16) - j - skipped) : 0;

        private Outcome Triangulate(Block<T> a) =>
            Read(a, a.Columns, reducer.Triangulate(a, 1, default), j => TakesPanels(a) ? Panel(j, a.Rows) : proof.Left(a.Rows - j));

        private Outcome Bidiagonalise(Block<T> a)
        {
            if (!TakesPanels(a))
            {
                int Step(int j) => proof.Left(a.Rows - j) + (j < a.Columns - 2 ? proof.Right(a.Columns - j - 1) : 0);
                return Read(a, bands: 1, reducer.Bidiagonalise(a, 1, default), Step);
            }

            // The panels' N_j belong to the band. The chase works on a copy of it, so the band is still in place when the chase reports.
            int Panels(int j) => Panel(j, a.Rows) + (j + Width < a.Columns ? Panel(j, a.Columns, skipped: Width) : 0);
            double ofPanels = 0;
            var watcher = new Watcher(() => ofPanels = Read(a, Width, radius: 0, Panels).Proved);
            double radius = reducer.Bidiagonalise(a, 1, new WorkMonitor(watcher, default));
            Outcome chase = Read(a, bands: 1, radius, j => Sweep(j, a.Columns, Width));
            return chase with { Proved = ofPanels + chase.Proved };
        }

        private Outcome Read(Block<T> a, int bands, double radius, Func<int, int> c)
        {
            Dyadic[][] result = [.. Enumerable.Range(0, a.Columns)
                .Select(j => Enumerable.Range(0, a.Columns).Select(i => i <= j && j - i <= bands ? exact(a[i, j]) : 0).ToArray())];
            return new(result, radius, proof.AddUp(result, c));
        }
    }

    private sealed class Watcher(Action look) : IProgress<double>
    {
        public void Report(double value) => look();
    }
}

/// <summary>Gives a <see cref="TallTree{T}"/> radii that a test chooses.</summary>
internal sealed class StandInReducer<T>(Func<Block<T>, double> triangulate, Func<Block<T>, double> bidiagonalise) : Reducer<T>
    where T : unmanaged, INumbers<T, T>
{
    public override double Triangulate(Block<T> a, int parallelism, WorkMonitor monitor, Trail<T> kept) => triangulate(a);

    public override double Bidiagonalise(Block<T> a, int parallelism, WorkMonitor monitor, OrthogonalFactors<T> kept) => bidiagonalise(a);

    public override double TriangulateBand(Block<T> band, int below, int above) => throw new NotSupportedException();

    public override double Chase(Block<T> band, int bands, WorkMonitor monitor, OrthogonalFactors<T> kept) =>
        throw new NotSupportedException();

    public override Trail<T> NewTrail() => throw new NotSupportedException();
}
