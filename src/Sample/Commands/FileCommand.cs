using TraceBounds.Sample.Matrices;
using TraceBounds.Sample.Reading;
using TraceBounds.Sample.Reports;

namespace TraceBounds.Sample.Commands;

/// <summary>Prints the report for one file, or the one line that says why there is none.</summary>
internal static class FileCommand
{
    public static int Run(string path, Request request, Terminal terminal)
    {
        try
        {
            using Matrix matrix = Read(path, request);
            request.Print(Report.Create(matrix, request.Report), terminal.Output);
            return ExitStatus.Done;
        }
        catch (RefusalException refusal)
        {
            terminal.Complain($"{path}: {(refusal.Line is long line ? $"line {line}: " : "")}{refusal.Message}");
            return ExitStatus.Refused;
        }
    }

    private static Matrix Read(string path, Request request)
    {
        try
        {
            using Stream stream = File.OpenRead(path);
            return MatrixReader.Read(stream, request.Form);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException(null, exception.Message);
        }
    }
}
