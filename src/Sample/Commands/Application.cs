using System.CommandLine;
using System.CommandLine.Invocation;

namespace TraceBounds.Sample.Commands;

/// <summary>The whole program: from arguments to an exit status.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        Command command = new Syntax().CreateCommand(request =>
            request.File is null ? Demo.Run(request, terminal.Output) : FileCommand.Run(request.File, request, terminal));

        // Without response files, a name that starts with @ is an ordinary file.
        ParseResult call = command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Action is ParseErrorAction)
        {
            terminal.Complain($"{Syntax.Explain(call)} See tracebounds --help.");
            return ExitStatus.WrongCall;
        }

        return call.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }
}
