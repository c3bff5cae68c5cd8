using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>The numbers of a .npy file, in the order of the file.</summary>
internal sealed class NpyArray
{
    private readonly Stream stream;
    private readonly LongDouble longDouble = new();
    private string? doubt;

    public NpyArray(Stream stream)
    {
        this.stream = stream;
        Header = NpyHeader.Read(stream);
        Type = ParseType();
        Numbers = new NumberReader(stream, Type, (long)Header.Count, $"a {Sides} array");
    }

    public NpyHeader Header { get; }

    public NumberType Type { get; }

    public NumberReader Numbers { get; }

    public string Sides => string.Join('×', Header.Shape);

    /// <summary>Reads to the end of the stream, where an archive checks its sum.</summary>
    public void Finish()
    {
        Numbers.SkipRest();
        doubt = stream.ReadByte() < 0
            ? longDouble.Doubt()
            : throw new RefusalException(
                null, $"more data follows the {Sides} array; save one array to a file, with one call of numpy.save");
    }

    /// <summary>Tells the matrix that was made of the numbers their precision, and any doubt that <see cref="Finish"/> found.</summary>
    public Matrix Annotate(Matrix matrix)
    {
        matrix.IsSingle = Header.Code is "f4" or "c8";
        if (doubt is not null)
        {
            matrix.Warnings.Add(doubt);
        }

        return matrix;
    }

    private NumberType ParseType()
    {
        bool isBigEndian = Header.Type is ['>', ..];
        return Header.Code switch
        {
            null => throw new RefusalException(
                null, "the array holds records, not numbers; convert it with numpy.lib.recfunctions.structured_to_unstructured"),
            ['O', ..] => throw new RefusalException(
                null,
                "the array holds pickled Python objects, which are never loaded; "
                + "save a.astype(float), or a sparse matrix with scipy.sparse.save_npz"),
            "f12" or "f16" or "c24" or "c32" => new NumberType(Header.Code, isBigEndian, longDouble.Read),
            string code => NumberType.Of(code, isBigEndian) ?? throw new RefusalException(
                null, $"the array's type {Quote.Of(Header.Type)} is not a type of number; save a.astype(float)"),
        };
    }
}
