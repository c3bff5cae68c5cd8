namespace TraceBounds.Tool.Reading.Text;

/// <summary>A line that a warning quotes.</summary>
internal sealed record GuessedLine(long Line, string Text)
{
    public static GuessedLine Of(CellReader cells) => new(cells.Line, Quote.Of(cells.Text.Trim()));

    public override string ToString() => $"line {Line}, {Text},";
}
