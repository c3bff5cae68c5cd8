using System.Numerics;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Tables;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Octave;

/// <summary>Reads one variable of a file from Octave's <c>save -text</c>.</summary>
internal sealed class OctaveReader(LineReader lines, OctaveVariable header, ReadOptions options)
{
    private const string Content = "an Octave variable that is no plain real array";

    private readonly CellReader cells = new(lines);

    private bool IsComplex => header.Type.Contains("complex", StringComparison.Ordinal);

    /// <summary>Reads on from the line below the first header, which is the current one unless the file has ended.</summary>
    public static Matrix Read(LineReader lines, OctaveHeader file, ReadOptions options, bool hasEnded)
    {
        OctaveVariable? wanted = file.Variables.FirstOrDefault(variable => variable.Name == (options.Variable ?? variable.Name));
        lines.OnLine = () =>
        {
            file.Observe(lines.Current, lines.Number);
            wanted ??= file.Variables[^1].Name == options.Variable ? file.Current : null;
            lines.IsPaused = wanted is not null && !ReferenceEquals(wanted, file.Current);
        };
        while (!hasEnded && (wanted is null || Comments.Strip(lines.Current).IsEmpty))
        {
            hasEnded = !lines.MoveNext();
        }

        if (wanted is not { IsNumeric: true })
        {
            ReadRest(lines, file, options);
            string cause = wanted is null
                ? $"the file has no variable {Quote.Of(options.Variable)}"
                : $"the variable {Quote.Of(wanted.Name)} has the type {Quote.Of(wanted.Type)}";
            throw new RefusalException(wanted?.TypeLine, $"{cause}; {file.Choice}");
        }

        Matrix matrix;
        try
        {
            lines.IsPaused = !ReferenceEquals(wanted, file.Current);
            matrix = new OctaveReader(lines, wanted, options).Read(hasEnded || lines.IsPaused);
        }
        catch (RefusalException) when (options.Variable is null)
        {
            // A fault of the first variable matters little if another one is meant.
            ReadRest(lines, file, options);
            throw;
        }

        return matrix.Checked(() => ReadRest(lines, file, options));
    }

    // Learns the names that follow, and refuses to choose among several.
    private static void ReadRest(LineReader lines, OctaveHeader file, ReadOptions options)
    {
        (lines.IsPaused, lines.OnLine) = (false, null);
        for (long seen = lines.Number; lines.MoveNext();)
        {
            file.Observe(lines.Number > seen ? lines.Current : [], lines.Number);
        }

        OctaveVariable[] outermost = [.. file.Variables.Where(variable => !variable.IsField)];
        if (options.Variable is null && outermost is [var first, var second, .. var rest])
        {
            string names = $"{Quote.Of(first.Name)} and {Quote.Of(second.Name)}{(rest is [] ? "" : " among them")}";
            throw new RefusalException(second.NameLine, $"the file holds more than one variable, {names}; {file.Choice}");
        }
    }

    private Matrix Read(bool hasEnded)
    {
        cells.Split(Delimiter.Spaces);
        if (header.Has("ndims") && !hasEnded)
        {
            options.RequireNoNames(Content);
            return ReadByColumns();
        }

        (long rows, long columns) = header.IsScalar ? (1, 1) : (header.Count("rows"), header.Count("columns"));
        bool isSparse = header.Type.StartsWith("sparse", StringComparison.Ordinal);
        bool isDiagonal = header.Type.Contains("diagonal", StringComparison.Ordinal);
        bool isWhole = rows == columns && options is { Bands: false, Form: MatrixForm.Bidiagonal, Header: not true, Labels: not true };
        if (!(hasEnded || isSparse || isDiagonal || IsComplex || isWhole) && columns > 1 && NarrowArray.MayHoldBands(cells, options))
        {
            return ReadAsTable(rows);
        }

        options.RequireNoNames(Content);
        using var matrix = new WholeMatrix(rows, columns, options, header.TypeLine);
        if (isSparse)
        {
            ReadSparse(matrix, hasEnded);
        }
        else if (isDiagonal)
        {
            ReadDiagonal(matrix, hasEnded);
        }
        else
        {
            ReadByRows(matrix, hasEnded);
        }

        return cells.WarnIfCut(matrix.Build());
    }

    private Matrix ReadAsTable(long declared)
    {
        (long rows, long counted) = (1, lines.Number);
        lines.OnLine += () =>
        {
            rows += lines.Number > counted && !Comments.Strip(lines.Current).IsEmpty ? 1 : 0;
            counted = Math.Max(counted, lines.Number);
        };
        Matrix matrix = TableReader.Read(new CellReader(lines), options with { Header = options.Header ?? false, Variable = null });
        if (rows != declared)
        {
            matrix.Dispose();
            throw cells.Refuse($"the file has {rows} rows, but line {header.LineOf("rows")} declares {declared}; save or copy it again");
        }

        return matrix;
    }

    private void ReadByRows(WholeMatrix matrix, bool hasEnded)
    {
        DeclaredEntries rows = Lines(matrix.Rows, "rows", hasEnded);
        string expected = $"{matrix.Columns} values";
        for (int row = 0; rows.MoveNext(matrix.Columns, expected); row++)
        {
            for (int column = 0; column < matrix.Columns; column++)
            {
                matrix.Add(row, column, Value(column), cells.Line);
            }
        }
    }

    private void ReadSparse(WholeMatrix matrix, bool hasEnded)
    {
        InputLimits.RequireFilled(matrix.Rows, matrix.Columns, header.Count("nnz"), header.LineOf("nnz"));
        DeclaredEntries entries = Lines(header.Count("nnz"), "nnz", hasEnded);
        while (entries.MoveNext(count: 3, "a row, a column and a value"))
        {
            (int row, int column) = entries.Place(matrix);
            matrix.Add(row, column, Value(cell: 2), cells.Line);
        }
    }

    private void ReadDiagonal(WholeMatrix matrix, bool hasEnded)
    {
        int size = Math.Min(matrix.Rows, matrix.Columns);
        InputLimits.RequireFilled(matrix.Rows, matrix.Columns, size, header.TypeLine);
        DeclaredEntries entries = Lines(size, "columns", hasEnded);
        for (int index = 0; entries.MoveNext(count: 1, "one value"); index++)
        {
            matrix.Add(index, index, Value(cell: 0), cells.Line);
        }
    }

    // Integers and arrays of any dimension: a line of sides, then one value a line.
    private Matrix ReadByColumns()
    {
        if (cells.Count != 2 || cells.WholeNumber(0) is not long rows || cells.WholeNumber(1) is not long columns)
        {
            throw cells.Refuse($"the array's sides are {Quote.Of(cells.Text.Trim())}, but a matrix has two; save one slice, A(:, :, 1)");
        }

        InputLimits.RequireDense(rows, columns, cells.Line);
        using var matrix = new WholeMatrix(rows, columns, options, cells.Line);
        var entries = new DeclaredEntries(cells, rows * columns, cells.Line);
        for (int index = 0; entries.MoveNext(count: 1, "one value"); index++)
        {
            matrix.Add(index % matrix.Rows, index / matrix.Rows, Value(cell: 0), cells.Line);
        }

        return cells.WarnIfCut(matrix.Build());
    }

    private DeclaredEntries Lines(long count, string key, bool hasEnded) =>
        new(cells, count, header.Has(key) ? header.LineOf(key) : header.TypeLine, key == "rows" ? key : "entries")
        {
            IsOnFirst = !hasEnded,
        };

    // A complex value is written "(re,im)".
    private Complex Value(int cell) => !IsComplex ? cells.Number(cell, "the entry")
        : ComplexNumerals.TrySplitPair(cells[cell], out ReadOnlySpan<char> real, out ReadOnlySpan<char> imaginary)
            ? new Complex(Part(real), Part(imaginary))
            : throw cells.Refuse($"expected a complex entry such as (1,2), but found {Quote.Of(cells[cell])}");

    private double Part(ReadOnlySpan<char> text) => CellReader.Finite(text, "the part", cells.Line);
}
