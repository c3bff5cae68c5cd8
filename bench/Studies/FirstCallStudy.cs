using System.Diagnostics;
using System.Globalization;
using TraceBounds.Bench.Reports;

namespace TraceBounds.Bench.Studies;

/// <summary>The time of a program's first call, nearly all of which goes to the JIT. Each is made in a new process.</summary>
internal static class FirstCallStudy
{
    /// <summary>The argument that makes the program time one call, whose number follows it.</summary>
    public const string ChildArgument = "--first-call";

    private const int Size = 1000;
    private const int DenseSize = 100;
    private const int Processes = 5;

    private static readonly double[] Diagonal = [.. Enumerable.Repeat(3.0, Size)], Ones = [.. Enumerable.Repeat(1.0, Size - 1)];
    private static readonly double[] Entries = [.. Enumerable.Range(0, DenseSize * DenseSize).Select(at => Math.Sin((double)at * at))];

    private static readonly (string Name, Action Call)[] Calls =
    [
        ("`LowerBound`, M = 4", () => Orders.Order4.LowerBound(Bidiagonal.FromEntries(Diagonal, Ones))),
        ("`LowerBound`, M = 32", () => Orders.Order32.LowerBound(Bidiagonal.FromEntries(Diagonal, Ones))),
        ("κ, bidiagonal", () => SingularSpectrum.Of(Bidiagonal.FromEntries(Diagonal, Ones)).ConditionNumber()),
        ("κ, banded", () => SingularSpectrum.Of(Banded.FromTridiagonal(Ones, Diagonal, Ones)).ConditionNumber()),
        ("κ, dense", () => SingularSpectrum.Of(Dense.FromRows(DenseSize, DenseSize, Entries)).ConditionNumber()),
    ];

    public static void Run()
    {
        Markdown.Table(
            "First calls",
            ["", .. Calls.Select(call => call.Name)],
            [["Milliseconds", .. Calls.Select((_, index) => Markdown.Number(Median(index)))]]);
    }

    public static void RunChild(string index)
    {
        Action call = Calls[int.Parse(index, CultureInfo.InvariantCulture)].Call;
        var clock = Stopwatch.StartNew();
        call();
        Console.WriteLine(clock.Elapsed.TotalMilliseconds.ToString(CultureInfo.InvariantCulture));
    }

    private static double Median(int index) =>
        Enumerable.Range(0, Processes).Select(_ => InNewProcess(index)).Order().ElementAt(Processes / 2);

    private static double InNewProcess(int index)
    {
        string[] arguments = [typeof(FirstCallStudy).Assembly.Location, ChildArgument, index.ToString(CultureInfo.InvariantCulture)];
        using Process child = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        return double.Parse(child.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
    }
}
