using TraceBounds.Matrices;
using TraceBounds.Reduction.Elimination;
using Extended = TraceBounds.Arithmetic.Doubled<TraceBounds.Simd.Lanes1>;

namespace TraceBounds.Reduction;

/// <summary>A checked copy of a sparse matrix, scaled so that its largest entry is near 1. It never changes.</summary>
/// <param name="Rows">Its rows.</param>
/// <param name="Columns">Its columns, which are the same object if it is symmetric.</param>
/// <param name="Map">The way back to the input.</param>
internal sealed record SparseMatrix(SparseLines Rows, SparseLines Columns, ValueMap Map)
{
    public int Count => Math.Min(Rows.Count, Columns.Count);

    public bool IsSymmetric => ReferenceEquals(Rows, Columns);

    /// <summary>Lines of zeros leave no more than so many values that are not 0.</summary>
    public int MaxRank { get; } = Math.Min(Rows.FilledLines, Columns.FilledLines);

    /// <summary>Whether the products of the rows are the smaller matrix, or for a square one the sparser.</summary>
    public bool UsesRowProducts => Rows.Count == Columns.Count ? Gram.Cost(Columns) < Gram.Cost(Rows) : Rows.Count < Columns.Count;

    public static SparseMatrix Scaled(SparseLines rows, SparseLines columns)
    {
        int exponent = rows.Entries == 0 ? 0 : Math.ILogB(rows.Range.Largest);
        SparseLines Scale(SparseLines lines) => lines.Select((_, _, value) => Extended.From(Binary.ScaleB(value, -exponent)));
        SparseLines scaled = Scale(rows);
        return new(scaled, ReferenceEquals(rows, columns) ? scaled : Scale(columns), new() { Scale = ValueMap.PowerOfTwo(exponent) });
    }

    /// <summary>With each column that is not zero at the length 1, as in <see cref="ScaledMatrix.WithUnitColumns"/>.</summary>
    public static SparseMatrix WithUnitColumns(SparseLines columns)
    {
        (int[] bits, double[] factors) =
            ScaledMatrix.UnitFactors(columns.Count, visit => columns.ForEach((column, _, value) => visit(column, value)));
        SparseLines unit = columns.Select((j, _, value) => Extended.From(Binary.ScaleB(value, -bits[j])) * Extended.From(factors[j]));
        return new(unit.Transposed(), unit, new() { Scale = ScaledMatrix.UnitScale });
    }

    /// <summary>The entries of a band that are not 0.</summary>
    public static SparseMatrix Of(BandMatrix band, CancellationToken cancellation)
    {
        (List<int> indices, List<double> values, List<double> lows, int[] starts) = ([], [], [], new int[band.Columns + 1]);
        for (int column = 0; column < band.Columns; starts[++column] = values.Count)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int place = 0; place <= band.Bands; place++)
            {
                if (band.Diagonals[place][column] is not 0 and var value)
                {
                    indices.Add(column + place - band.Above);
                    values.Add(value);
                    lows.Add(band.Remainders.IsEmpty ? 0 : band.Remainders[place][column]);
                }
            }
        }

        var columns = new SparseLines(band.Rows, starts, [.. indices], [.. values], band.Remainders.IsEmpty ? null : [.. lows]);
        SparseLines rows = columns.Transposed();
        return new(rows.HasEntriesOf(columns) ? columns : rows, columns, band.Map);
    }
}
