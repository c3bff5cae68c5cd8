using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TraceBounds.Bench.Reports;

/// <summary>One comparison with a peer.</summary>
/// <param name="Work">What was timed.</param>
/// <param name="Peer">Beside what.</param>
/// <param name="SpeedUps">For each case that <paramref name="Work"/> lists, or else for each of some families.</param>
internal sealed record Standing(string Work, string Peer, double[] SpeedUps)
{
    /// <summary>Whether the cases are families, of which only the least and the greatest speed-up are shown.</summary>
    public bool IsRange { get; init; }

    /// <summary>Whether it stands for its kind of input in the README.</summary>
    public bool IsHeadline { get; init; }

    public override string ToString() => IsRange
        ? $"{Markdown.Ratio(SpeedUps.Min())} to {Markdown.Ratio(SpeedUps.Max())}"
        : string.Join(" / ", SpeedUps.Select(Markdown.Ratio));
}

/// <summary>Gathers every comparison with a peer into one table, with a column for each vector width.</summary>
internal static class Standings
{
    /// <summary>The argument that makes the program save the standings of some sets. A path and the sets follow it.</summary>
    public const string ChildArgument = "--standings";

    public const int LaneBits = 64;

    // A missing peer leaves NaN.
    private static readonly JsonSerializerOptions Json = new() { NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };
    private static readonly List<Standing> Own = [];

    /// <summary>Whether this run serves only another one's table, and may leave out what has no peer.</summary>
    public static bool AreAllThatIsWanted { get; set; }

    public static int WidestBits => LaneBits * LaneWidth.Widest;

    public static void Add(Standing standing) => Own.Add(standing);

    public static void Save(string path) => File.WriteAllText(path, JsonSerializer.Serialize(Own, Json));

    public static void Print()
    {
        if (Own.Count > 0)
        {
            Table("Standings", [(WidestBits, Own)], _ => true);
        }
    }

    /// <summary>Prints this run's standings beside those of the same sets at each narrower width, and the README's tables.</summary>
    public static void PrintAtEveryWidth(IEnumerable<string> sets)
    {
        IEnumerable<int> narrower = ((int[])[256, 128]).Where(bits => bits < WidestBits);
        (int Bits, List<Standing> Rows)[] widths = [(WidestBits, Own), .. narrower.Select(bits => (bits, InNewProcess(sets, bits)))];
        Table("Standings", widths, _ => true);
        Table("Headlines", widths[..1], row => row.IsHeadline);
        Table("Slower than the peer", widths[..1], row => row.SpeedUps.Any(speedUp => speedUp < 1));
    }

    private static void Table(string title, (int Bits, List<Standing> Rows)[] widths, Func<Standing, bool> isShown) => Markdown.Table(
        title,
        ["Work", "Peer", .. widths.Select(width => $"Speed-up, {width.Bits} bits")],
        Own.Index().Where(row => isShown(row.Item))
            .Select(row => (string[])[row.Item.Work, row.Item.Peer, .. widths.Select(width => $"{width.Rows[row.Index]}")]),
        nameColumns: 2);

    // The runtime fixes its width when it starts.
    private static List<Standing> InNewProcess(IEnumerable<string> sets, int bits)
    {
        string path = Path.GetTempFileName();
        var start = new ProcessStartInfo("dotnet", [typeof(Standings).Assembly.Location, ChildArgument, path, .. sets]);
        start.Environment["DOTNET_PreferredVectorBitWidth"] = $"{bits}";
        using Process child = Process.Start(start)!;
        child.WaitForExit();
        string saved = File.ReadAllText(path);
        File.Delete(path);
        return child.ExitCode == 0
            ? JsonSerializer.Deserialize<List<Standing>>(saved, Json)!
            : throw new InvalidOperationException($"The run with {bits}-bit vectors failed.");
    }
}
