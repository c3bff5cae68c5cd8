using System.Text;
using TraceBounds.Sample.Commands;

// The reports use θ, σ and κ, which a Windows console's default code page may lack.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

return Application.Run(args, new Terminal(Console.OpenStandardInput(), Console.Out, Console.Error, !Console.IsErrorRedirected));
