using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using TraceBounds.Tool.Commands;
using TraceBounds.Tool.Tests.Commands;

namespace TraceBounds.Tool.Tests;

/// <summary>What one run of the program, in this process, gave.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    /// <summary>
    /// Standard error without two warnings. Many tests type bands as "2 1\n3" or "2 1\n3 0", which is also how a file that was cut
    /// off and a whole matrix look.
    /// </summary>
    public string OtherErrors => Regex.Replace(Error, @"(?m)^.*(?:the file may be cut short|the columns are taken as .*two bands.*)\n", "");

    public JsonNode Json
    {
        get
        {
            Assert.Equal((0, ""), (Status, OtherErrors));
            return JsonNode.Parse(Output)!;
        }
    }

    public static Outcome Of(params string[] arguments) => Run([], arguments);

    public static Outcome OfInput(string input, params string[] options) => OfInput(Encoding.UTF8.GetBytes(input), options);

    public static Outcome OfInput(byte[] input, params string[] options) => Run(input, ["-", .. options]);

    public void AssertComplaint(int status, string text)
    {
        Assert.Equal((status, ""), (Status, Output));
        Assert.Matches(@"\Atracebounds: [^\n]+\n\z", Error);
        Assert.Contains(text, Error, StringComparison.Ordinal);
    }

    public void AssertRefused(int? line, string cause)
    {
        AssertComplaint(1, cause);
        Assert.Matches(line is null ? @"\A(?!.*: line \d+: )" : $": line {line}: ", Error);
    }

    private static Outcome Run(byte[] input, string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };

        // The clock stands still, so that a busy machine cannot add a notice of slow work.
        var terminal = new Terminal(new MemoryStream(input), output, error, IsInteractive: false) { Clock = new ManualClock() };
        int status = Application.Run(arguments, terminal);
        return new Outcome(status, output.ToString(), error.ToString());
    }
}
