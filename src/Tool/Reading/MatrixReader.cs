using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;
using TraceBounds.Tool.Reading.Matlab;
using TraceBounds.Tool.Reading.MatrixMarket;
using TraceBounds.Tool.Reading.NumPy;
using TraceBounds.Tool.Reading.Octave;
using TraceBounds.Tool.Reading.Printed;
using TraceBounds.Tool.Reading.Tables;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading;

/// <summary>Reads a matrix in the format that the content shows. The file's name plays no part.</summary>
internal static class MatrixReader
{
    /// <exception cref="RefusalException">The bytes are not one matrix beyond doubt.</exception>
    public static Matrix Read(Stream stream, ReadOptions options, Action<long>? onBytesRead = null)
    {
        long origin = stream.CanSeek ? stream.Position : 0;
        using var file = new PeekedStream(stream, onBytesRead);
        if (Gunzip.Starts(file.Head))
        {
            return ReadCompressed(file, options);
        }

        if (!stream.CanSeek || ArchiveReader(file.Head) is not { } read)
        {
            return ReadContent(file, options);
        }

        using var archive = new SeekableFile(stream, origin);
        archive.OnRead = () => onBytesRead?.Invoke(Math.Min(archive.BytesRead, archive.Length));
        return ReadArchive(read, archive, options);
    }

    private static Matrix ReadArchive(Func<SeekableFile, ReadOptions, Matrix> read, SeekableFile archive, ReadOptions options)
    {
        options.RequireNoNames("a binary file");
        return read(archive, options);
    }

    private static Matrix ReadCompressed(Stream file, ReadOptions options)
    {
        using var gunzip = new Gunzip(file);
        return CheckedStream.BlameDamageFirst([gunzip], () =>
        {
            using var content = new PeekedStream(gunzip);
            return ReadContent(content, options);
        });
    }

    private static Matrix ReadContent(PeekedStream content, ReadOptions options)
    {
        if (ArchiveReader(content.Head) is { } read)
        {
            using var archive = new SeekableFile(content);
            return ReadArchive(read, archive, options);
        }

        FileSignature.RequireNoOtherFormat(content.Head);
        if (NpyHeader.Starts(content.Head))
        {
            options.RequireNoVariable("a .npy file");
            options.RequireNoNames("a .npy file");
            return NpyReader.Read(content, options);
        }

        return ReadText(new LineReader(new TextSource(content)), options);
    }

    // These formats hold several arrays, and are not read in order.
    private static Func<SeekableFile, ReadOptions, Matrix>? ArchiveReader(ReadOnlySpan<byte> head) =>
        NpzReader.Starts(head) ? NpzReader.Read : MatFile.Starts(head) ? MatReader.Read : null;

    private static Matrix ReadText(LineReader lines, ReadOptions options)
    {
        var octave = new OctaveHeader();
        while (lines.MoveNext())
        {
            if (Banner.IsOn(lines.Current))
            {
                return MatrixMarketReader.Read(lines, options);
            }

            octave.Observe(lines.Current, lines.Number);
            if (PrintedLines.HasContent(lines.Current))
            {
                if (octave.IsComplete)
                {
                    return OctaveReader.Read(lines, octave, options, hasEnded: false);
                }

                options.RequireNoVariable("a table or a printed matrix");
                return PrintedMatrix.TryRead(lines, options) ?? TableReader.Read(new CellReader(lines), options);
            }
        }

        return octave.IsComplete
            ? OctaveReader.Read(lines, octave, options, hasEnded: true)
            : throw new RefusalException(Math.Max(lines.Number, 1), "the file is empty, or holds only comments and console prompts");
    }
}
