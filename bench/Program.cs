using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using TraceBounds.Bench;
using TraceBounds.Bench.Benchmarks;
using TraceBounds.Bench.Charts;
using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Races;
using TraceBounds.Bench.Studies;

if (args is [FirstCallStudy.ChildArgument, string call])
{
    FirstCallStudy.RunChild(call);
    return 0;
}

// The system's LAPACK may be OpenBLAS too, so this comes before either is loaded.
OpenBlas.Configure();

Type[] sets =
[
    typeof(Traces), typeof(Small), typeof(Sizes), typeof(Threads), typeof(Batches), typeof(Widths), typeof(Crossovers),
    typeof(Limits), typeof(Conditions), typeof(Smallest), typeof(AllValues), typeof(Reversal), typeof(FormulaCosts),
];
Dictionary<string, Func<bool>> commands = sets.ToDictionary(set => set.Name.ToLowerInvariant(), set => (Func<bool>)(() => Run(set)));
commands["families"] = FamilyRace.Run;
commands["tight"] = TightRace.Run;
commands["dense"] = DenseRace.Run;
commands["vectors"] = VectorRace.Run;
commands["sparse"] = SparseRace.Run;
commands["shapes"] = ShapeRace.Run;
commands["shapecosts"] = ShapeCostStudy.Run;
commands["banded"] = BandedRace.Run;
commands["bandgrowth"] = BandedRace.RunGrowth;
commands["radius"] = RadiusStudy.Run;
commands["firstcall"] = FirstCallStudy.Run;
commands["formulae"] = FormulaStudy.Run;
commands["sweeps"] = SweepStudy.Run;
commands["chart"] = () => SpeedChart.Draw(BenchmarkRunner.Run<Traces>(BenchConfig.Create(slow: false)));

string[] names = args switch
{
    [] => ["traces"],
    ["all"] => [.. commands.Keys.Except(["traces"])],
    _ => args,
};
if (!names.All(commands.ContainsKey))
{
    Console.Error.WriteLine($"Expected \"all\", or any of: {string.Join(' ', commands.Keys)}");
    return 2;
}

return names.All(name => commands[name]()) ? 0 : 1;

static bool Run(Type set)
{
    IEnumerable<BenchmarkCategoryAttribute> tags = set.GetCustomAttributes(inherit: false).OfType<BenchmarkCategoryAttribute>();
    bool slow = tags.Any(tag => tag.Categories.Contains(BenchConfig.Slow));
    Summary summary = BenchmarkRunner.Run(set, BenchConfig.Create(slow));
    return !summary.HasCriticalValidationErrors && summary.Reports.All(report => report.Success);
}
