using TraceBounds.Bench.Peers;
using TraceBounds.Bench.Races;
using TraceBounds.Bench.Reports;
using TraceBounds.Bench.Studies;

if (args is [FirstCallStudy.ChildArgument, string call])
{
    FirstCallStudy.RunChild(call);
    return 0;
}

// The system's LAPACK may be OpenBLAS too, so this comes before either is loaded.
OpenBlas.Configure();

(string Name, Action Run)[] withPeers =
[
    ("shapes", ShapeRace.Run), ("traces", TraceRace.Run), ("batches", BatchRace.Run), ("conditions", TightRace.RunConditions),
    ("tight", TightRace.Run), ("dense", DenseRace.Run), ("vectors", VectorRace.Run), ("banded", BandedRace.Run), ("sparse", SparseRace.Run),
];
(string Name, Action Run)[] others =
[
    ("sizes", TraceRace.RunSizes), ("widths", WidthRace.Run), ("limits", LimitRace.Run), ("families", FamilyRace.Run),
    ("growth", GrowthRace.Run), ("sweep", SweepRace.Run), ("firstcall", FirstCallStudy.Run), ("costs", CostStudy.Run),
    ("formulae", FormulaStudy.Run), ("formulacosts", FormulaRace.Run),
];
(string Name, Action Run)[] onRequest = [("crossovers", WidthRace.RunCrossovers), ("radius", RadiusStudy.Run), ("shifts", ShiftStudy.Run)];
Dictionary<string, Action> sets = withPeers.Concat(others).Concat(onRequest).ToDictionary();

if (args is [Standings.ChildArgument, string path, .. string[] wanted])
{
    Standings.AreAllThatIsWanted = true;
    Array.ForEach(wanted, name => sets[name]());
    Standings.Save(path);
    return 0;
}

bool isAll = args is ["all"];
string[] names = isAll ? [.. withPeers.Concat(others).Select(set => set.Name)] : args is [] ? ["traces"] : args;
if (!names.All(sets.ContainsKey))
{
    Console.Error.WriteLine($"Expected \"all\", or any of: {string.Join(' ', sets.Keys)}");
    return 2;
}

Machine.Print();
Array.ForEach(names, name => sets[name]());
if (isAll)
{
    Standings.PrintAtEveryWidth(withPeers.Select(set => set.Name));
    TraceRace.DrawChart();
    Pages.Rewrite();
}
else
{
    Standings.Print();
}

return 0;
