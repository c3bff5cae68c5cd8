using System.Buffers;

namespace TraceBounds.Tool.Reading.Text;

/// <summary>Gives the lines of a text one at a time, with any line end, without allocating a string for each.</summary>
internal sealed class LineReader(TextSource source)
{
    // NUL stops the search too, so that binary data is refused before a line's worth of it has been read.
    private static readonly SearchValues<char> Stops = SearchValues.Create("\n\r\0\u0085\u2028\u2029");

    // A byte-order mark, and the end-of-file mark of DOS.
    private static readonly char[] Marks = ['\uFEFF', '\u001A'];

    private readonly Stack<SavedLine> toReplay = [];
    private SavedLine? replayed;
    private long linesRead;
    private char[] buffer = new char[2 * TextSource.MaxBlockLength];
    private int start;
    private int length;
    private int next;
    private int end;

    /// <summary>The number of the current line, from 1; after the end, that of the last.</summary>
    public long Number => replayed?.Number ?? linesRead;

    /// <summary>Valid until the next <see cref="MoveNext"/>.</summary>
    public ReadOnlySpan<char> Current => replayed is null ? buffer.AsSpan(start, length).Trim(Marks) : replayed.Text;

    /// <summary>False only for a last line that stops without a line end.</summary>
    public bool HasLineEnd => replayed?.HasLineEnd ?? next > start + length;

    public SavedLine Save() => new(Current.ToString(), Number, HasLineEnd);

    /// <summary>Goes back to the first of these lines, and gives them again. No later line may have been passed.</summary>
    public void Rewind(IReadOnlyList<SavedLine> saved)
    {
        while (toReplay.TryPeek(out SavedLine? waiting) && waiting.Number <= saved[^1].Number)
        {
            toReplay.Pop();
        }

        foreach (SavedLine line in saved.Reverse())
        {
            toReplay.Push(line);
        }

        MoveNext();
    }

    /// <summary>Is called on each new line, for a format whose comments have a meaning.</summary>
    public Action? OnLine { get; set; }

    /// <summary>While this is set, the text seems to have ended. <see cref="OnLine"/> sets it where a part of a file ends.</summary>
    public bool IsPaused { get; set; }

    /// <summary>The lines so far that start with #, % or !, since a table may prove them to be rows.</summary>
    public MarkedLines Marked { get; } = new();

    public bool MoveNext()
    {
        if (toReplay.TryPop(out replayed))
        {
            return true;
        }

        if (IsPaused)
        {
            return false;
        }

        start = next;
        length = 0;
        bool stopped = FindStop();
        if (!stopped && length == 0)
        {
            return false;
        }

        linesRead++;
        ReadOnlySpan<char> rest = buffer.AsSpan((start + length)..end);
        if (rest is ['\0', ..])
        {
            throw new RefusalException(Number, "the file is not text: it holds a NUL character");
        }

        next = start + length + (rest is ['\r', '\n', ..] ? 2 : stopped ? 1 : 0);
        Marked.Observe(this);
        OnLine?.Invoke();
        return !IsPaused;
    }

    private bool FindStop()
    {
        while (true)
        {
            int found = buffer.AsSpan((start + length)..end).IndexOfAny(Stops);
            length = found < 0 ? end - start : length + found;
            if (length > InputLimits.MaxLineLength)
            {
                throw new RefusalException(
                    Number + 1, $"the line is longer than the limit of {InputLimits.MaxLineMegabytes} MB; write one row to a line");
            }

            // A stop at the very end of the buffer may be the first half of CR LF.
            if (source.HasEnded || start + length + 1 < end)
            {
                return found >= 0;
            }

            Fill();
        }
    }

    private void Fill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, next, end) = (0, 0, end - start);
        if (buffer.Length - end < TextSource.MaxBlockLength)
        {
            Array.Resize(ref buffer, 2 * buffer.Length);
        }

        end += source.Read(buffer.AsSpan(end));
    }
}

/// <summary>A line that is kept to be read again, since the input need not be seekable.</summary>
internal sealed record SavedLine(string Text, long Number, bool HasLineEnd);
