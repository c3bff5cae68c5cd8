namespace TraceBounds.Tool;

/// <summary>Why an input gives no report, in the user's terms.</summary>
/// <param name="line">Counted from 1; null if no line is to blame.</param>
/// <param name="cause">A clause to follow the file and the line.</param>
internal sealed class RefusalException(long? line, string cause) : Exception(cause)
{
    public long? Line => line;

    /// <summary>Whether the input has too many readings, where most refusals find none.</summary>
    public bool IsAmbiguity { get; init; }

    /// <summary>The cause, after the line if one is to blame.</summary>
    public string WithLine => Line is long known ? $"line {known}: {Message}" : Message;
}
