using System.Buffers;
using System.Numerics;
using System.Text.RegularExpressions;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Printed;

/// <summary>Reads one entry as MATLAB, Octave, NumPy, Python or Julia print it.</summary>
internal static partial class PrintedEntry
{
    // These patterns only find where an entry ends: after one word, unless spaces surround the sign between two parts.
    private const string Word = @"[^\s,;\[\]]+";
    private const string Part = "(?:[0-9.]|[eEf][-+]?)*[0-9.]";
    private const string BeforeSign = $@"\(?[-+]?{Part}";
    private const string AfterSign = $@"{Part}[ij](?:{Word})?";

    // Julia's mark for a zero that is not stored.
    private const string StructuralZero = "⋅";

    private static readonly SearchValues<char> Ends = SearchValues.Create(" \t\u00A0,;[]");

    // In MATLAB and Julia, "1 -2i" is two entries, and "1 - 2i" is one.
    [GeneratedRegex($@"^(?:{BeforeSign}\s*[-+]\s+{AfterSign}|{Word})")]
    private static partial Regex MatlabExtent { get; }

    // NumPy pads the real part, as in "2. -2.j".
    [GeneratedRegex($@"^(?:{BeforeSign}\s*[-+]\s*{AfterSign}|{Word})")]
    private static partial Regex PythonExtent { get; }

    /// <summary>Whether a line needs the slower search for complex entries.</summary>
    public static bool MayHoldComplex(ReadOnlySpan<char> line) => line.ContainsAny('i', 'j');

    /// <summary>Takes the entry from the front of <paramref name="text"/>.</summary>
    public static Complex Take(ref ReadOnlySpan<char> text, bool mayBeComplex, bool isPython, long line)
    {
        if (mayBeComplex && (isPython ? PythonExtent : MatlabExtent).EnumerateMatches(text) is var matches && matches.MoveNext())
        {
            string numeral = Respell(text[..matches.Current.Length]);
            if (ComplexNumerals.IsComplex(numeral, out ReadOnlySpan<char> real, out ReadOnlySpan<char> imaginary))
            {
                text = text[matches.Current.Length..];
                return new Complex(Number(real, line), Number(imaginary, line));
            }
        }

        int length = text[1..].IndexOfAny(Ends) is >= 0 and int end ? end + 1 : text.Length;
        ReadOnlySpan<char> word = text[..length];
        text = text[length..];
        return Number(word, line);
    }

    // As a table would hold it: without spaces, with an e for the f of Julia's Float32, and with an i for Julia's im.
    private static string Respell(ReadOnlySpan<char> entry) =>
        string.Concat(entry.ToString().Split()).Replace('f', 'e').Replace("im", "i", StringComparison.Ordinal);

    private static double Number(ReadOnlySpan<char> word, long line) => word switch
    {
        StructuralZero or "False" or "false" => 0,
        "True" or "true" => 1,
        ['"', .. var quoted, '"'] => CellReader.Finite(quoted, "the entry", line),
        _ when IsOmission(word) => throw new RefusalException(
            line,
            $"the output is shortened with {Quote.Of(word)}, so entries are missing; "
            + "save the matrix with numpy.save, MATLAB's writematrix or Julia's writedlm"),

        // Julia's Float32 has an f for the e.
        [>= '0' and <= '9' or '-', .., >= '0' and <= '9'] when word.Contains('f') && word.Contains('.') =>
            CellReader.Finite(Respell(word), "the entry", line),
        _ => CellReader.Finite(word, "the entry", line),
    };

    // Julia draws a large sparse matrix in Braille dots.
    private static bool IsOmission(ReadOnlySpan<char> word) =>
        word is "..." or ['…' or '⋯' or '⋮' or '⋱' or '⎡' or (>= '\u2800' and <= '\u28FF'), ..];
}
