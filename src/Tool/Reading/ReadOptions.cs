using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading;

/// <summary>What the user has said about a file.</summary>
/// <param name="Form">
/// What two bands hold: squares for <c>--squares</c>, and a tridiagonal matrix for <c>--tridiagonal</c> and <c>--symmetric</c>.
/// The default, a bidiagonal matrix, yields to whatever a file shows.
/// </param>
/// <param name="Dense">Whether a table is the whole matrix, however few its columns.</param>
/// <param name="Bands">Whether a table holds two or three bands, as columns or as rows.</param>
/// <param name="Symmetric">Whether a tridiagonal form was named by <c>--symmetric</c>, which allows any definiteness.</param>
internal sealed record ReadOptions(MatrixForm Form, bool Dense, bool Bands = false, bool Symmetric = false)
{
    /// <summary>Whether the first row of a table holds names; null unless the user said.</summary>
    public bool? Header { get; init; }

    /// <summary>The same for its first column.</summary>
    public bool? Labels { get; init; }

    /// <summary>The array to take from a file that may hold several; null unless the user named one.</summary>
    public string? Variable { get; init; }

    /// <summary>The flag that named a form other than the default.</summary>
    public string FormFlag => Form == MatrixForm.Squares ? "--squares" : Symmetric ? "--symmetric" : "--tridiagonal";

    /// <summary>Refuses <c>--variable</c> for a format that has none.</summary>
    public void RequireNoVariable(string format)
    {
        if (Variable is not null)
        {
            throw new RefusalException(null, $"{format} holds one matrix, so --variable has nothing to choose from; leave the flag out");
        }
    }

    /// <summary>Refuses a flag that gives names to a format that holds entries alone.</summary>
    public void RequireNoNames(string content)
    {
        if (Header == true || Labels == true)
        {
            string flag = Header == true ? "--header" : "--labels";
            throw new RefusalException(null, $"{flag} yes is for a table, but this is {content}; leave it out");
        }
    }
}
