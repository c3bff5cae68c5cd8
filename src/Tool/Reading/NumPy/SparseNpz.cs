using System.IO.Compression;
using System.Numerics;
using System.Text;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>Reads what <c>scipy.sparse.save_npz</c> writes. The indices and the values are read side by side, and not held.</summary>
internal sealed class SparseNpz(ILookup<string, ZipArchiveEntry> entries) : IDisposable
{
    // Three letters, at four bytes each if the name is Unicode, and room for a longer name in a message.
    private const int MaxFormatBytes = 64;

    // Every format has one array of each of these groups.
    private static readonly string[][] Parts = [["format"], ["shape"], ["data"], ["indptr", "row", "coords", "offsets"]];

    private readonly List<NpzMember> members = [];
    private readonly List<NpyArray> arrays = [];

    // The places of a boolean matrix's values, since SciPy takes a repeated True for one.
    private readonly NativeList<long> truths = new();

    /// <summary>
    /// Whether the archive is a sparse matrix. One that lacks a part counts too, unless an array is named: its blocks or its diagonals
    /// would otherwise pass for the matrix.
    /// </summary>
    public static bool IsMeant(ILookup<string, ZipArchiveEntry> entries, ReadOptions options) =>
        Parts.Count(names => !names.Any(entries.Contains)) <= (options.Variable is null ? 1 : 0);

    public static Matrix Read(ILookup<string, ZipArchiveEntry> entries, ReadOptions options)
    {
        options.RequireNoVariable("SciPy's sparse .npz file");
        using var reader = new SparseNpz(entries);
        return CheckedStream.BlameDamageFirst(reader.members, () => reader.Read(options));
    }

    public void Dispose()
    {
        members.ForEach(member => member.Dispose());
        truths.Dispose();
    }

    private Matrix Read(ReadOptions options)
    {
        string format = ReadFormat();
        int dimensions = format switch
        {
            "csr" or "csc" or "coo" => 1,
            "dia" => 2,
            "bsr" => 3,
            _ => throw new RefusalException(null, $"the sparse format {Quote.Of(format)} is not known; save a.tocsr()"),
        };
        (long rows, long columns) = ReadShape();
        NpyArray data = Open("data", dimensions);
        using WholeMatrix matrix = BinaryEntries.StartSparse(rows, columns, data.Numbers.Count, options);
        Action<int, int, Complex> add = data.Type.IsBoolean
            ? (row, column, value) => AddTruth((row * columns) + column, value)
            : (row, column, value) => BinaryEntries.Add(matrix, row, column, value);
        switch (format)
        {
            case "csr":
                Walk(matrix.Rows, matrix.Columns, data, (row, column) => add(row, column, data.Numbers.Next()));
                break;
            case "csc":
                Walk(matrix.Columns, matrix.Rows, data, (column, row) => add(row, column, data.Numbers.Next()));
                break;
            case "coo":
                ReadCoordinates(matrix, data, add);
                break;
            case "dia":
                ReadDiagonals(matrix, data, add);
                break;
            default:
                ReadBlocks(matrix, data, add);
                break;
        }

        arrays.ForEach(array => array.Finish());
        MoveTruths(matrix);
        return data.Annotate(matrix.Build());
    }

    private string ReadFormat()
    {
        NpzMember member = Open("format");
        byte[] name = new byte[MaxFormatBytes];
        return NpyHeader.Read(member) is { Code: ['S' or 'U', ..], Shape: [] }
            && member.ReadAtLeast(name, name.Length, throwOnEndOfStream: false) < name.Length
            ? Encoding.Latin1.GetString(name).Replace("\0", "", StringComparison.Ordinal)
            : throw Malformed("its 'format' is not a name");
    }

    private (long Rows, long Columns) ReadShape()
    {
        NumberReader sides = Open("shape", dimensions: 1).Numbers;
        return sides.Count == 2
            ? (sides.NextWhole(0, long.MaxValue, "the number of rows"), sides.NextWhole(0, long.MaxValue, "the number of columns"))
            : throw new RefusalException(null, $"a matrix has two dimensions, and the sparse array has {sides.Count:N0}; reshape it");
    }

    private void Walk(int majors, int minors, NpyArray data, Action<int, int> take) =>
        BinaryEntries.WalkCompressed(OpenList("indptr", majors + 1), OpenList("indices", data.Header.Shape[0]), minors, take);

    private void ReadCoordinates(WholeMatrix matrix, NpyArray data, Action<int, int, Complex> add)
    {
        (NumberReader rows, NumberReader columns) = (OpenList("row", data.Numbers.Count), OpenList("col", data.Numbers.Count));
        for (long left = data.Numbers.Count; left > 0; left--)
        {
            add(BinaryEntries.NextIndex(rows, matrix.Rows), BinaryEntries.NextIndex(columns, matrix.Columns), data.Numbers.Next());
        }
    }

    // Entry (k, j) of the data lies in column j, on the k-th diagonal. What falls outside the matrix is padding.
    private void ReadDiagonals(WholeMatrix matrix, NpyArray data, Action<int, int, Complex> add)
    {
        (long count, long length) = (data.Header.Shape[0], data.Header.Shape[1]);
        NumberReader stored = OpenList("offsets", count);
        using var offsets = new NativeList<long>();
        while (offsets.Count < count)
        {
            offsets.Add(stored.NextWhole(-long.MaxValue / 2, long.MaxValue / 2, "the offset of a diagonal"));
        }

        for (long index = 0; index < data.Numbers.Count; index++)
        {
            (long diagonal, long column) = data.Header.ByColumns ? (index % count, index / count) : (index / length, index % length);
            (long row, Complex value) = (column - offsets.Items[(int)diagonal], data.Numbers.Next());
            if (row >= 0 && row < matrix.Rows && column < matrix.Columns)
            {
                add((int)row, (int)column, value);
            }
        }
    }

    private void ReadBlocks(WholeMatrix matrix, NpyArray data, Action<int, int, Complex> add)
    {
        (long count, long height, long width) = (data.Header.Shape[0], data.Header.Shape[1], data.Header.Shape[2]);
        if (height == 0 || width == 0 || matrix.Rows % height != 0 || matrix.Columns % width != 0)
        {
            throw Malformed($"blocks of {height}×{width} do not tile a {matrix.Rows}×{matrix.Columns} matrix");
        }

        // In Fortran order every block is visited once for each of its entries, so the places are held.
        using var blocks = new NativeList<(int Row, int Column)>();
        Walk((int)(matrix.Rows / height), (int)(matrix.Columns / width), data, (row, column) => blocks.Add((row, column)));
        for (long index = 0; index < data.Numbers.Count; index++)
        {
            (long block, long row, long column) = data.Header.ByColumns
                ? (index % count, index / count % height, index / count / height)
                : (index / width / height, index / width % height, index % width);
            Complex value = data.Numbers.Next();
            if (block < blocks.Count)
            {
                (int blockRow, int blockColumn) = blocks.Items[(int)block];
                add((int)((blockRow * height) + row), (int)((blockColumn * width) + column), value);
            }
        }
    }

    private void AddTruth(long place, Complex value)
    {
        if (value != Complex.Zero)
        {
            truths.Add(place);
        }
    }

    private void MoveTruths(WholeMatrix matrix)
    {
        Span<long> places = truths.Items;
        places.Sort();
        for (int index = 0; index < places.Length; index++)
        {
            if (index == 0 || places[index] != places[index - 1])
            {
                matrix.Add((int)(places[index] / matrix.Columns), (int)(places[index] % matrix.Columns), 1, line: null);
            }
        }

        truths.Dispose();
    }

    private NumberReader OpenList(string name, long count)
    {
        NumberReader numbers = Open(name, dimensions: 1).Numbers;
        return numbers.Count == count ? numbers : throw Malformed($"its '{name}' has {numbers.Count:N0} entries, and needs {count:N0}");
    }

    private NpyArray Open(string name, int dimensions)
    {
        var array = new NpyArray(Open(name));
        BinaryLimits.RequireValues(array.Header.Count, $"the sparse matrix's '{name}'");
        arrays.Add(array);
        return array.Header.Shape.Length == dimensions ? array : throw Malformed($"its '{name}' has the wrong number of dimensions");
    }

    private NpzMember Open(string name)
    {
        members.Add(entries[name].ToArray() is [ZipArchiveEntry entry] ? new(entry) : throw Malformed($"it needs one array '{name}'"));
        return members[^1];
    }

    private static RefusalException Malformed(string fault) =>
        new(null, $"the .npz archive looks like a sparse matrix, but {fault}; save it with scipy.sparse.save_npz");
}
