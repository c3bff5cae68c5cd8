using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using TraceBounds.Bench.Reports;
using TraceBounds.Tests;

namespace TraceBounds.Bench.Studies;

/// <summary>
/// What one annotated type costs a program: in its build, in its size, and in its first calls. Each is a project of its own.
/// </summary>
internal static partial class CostStudy
{
    private const int Repeats = 5;

    private static readonly (int Rows, int Columns)[] Shapes = [(3, 3), (6, 7), (8, 8)];

    private static readonly string[] Costs =
        ["Added to a build, ms", "Added to the assembly, KB", "First κ, ms", "First batch after it, ms", "Machine code of both, KB"];

    [GeneratedRegex(@"UnrolledKernel:.*code size=(\d+)")]
    private static partial Regex KernelSize { get; }

    [GeneratedRegex(@"(\d+) ms +Csc ")]
    private static partial Regex CompilerTime { get; }

    public static void Run()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "App.csproj"), Project());

            // The compiler's server gets quicker over its first builds.
            Build(folder.FullName, Program(order: 32));
            Build(folder.FullName, Program(rows: 8, columns: 8));
            (double plainBuild, double plainBytes) = Build(folder.FullName, "return;");
            double[][] columns = Array.ConvertAll(Shapes, shape =>
            {
                (double build, double bytes) = Build(folder.FullName, Program(shape.Rows, shape.Columns));
                return (double[])[build - plainBuild, (bytes - plainBytes) / 1000, .. FirstCalls(folder.FullName)];
            });
            Markdown.Table(
                "Shape costs",
                ["", .. Shapes.Select(shape => $"{shape.Rows}×{shape.Columns}")],
                Costs.Select((name, row) => (string[])[name, .. columns.Select(column => Markdown.Number(column[row]))]));
            double Added(int order) => Build(folder.FullName, Program(order)).Milliseconds - plainBuild;
            Markdown.Table("Trace costs", "", ((int[])[4, 16, 32]).Select(order => ($"M = {order}", new[] { (Costs[0], Added(order)) })));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Project() => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
          <ItemGroup>
            <Reference Include="{typeof(Enclosure).Assembly.Location}" />
            <Analyzer Include="{Repository.Root}/src/Generator/bin/Release/netstandard2.0/TraceBounds.Generator.dll" />
          </ItemGroup>
        </Project>
        """;

    private static string Program(int order) => $"return; [TraceBounds.TraceEvaluator(M = {order})] static partial class Order;";

    private static string Program(int rows, int columns) => $$"""
        double[] a = new double[8 * {{rows * columns}}];
        for (int at = 0; at < a.Length; at++) { a[at] = System.Math.Sin(at * at); }
        var clock = System.Diagnostics.Stopwatch.StartNew();
        Shape.ConditionNumber(new System.ReadOnlySpan<double>(a, 0, a.Length / 8));
        long one = clock.Elapsed.Ticks;
        Shape.ConditionNumber(a, new TraceBounds.Enclosure[8]);
        System.Console.WriteLine(one + " " + (clock.Elapsed.Ticks - one));
        [TraceBounds.SpectrumEvaluator({{rows}}, {{columns}})] static partial class Shape;
        """;

    /// <summary>The least time of the compiler after an edit, with its server running, and the size of the assembly.</summary>
    private static (double Milliseconds, double Bytes) Build(string folder, string program)
    {
        double Once(int edit)
        {
            File.WriteAllText(Path.Combine(folder, "Program.cs"), $"{program} // {edit}");
            string log = Dotnet(folder, ["build", "-c", "Release", "-o", "out", "-tl:off", "-clp:PerformanceSummary"]);
            return double.Parse(CompilerTime.Match(log).Groups[1].Value, CultureInfo.InvariantCulture);
        }

        return (Enumerable.Range(0, Repeats).Min(Once), new FileInfo(Path.Combine(folder, "out", "App.dll")).Length);
    }

    private static double[] FirstCalls(string folder)
    {
        string[][] runs = [.. Enumerable.Range(0, Repeats).Select(_ => Dotnet(folder, ["out/App.dll"]).Split(' '))];
        double Median(int call) => runs.Select(run => double.Parse(run[call], CultureInfo.InvariantCulture)).Order().ElementAt(Repeats / 2);
        double bytes = KernelSize.Matches(Dotnet(folder, ["out/App.dll"], listsMethods: true))
            .Sum(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
        return [Median(0) / TimeSpan.TicksPerMillisecond, Median(1) / TimeSpan.TicksPerMillisecond, bytes / 1000];
    }

    private static string Dotnet(string folder, string[] arguments, bool listsMethods = false)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        start.Environment["DOTNET_JitDisasmSummary"] = listsMethods ? "1" : "0";
        using Process child = Process.Start(start)!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? output : throw new InvalidOperationException(output);
    }
}
