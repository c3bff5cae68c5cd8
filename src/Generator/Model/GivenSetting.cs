using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TraceBounds.Generator.Model;

/// <summary>What an attribute says of one setting: first to its constructor, and then by name.</summary>
/// <param name="Setting">The setting.</param>
/// <param name="Values">Those that the compiler could work out.</param>
/// <param name="Arguments">Where they are written.</param>
internal sealed record GivenSetting(Setting Setting, IReadOnlyList<int> Values, IReadOnlyList<AttributeArgumentSyntax> Arguments)
{
    /// <summary>The first value, or 0 if there is none.</summary>
    public int Value => Values is [var first, ..] ? first : 0;

    public static GivenSetting Read(Setting setting, int position, AttributeData data, IEnumerable<AttributeArgumentSyntax> arguments)
    {
        IEnumerable<TypedConstant> named = data.NamedArguments.Where(pair => pair.Key == setting.Name).Select(pair => pair.Value);

        // A parameter of the constructor has the name of its property, in lower case.
        bool IsForIt(AttributeArgumentSyntax argument, int place) => (argument.NameEquals?.Name ?? argument.NameColon?.Name) is { } name
            ? name.Identifier.ValueText.Equals(setting.Name, StringComparison.OrdinalIgnoreCase)
            : place == position;

        return new(
            setting,
            [.. data.ConstructorArguments.Skip(position).Take(1).Concat(named).Select(constant => constant.Value).OfType<int>()],
            [.. arguments.Where(IsForIt)]);
    }
}
