using TraceBounds.Tests;

namespace TraceBounds.Sample.Tests;

/// <summary>Finds the files in Inputs/.</summary>
internal static class InputFiles
{
    public static string PathOf(params string[] parts) => Path.Combine([Repository.Root, "tests", "Sample", "Inputs", .. parts]);

    public static string[] In(string folder) => [.. Directory.GetFiles(PathOf(folder)).Order(StringComparer.Ordinal)];
}
