using System.Runtime.InteropServices;
using TraceBounds.Bench.Peers;

namespace TraceBounds.Bench.Reports;

internal static class Machine
{
    private const string CpuInfo = "/proc/cpuinfo";

    public static void Print() => Markdown.Table(
        "Machine",
        ["Processor", "Cores", "Widest vectors", "System", "Runtime", "OpenBLAS kernels"],
        [[
            Processor(), $"{Environment.ProcessorCount}", $"{Standings.WidestBits} bits",
            RuntimeInformation.OSDescription, RuntimeInformation.FrameworkDescription, OpenBlas.Core,
        ]],
        nameColumns: 6);

    // A virtual machine may give only the brand as its name.
    private static string Processor()
    {
        ILookup<string, string> facts = (File.Exists(CpuInfo) ? File.ReadLines(CpuInfo) : [])
            .Select(line => line.Split(':', count: 2, StringSplitOptions.TrimEntries))
            .ToLookup(parts => parts[0], parts => parts[^1]);
        return facts.Contains("cpu family")
            ? $"{facts["model name"].First()}, family {facts["cpu family"].First()}, model {facts["model"].First()}"
            : $"{RuntimeInformation.ProcessArchitecture}";
    }
}
