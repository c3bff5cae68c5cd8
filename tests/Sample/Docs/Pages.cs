using TraceBounds.Tests;

namespace TraceBounds.Sample.Tests.Docs;

/// <summary>The README and the pages in docs/, by their paths from the root of the checkout.</summary>
internal static class Pages
{
    public static TheoryData<string> All =>
    [
        "README.md",
        .. Directory.GetFiles(PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Order(),
    ];

    /// <summary>The files that the pages quote, by their full paths.</summary>
    public static string[] Examples => Directory.GetFiles(PathOf("src/Sample/Examples"), "*.cs");

    public static string PathOf(string page) => Path.Combine(Repository.Root, page);

    public static string Read(string page) => File.ReadAllText(PathOf(page)).ReplaceLineEndings("\n");
}
