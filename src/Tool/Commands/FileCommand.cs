using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Commands;

/// <summary>Prints the report for one file, or the one line that says why there is none.</summary>
internal static class FileCommand
{
    private const string StandardInput = "-";

    public static int Run(string path, CommandOptions options, Terminal terminal)
    {
        string name = path == StandardInput ? "standard input" : path;
        try
        {
            using Matrix whole = Read(path, options.Reading, terminal);
            Matrix matrix = whole;
            if (options.Solve is { } word)
            {
                (matrix, double[] b) = RightHandSide.Find(whole, word, (file, reading) => Read(file, reading, terminal));
                options = options with { Report = options.Report with { RightHandSide = b } };
            }

            if (matrix.Form == MatrixForm.Stack)
            {
                options.PrintStack(matrix, terminal);
                return ExitStatus.Done;
            }

            var report = options.Evaluate(matrix, Path.GetFileName(name), terminal);

            // Only now, so that a refusal stays one line.
            matrix.Warnings.ForEach(warning => terminal.Warn($"{name}: {warning}"));
            options.Print(report, terminal.Output);
            return ExitStatus.Done;
        }
        catch (RefusalException refusal)
        {
            terminal.Complain($"{name}: {refusal.WithLine}");
            return ExitStatus.Refused;
        }
    }

    private static Matrix Read(string path, ReadOptions options, Terminal terminal)
    {
        try
        {
            using Stream stream = Open(path, terminal.Input);
            long totalBytes = stream.CanSeek ? stream.Length : 0;
            using Progress? progress = terminal.StartProgress(ProgressText.Reading(totalBytes), terminal.Clock);
            return MatrixReader.Read(stream, options, progress is null ? null : progress.Show);
        }
        catch (Exception exception) when (Explain(exception, path) is string cause)
        {
            throw new RefusalException(null, cause);
        }
    }

    private static Stream Open(string path, Stream? standardInput)
    {
        if (standardInput is null && path is StandardInput or "/dev/stdin" or "/dev/fd/0")
        {
            throw new RefusalException(null, "it is closed");
        }

        // A spreadsheet that has the file open would lock out a reader that did not share it.
        return path == StandardInput ? standardInput! : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    private static string? Explain(Exception exception, string path) => exception switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file",
        UnauthorizedAccessException => Directory.Exists(path) ? "this is a folder, not a file" : "permission to read the file is denied",
        IOException => $"the file cannot be read: {exception.Message}",
        OutOfMemoryException => "there is not enough memory for the matrix",
        _ => null,
    };
}
