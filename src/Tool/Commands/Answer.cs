namespace TraceBounds.Tool.Commands;

/// <summary>The value of a flag that takes yes or no. The parser would take only true or false for a <see cref="bool"/>.</summary>
internal enum Answer
{
    Yes,
    No,
}
