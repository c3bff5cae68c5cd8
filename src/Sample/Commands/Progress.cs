namespace TraceBounds.Sample.Commands;

/// <summary>Shows how far a long read has come on one line of a terminal, and wipes the line afterwards.</summary>
/// <param name="terminal">Where to show it.</param>
/// <param name="totalBytes">0 if the length is not known.</param>
/// <param name="clock">Keeps a short read silent, and a long one from flickering.</param>
internal sealed class Progress(TextWriter terminal, long totalBytes, TimeProvider clock) : IDisposable
{
    private const int Megabyte = 1_000_000;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400);

    private long lastShown = clock.GetTimestamp();
    private int width;

    public void Show(long bytes)
    {
        if (clock.GetElapsedTime(lastShown) < Interval)
        {
            return;
        }

        string text = totalBytes >= bytes && totalBytes > 0
            ? $"Reading: {bytes / Megabyte} of {totalBytes / Megabyte} MB ({100 * bytes / totalBytes}%)"
            : $"Reading: {bytes / Megabyte} MB";
        terminal.Write($"\r{text.PadRight(width)}");
        width = Math.Max(width, text.Length);
        lastShown = clock.GetTimestamp();
    }

    public void Dispose()
    {
        if (width > 0)
        {
            terminal.Write($"\r{new string(' ', width)}\r");
        }
    }
}
