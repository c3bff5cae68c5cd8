using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Octave;

/// <summary>The comments in which Octave's text file describes each variable: its name, then its type, then its sizes.</summary>
internal sealed partial class OctaveHeader
{
    // Every name is kept for a refusal to list, so their number and length are bounded. The length also bounds the nesting.
    private const int MaxVariables = 10_000;
    private const int MaxNameLength = 1000;

    // More names than this would not leave a refusal readable.
    private const int MaxListed = 12;

    private const string CellElement = "<cell-element>";

    private readonly List<OctaveVariable> variables = [];
    private readonly Stack<(string Name, long FieldsLeft)> structures = [];
    private (string Value, long Line)? lastName;
    private bool isSigned;

    /// <summary>The variables and fields so far, without what cell arrays hold.</summary>
    public IReadOnlyList<OctaveVariable> Variables => variables;

    /// <summary>The variable that the current line belongs to.</summary>
    public OctaveVariable? Current { get; private set; }

    /// <summary>Whether the file is Octave's beyond doubt. A matrix's size follows its type.</summary>
    public bool IsComplete =>
        variables is [var first, ..] && (isSigned || (first.IsNumeric && (first.Has("columns") || first.Has("ndims") || first.IsScalar)));

    /// <summary>The advice that ends a refusal, with the names of the numeric variables and fields.</summary>
    public string Choice
    {
        get
        {
            string[] names = [.. variables.Where(variable => variable.IsNumeric).Select(variable => Quote.Of(variable.Name))];
            string more = names.Length > MaxListed ? $" and {names.Length - MaxListed} more" : "";
            return names is []
                ? "save a matrix, after A = full(double(A))"
                : $"pass --variable with {(names is [_] ? "" : "one of ")}{string.Join(", ", names.Take(MaxListed))}{more}";
        }
    }

    [GeneratedRegex(@"^\s*[#%] (name|type|rows|columns|nnz|ndims|length): (?:global )?(.*?)\s*$")]
    private static partial Regex Item { get; }

    /// <summary>Takes any line of the file.</summary>
    public void Observe(ReadOnlySpan<char> text, long line)
    {
        isSigned |= text is [_, .. var comment] && comment.StartsWith(" Created by Octave");
        if (!MarkedLines.IsMarked(text) || !Item.IsMatch(text))
        {
            return;
        }

        GroupCollection parts = Item.Match(text.ToString()).Groups;
        (string key, string value) = (parts[1].Value, parts[2].Value);
        if (key == "name")
        {
            lastName = (value, line);
        }
        else if (key == "type" && lastName is var (name, nameLine))
        {
            Start(new OctaveVariable(Qualify(name), nameLine, value, line));
        }
        else if (key != "type" && Current is not null)
        {
            Current.Set(key, value, line);
            if (key == "length" && IsComplete && Current.Type is "scalar struct" or "struct" or "class")
            {
                structures.Push((Current.Name, Current.Count(key)));
            }
        }
    }

    // Only the number of its fields shows where a structure ends.
    private string Qualify(string name)
    {
        while (structures.TryPeek(out var last) && last.FieldsLeft == 0)
        {
            structures.Pop();
        }

        if (name == CellElement || !structures.TryPop(out var parent))
        {
            return name;
        }

        structures.Push((parent.Name, parent.FieldsLeft - 1));
        return $"{parent.Name}.{name}";
    }

    private void Start(OctaveVariable variable)
    {
        if (!IsComplete)
        {
            variables.Clear();
        }
        else if (Math.Max(variables.Count, structures.Count) >= MaxVariables || variable.Name.Length > MaxNameLength)
        {
            throw new RefusalException(
                variable.NameLine,
                $"the limits are {MaxVariables:N0} variables and fields, and {MaxNameLength:N0} characters in a name; save one matrix");
        }

        (Current, lastName) = (variable, null);
        if (!variable.Name.StartsWith(CellElement, StringComparison.Ordinal))
        {
            variables.Add(variable);
        }
    }
}
