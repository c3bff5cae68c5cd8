using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace TraceBounds.Tool.Commands;

/// <summary>Makes the kinds of option, each of which says what it takes when it is given something else.</summary>
internal static class OptionKinds
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<int?> Count(string name, string symbol, int max, string description) =>
        Valued<int>(name, symbol, description, $"a whole number from 1 to {max}", text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= 1 && value <= max ? value : null);

    public static Option<double?> Threshold(string name, string symbol, string description) =>
        Valued<double>(name, symbol, description, "a number that is not negative, such as 1e-8", text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= 0 ? value : null);

    public static Option<Answer?> YesOrNo(string name, string description) =>
        Choice(name, description, ("yes", Answer.Yes), ("no", Answer.No));

    public static Option<T?> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = [.. choices.Select(choice => choice.Word)];
        return Valued<T>(name, string.Join('|', words), description, $"{string.Join(", ", words[..^1])} or {words[^1]}", text =>
            Array.IndexOf(words, text.ToLowerInvariant()) is int index and >= 0 ? choices[index].Value : null);
    }

    private static Option<T?> Valued<T>(string name, string helpName, string description, string expected, Func<string, T?> parse)
        where T : struct
    {
        return new(name) { Description = description, HelpName = helpName, CustomParser = Parse };

        T? Parse(ArgumentResult result)
        {
            string text = result.Tokens[0].Value;
            T? value = parse(text);
            if (value is null)
            {
                result.AddError($"{name} takes {expected}, not '{text}'.");
            }

            return value;
        }
    }
}
