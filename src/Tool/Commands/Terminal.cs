using TraceBounds.Tool.Reports;

namespace TraceBounds.Tool.Commands;

/// <summary>The standard streams, which tests replace.</summary>
/// <param name="Input">Standard input; null if it is closed.</param>
/// <param name="Output">Standard output.</param>
/// <param name="Error">Standard error.</param>
/// <param name="IsInteractive">Whether a person is watching standard error.</param>
internal sealed record Terminal(Stream? Input, TextWriter Output, TextWriter Error, bool IsInteractive)
{
    /// <summary>Decides when work is slow enough to mention.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Writes exactly one line, whatever control characters a file or its name has put into the message.</summary>
    public void Complain(string message)
    {
        try
        {
            Error.WriteLine($"tracebounds: {OneLine.Of(message)}");
        }
        catch (Exception exception) when (StreamFailure.Is(exception))
        {
            // There is nowhere left to say it, and the exit status still tells.
        }
    }

    /// <summary>Says something that does not stop the work.</summary>
    public void Warn(string message) => Complain($"warning: {message}");

    /// <summary>Null unless a person is watching.</summary>
    public Progress? StartProgress(Func<long, string> describe, TimeProvider clock) => IsInteractive ? new(Error, describe, clock) : null;
}
