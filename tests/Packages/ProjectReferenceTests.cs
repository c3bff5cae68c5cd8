using TraceBounds.Packages.Tests.Fixtures;
using TraceBounds.Tests;

namespace TraceBounds.Packages.Tests;

public sealed class ProjectReferenceTests
{
    [Fact]
    public async Task AFreshCloneWorksAsTheInstallPageShows()
    {
        using var workspace = new Workspace();
        CopyCheckout(workspace.PathOf("TraceBounds"));
        var app = new UserProject(workspace.PathOf("App"), InstallPage.XmlUnder("Project reference"), UserProject.Evaluator, UserProject.Program);

        (await app.BuildAndRun(Command.WithoutAnalyzers)).AssertMatchesClosedForm();
    }

    /// <summary>What a clone needs to build src/. A copy, unlike git, includes the changes not yet committed.</summary>
    private static void CopyCheckout(string clone)
    {
        IEnumerable<string> files = Directory.EnumerateFiles(Repository.Root)
            .Concat(Directory.EnumerateFiles(Path.Combine(Repository.Root, "src"), "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Repository.Root, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or ".git"));
        foreach (string file in files)
        {
            string copy = Path.Combine(clone, file);
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(Path.Combine(Repository.Root, file), copy);
        }
    }
}
