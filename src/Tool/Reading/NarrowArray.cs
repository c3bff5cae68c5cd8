using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading;

/// <summary>
/// MATLAB's display and Octave's text file of a real array are tables too, and the array may be <c>[d e]</c>. Where it could
/// be, the rules for tables decide.
/// </summary>
internal static class NarrowArray
{
    /// <summary>Judges by the first row: one or two columns, or three that start with a row number. Only a table has names.</summary>
    public static bool MayHoldBands(CellReader firstRow, ReadOptions options) =>
        options.Bands || options.Header == true || options.Labels == true || (!options.Dense && firstRow.Count switch
        {
            < 3 => true,
            3 => firstRow.WholeNumber(0) is 0 or 1,
            _ => false,
        });
}
