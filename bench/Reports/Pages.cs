using System.Text.RegularExpressions;
using TraceBounds.Tests;

namespace TraceBounds.Bench.Reports;

/// <summary>Rewrites the tables of the manual. Each stands below a comment that holds its title.</summary>
internal static class Pages
{
    private static readonly Dictionary<string, string> Tables = [];

    public static void Keep(string title, string table) => Tables[title] = table;

    /// <summary>All at once, so that a run which fails leaves no page with the figures of two runs.</summary>
    public static void Rewrite()
    {
        string[] pages = Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md", SearchOption.AllDirectories);
        foreach (string path in pages.Append(Path.Combine(Repository.Root, "README.md")))
        {
            string Replace(Match old) => $"{old.Groups["comment"]}{Tables[old.Groups["title"].Value]}";
            string before = File.ReadAllText(path);
            string after = Regex.Replace(before, @"(?m)^(?<comment><!-- bench: (?<title>.+) -->\n)(?:\|.*\n)*", Replace);
            if (after != before)
            {
                File.WriteAllText(path, after);
            }
        }
    }
}
