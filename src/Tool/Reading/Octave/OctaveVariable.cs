using System.Globalization;
using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Octave;

/// <summary>What the comments of Octave's text file say about one variable or field.</summary>
/// <param name="Name">With the structures that hold it, as in <c>Problem.A</c>.</param>
/// <param name="NameLine">The line of its name.</param>
/// <param name="Type">As Octave spells it.</param>
/// <param name="TypeLine">The line of its type.</param>
internal sealed partial record OctaveVariable(string Name, long NameLine, string Type, long TypeLine)
{
    private readonly Dictionary<string, (string Value, long Line)> sizes = [];

    // Without Octave's own first line, only such a type tells its header from a person's notes.
    [GeneratedRegex(@"^(?:(?:sparse|float|complex|bool|diagonal|u?int[0-9]+) )*(?:matrix|scalar)$")]
    private static partial Regex NumericType { get; }

    public bool IsNumeric => NumericType.IsMatch(Type);

    public bool IsScalar => Type.EndsWith("scalar", StringComparison.Ordinal);

    public bool IsField => Name.Contains('.', StringComparison.Ordinal);

    public void Set(string key, string value, long line) => sizes[key] = (value, line);

    public bool Has(string key) => sizes.ContainsKey(key);

    public long LineOf(string key) => sizes[key].Line;

    public long Count(string key) =>
        sizes.TryGetValue(key, out var item) && long.TryParse(item.Value, NumberStyles.None, CultureInfo.InvariantCulture, out long count)
            ? count
            : throw new RefusalException(TypeLine, $"the header of {Quote.Of(Name)} gives no number for '{key}'; save it again");
}
