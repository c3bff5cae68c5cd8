using System.Globalization;
using System.Numerics;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading.Text;

/// <summary>Walks the lines that hold more than a comment, from the current one on, and reads their cells as numbers.</summary>
internal sealed class CellReader(LineReader lines)
{
    private readonly List<Range> cells = [];
    private readonly DecimalMark decimalMark = new();
    private Func<CellReader, bool>? isMarkedRow;

    public Delimiter Delimiter { get; private set; } = Delimiter.Spaces;

    public long Line => lines.Number;

    public ReadOnlySpan<char> Text => IsMarkedRow ? lines.Current : Comments.Strip(lines.Current);

    /// <summary>Whether the line is a row whose label starts like a comment.</summary>
    public bool IsMarkedRow { get; private set; }

    /// <summary>The last cell of the file with its line, if nothing follows it to show that it is whole.</summary>
    public (string Text, long Line)? OpenCell { get; private set; }

    /// <inheritdoc cref="LineReader.Marked"/>
    public MarkedLines Marked => lines.Marked;

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Count => cells.Count;

    /// <summary>The number of cells with the empty ones at the end, to which a spreadsheet pads every line.</summary>
    public int PaddedWidth =>
        Delimiter == Delimiter.Spaces || Count == 0 ? Count : Count + Text[cells[^1].End..].Count((char)Delimiter);

    /// <inheritdoc cref="LineReader.HasLineEnd"/>
    public bool HasLineEnd => lines.HasLineEnd;

    /// <summary>The index of the first cell that is not empty.</summary>
    public int First
    {
        get
        {
            int index = 0;
            while (index < Count && this[index].IsEmpty)
            {
                index++;
            }

            return index;
        }
    }

    /// <summary>A cell, which is empty if the line ends before it.</summary>
    public ReadOnlySpan<char> this[int index] => index < Count ? lines.Current[cells[index]] : [];

    /// <summary>Copies of the cells from one on, for a look at the top of a file.</summary>
    public IEnumerable<string> From(int first) => Enumerable.Range(0, Count).Skip(first).Select(index => this[index].ToString());

    /// <summary>Splits the current line, and those after it, at another delimiter.</summary>
    public void Split(Delimiter delimiter)
    {
        (Delimiter, IsMarkedRow) = (delimiter, false);
        CellSplitter.Split(Text, delimiter, cells);
        if (Count == 0 && isMarkedRow is not null && MarkedLines.IsMarked(lines.Current))
        {
            SplitMarkedLine(isMarkedRow);
        }

        if (!HasLineEnd && Count > 0)
        {
            bool isOpen = cells[^1].End.Value == lines.Current.Length && !char.IsLetter(lines.Current[^1]);
            OpenCell = isOpen ? (this[Count - 1].ToString(), Line) : null;
        }
    }

    /// <summary>
    /// Takes each marked line below line <paramref name="top"/> as a row if it passes a test, and goes back to the first row.
    /// <paramref name="bookmark"/> holds the other lines that have been passed since then. False if there is no row.
    /// </summary>
    public bool TakeMarkedRows(long top, IReadOnlyList<SavedLine> bookmark, Func<CellReader, bool> isRow)
    {
        if (Marked.HasOverflowed)
        {
            throw Refuse("too many lines start with # or % to tell labels from comments; put such labels in quotes, and delete comments");
        }

        isMarkedRow = isRow;
        SavedLine[] all = [.. bookmark.Concat(Marked.Below(top)).DistinctBy(line => line.Number).OrderBy(line => line.Number)];
        if (all is [])
        {
            return false;
        }

        Rewind(all);
        return Count > 0 || MoveNext();
    }

    /// <summary>Adds a warning to the matrix if its last number may have lost digits.</summary>
    public Matrix WarnIfCut(Matrix matrix)
    {
        if (OpenCell is var (text, line))
        {
            matrix.Warnings.Add($"{Quote.Of(text)} is taken as it stands, but line {line} has no line end, so the file may be cut short");
        }

        return matrix;
    }

    public bool MoveNext()
    {
        while (lines.MoveNext())
        {
            Split(Delimiter);
            if (Count > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Saves up to <paramref name="count"/> lines from the current one on, and stays where it is.</summary>
    public IReadOnlyList<SavedLine> Bookmark(int count)
    {
        List<SavedLine> saved = [lines.Save()];
        while (saved.Count < count && MoveNext())
        {
            saved.Add(lines.Save());
        }

        Rewind(saved);
        return saved;
    }

    /// <inheritdoc cref="LineReader.Rewind"/>
    public void Rewind(IReadOnlyList<SavedLine> bookmark)
    {
        lines.Rewind(bookmark);
        Split(Delimiter);
    }

    /// <summary>Describes up to <paramref name="count"/> lines from the current one on, and stays where it is.</summary>
    public List<T> Peek<T>(int count, Func<CellReader, T> describe)
    {
        Delimiter delimiter = Delimiter;
        IReadOnlyList<SavedLine> bookmark = Bookmark(count);
        List<T> found = [describe(this)];
        while (found.Count < bookmark.Count && MoveNext())
        {
            found.Add(describe(this));
        }

        Delimiter = delimiter;
        Rewind(bookmark);
        return found;
    }

    /// <summary>The finite number in a cell; <paramref name="name"/> says what the cell is in a refusal.</summary>
    public double Number(int index, string name) => Number(this[index], name);

    /// <summary>The same for a cell that may be complex, or a truth value.</summary>
    public Complex ComplexNumber(int index, string name)
    {
        ReadOnlySpan<char> cell = this[index];
        return ComplexNumerals.TrySplit(cell, out ReadOnlySpan<char> real, out ReadOnlySpan<char> imaginary)
            ? new Complex(Number(real, name), Number(imaginary, name))
            : Numerals.TruthValue(cell) ?? Number(cell, name);
    }

    /// <summary>The same for any text on a line, whatever its decimal mark.</summary>
    public static double Finite(ReadOnlySpan<char> cell, string name, long line)
    {
        if (!Numerals.TryParse(cell, out double value))
        {
            throw new RefusalException(line, NotANumber(cell, name));
        }

        if (!double.IsFinite(value) || (value == 0 && !Numerals.IsWrittenAsZero(cell)))
        {
            string fault = cell.ContainsAnyInRange('0', '9') ? "beyond the range of a double" : "not a finite number";
            throw new RefusalException(line, $"{name} {Quote.Of(cell)} is {fault}");
        }

        return value;
    }

    /// <summary>The count or index in a cell, or null. NumPy and MATLAB write these with an exponent too.</summary>
    public long? WholeNumber(int index)
    {
        if (long.TryParse(this[index], NumberStyles.None, CultureInfo.InvariantCulture, out long whole))
        {
            return whole;
        }

        return Numerals.TryParse(this[index], out double value) && double.IsInteger(value) && value >= 0 ? (long)value : null;
    }

    /// <summary>To be called after the last line, when every number has been seen.</summary>
    public void RequireCertainNumbers() => decimalMark.RequireCertain(Delimiter);

    public RefusalException Refuse(string cause) => new(Line, cause);

    public static string NotANumber(ReadOnlySpan<char> cell, string name) =>
        cell.IsEmpty ? $"{name} is missing: its cell is empty"
        : Numerals.Grouped.IsMatch(cell) ? $"{name} {Quote.Of(cell)} has thousands separators; save the numbers without them"
        : NonNumbers.Describe(cell) is string what ? $"{name} {Quote.Of(cell)} is not a number but {what}"
        : cell is ['[', '[' or '-' or (>= '0' and <= '9'), ..]
            ? $"{name} {Quote.Of(cell)} is not a number; if it opens a matrix in brackets, remove the text before the bracket"
        : ComplexNumerals.IsComplex(cell) ? $"{name} {Quote.Of(cell)} is complex, which only a whole matrix may be; a table needs --dense"
        : $"{name} {Quote.Of(cell)} is not a number";

    private void SplitMarkedLine(Func<CellReader, bool> isRow)
    {
        IsMarkedRow = true;
        CellSplitter.Split(Text, Delimiter, cells);
        if (Delimiter == Delimiter.Spaces && Count > 1 && this[0].Length == 1)
        {
            // "% urban" is one label.
            cells[1] = cells[0].Start..cells[1].End;
            cells.RemoveAt(0);
        }

        if (!isRow(this))
        {
            IsMarkedRow = false;
            cells.Clear();
        }
    }

    private double Number(ReadOnlySpan<char> text, string name)
    {
        double value = Finite(text, name, Line);
        decimalMark.Observe(text, Line);
        return value;
    }
}
