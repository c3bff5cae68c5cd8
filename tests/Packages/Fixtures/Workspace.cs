using System.Reflection;
using System.Xml.Linq;

namespace TraceBounds.Packages.Tests.Fixtures;

/// <summary>A user's folder outside the checkout. Its projects read the machine's NuGet cache but never write to it.</summary>
internal sealed class Workspace : IDisposable
{
    public Workspace() =>
        new XElement("Project", new XElement(
            "PropertyGroup",
            new XElement("RestorePackagesPath", PathOf("packages")),
            new XElement("RestoreAdditionalProjectFallbackFolders", NuGetCache))).Save(PathOf("Directory.Build.props"));

    public static string NuGetCache { get; } = typeof(Workspace).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == "NuGetCache").Value;

    public string Root { get; } = Directory.CreateTempSubdirectory("tracebounds ").FullName;

    public string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
