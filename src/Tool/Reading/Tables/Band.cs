using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Tables;

/// <summary>The N cells of one column or row, with NaN for a missing value. An off-diagonal band does not use one of its ends.</summary>
internal sealed class Band(BandRole role) : IDisposable
{
    public BandRole Role { get; set; } = role;

    public NativeList<double> Values { get; } = new();

    /// <summary>Where the first and the last cell stood.</summary>
    public (long First, long Last) Lines { get; set; }

    public double First => Values.Items[0];

    public double Last => Values.Items[^1];

    public bool HasEmptyEnd => double.IsNaN(First) || double.IsNaN(Last);

    public bool IsPaddedAtEnd => Last is 0 or double.NaN;

    public bool IsPadded => First is 0 or double.NaN || IsPaddedAtEnd;

    public string Name => Role switch
    {
        BandRole.None => "band's",
        BandRole.Diagonal => "diagonal",
        BandRole.Lower => "subdiagonal",
        BandRole.Upper => "superdiagonal",
        _ => "off-diagonal",
    };

    /// <summary>The number in a cell, or NaN if the cell is empty or marked as missing and the band may not be the diagonal.</summary>
    public double Parse(CellReader cells, int column, MatrixForm form)
    {
        string name = Role == BandRole.Diagonal ? "the diagonal entry" : Role == BandRole.None ? "the entry" : "the off-diagonal entry";
        double value = Role != BandRole.Diagonal && Numerals.IsMissing(cells[column]) ? double.NaN : cells.Number(column, name);
        return value < 0 && form == MatrixForm.Squares
            ? throw cells.Refuse($"{name} {value} is negative, but with --squares it must be a square")
            : value;
    }

    /// <summary>Drops the unused cell. An empty end shows it better than a zero, which may be an entry.</summary>
    /// <param name="prefersEnd">Whether convention puts the unused cell last, which settles a band with two zero ends.</param>
    public void Unpad(bool prefersEnd)
    {
        if (!IsPadded)
        {
            throw new RefusalException(
                Lines.Last,
                $"the {Name} has as many values as the diagonal, so one of its ends must be 0 or empty; is the file cut short?");
        }

        if (Values.Count > 1 && double.IsNaN(First) && double.IsNaN(Last))
        {
            throw new RefusalException(Lines.Last, $"the {Name} lacks a value at both ends, but only one is unused; write 0 for a zero");
        }

        if (First == 0 && Last == 0 && !prefersEnd && Values.Items.ContainsAnyExcept(0))
        {
            string cause = $"the {Name} is ambiguous: it has a 0 at both ends, and either may be the unused cell; write NaN in that one";
            throw new RefusalException(Lines.Last, cause) { IsAmbiguity = true };
        }

        if (HasEmptyEnd ? double.IsNaN(First) : Last != 0)
        {
            Values.Items[1..].CopyTo(Values.Items);
        }

        Values.CutTo(Values.Count - 1);
    }

    public void Dispose() => Values.Dispose();
}
