using System.Runtime.CompilerServices;

namespace TraceBounds.Reduction.Elimination;

/// <summary>Adds up the bound on a factorisation's error as its fronts go by. docs/proofs/sparse.md derives it.</summary>
internal sealed unsafe class FactorError<T>
    where T : unmanaged, IReals<T, T>
{
    private readonly SymmetricForm form;

    // For each column of the factor: ζ_i = √(e_i/w_i), and row i of |U||D|⁻¹|U|ᵀζ so far.
    private readonly (double Zeta, double Sum)[] ofRows;

    // The same for the rows of one front.
    private readonly double[] zeta;
    private readonly double[] sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FactorError(SymmetricForm form, double shift)
    {
        this.form = form;
        FrontTree tree = form.Fronts;
        (ofRows, zeta, sums) = (new (double, double)[form.Size], new double[tree.LargestFront], new double[tree.LargestFront]);
        for (int i = 0; i < form.Size; i++)
        {
            ofRows[i].Zeta = Math.Sqrt(FrontKernel.ErrorShare<T>(tree.Additions[i]) / form.Weight(tree.Order[i], shift));
        }
    }

    /// <inheritdoc cref="Inertia.NeededGuard"/>
    public double NeededGuard =>
        FrontKernel.Guard(ofRows.Aggregate(0.0, (most, row) => Math.Max(most, row.Zeta * row.Sum)), form.EntryShare);

    /// <summary>Takes in the first columns of a front, as <see cref="FrontKernel{TReals, T}"/> has left them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(in Block<T> front, int pivots, ReadOnlySpan<int> rows)
    {
        Span<double> ownZeta = zeta.AsSpan(0, rows.Length), ownSums = sums.AsSpan(0, rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            (ownZeta[i], ownSums[i]) = ofRows[rows[i]];
        }

        for (int k = 0; k < pivots; k++)
        {
            T* column = front.At(0, k);
            double dot = 0;
            for (int i = k; i < ownZeta.Length; i++)
            {
                dot += Math.Abs(T.ToDouble(column[i])) * ownZeta[i];
            }

            dot /= Math.Abs(T.ToDouble(column[k]));
            for (int i = k; i < ownSums.Length; i++)
            {
                ownSums[i] += Math.Abs(T.ToDouble(column[i])) * dot;
            }
        }

        for (int i = 0; i < rows.Length; i++)
        {
            ofRows[rows[i]].Sum = ownSums[i];
        }
    }
}
