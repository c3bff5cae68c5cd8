using System.Text;

namespace TraceBounds.Generator.Printing;

/// <summary>Writes indented lines that end in LF on every system.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool atBlockStart = true;

    public void Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        atBlockStart = false;
    }

    /// <summary>A blank line, unless a block has just been opened.</summary>
    public void Separate()
    {
        if (!atBlockStart)
        {
            text.Append('\n');
            atBlockStart = true;
        }
    }

    public void Block(string header, Action writeBody)
    {
        Line(header);
        Line("{");
        atBlockStart = true;
        depth++;
        writeBody();
        depth--;
        Line("}");
    }

    public override string ToString() => text.ToString();
}
