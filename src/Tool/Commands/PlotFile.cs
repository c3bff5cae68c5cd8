using System.Text;

namespace TraceBounds.Tool.Commands;

/// <summary>
/// The file for a plot. It is opened before the work, so that a bad name is known at once, and an older plot stays until there is
/// a new one.
/// </summary>
internal sealed class PlotFile : IDisposable
{
    private readonly string path;

    // Null while a new file does not exist yet.
    private FileStream? stream;

    public PlotFile(string path)
    {
        this.path = path;
        bool isNew = !Path.Exists(path);
        stream = Open();
        if (isNew)
        {
            // Ctrl+C ends the process at once, and should leave no empty file.
            Remove();
        }
    }

    public void Write(string svg)
    {
        bool isNew = stream is null;
        stream ??= Open();
        try
        {
            if (stream.CanSeek && stream.Length > 0)
            {
                stream.SetLength(0);
            }

            stream.Write(Encoding.UTF8.GetBytes(svg));
        }
        catch (Exception exception) when (StreamFailure.Is(exception))
        {
            if (isNew)
            {
                Remove();
            }

            throw Failure(exception);
        }
    }

    public void Dispose() => stream?.Dispose();

    private FileStream Open()
    {
        try
        {
            // Without a buffer, a full disk fails the write and not the disposal.
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (StreamFailure.Is(exception))
        {
            throw Failure(exception);
        }
    }

    private void Remove()
    {
        Dispose();
        stream = null;
        File.Delete(path);
    }

    private PlotFileException Failure(Exception exception)
    {
        string cause = exception is DirectoryNotFoundException ? "its folder does not exist"
            : Directory.Exists(path) ? "this is a folder, not a file"
            : StreamFailure.Cause(exception);
        return new PlotFileException($"{path}: the plot cannot be written: {cause}");
    }
}

internal sealed class PlotFileException(string message) : Exception(message);
