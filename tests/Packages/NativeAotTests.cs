using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using TraceBounds.Packages.Tests.Fixtures;

namespace TraceBounds.Packages.Tests;

[Collection(nameof(SharedFeed))]
public sealed class NativeAotTests(Feed feed)
{
    [NativeToolchainFact]
    public async Task TheDocumentedSettingsKeepTheValuesTheVectorsAndFma()
    {
        string settings = InstallPage.XmlUnder("Native AOT");
        await CacheCompiler(settings);
        UserProject app = feed.NewProject("Native", Feed.Reference + settings, UserProject.Evaluator, UserProject.Program);

        Printout printout = await app.PublishAndRun();

        int jitVectorBits = Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;
        printout.AssertMatchesClosedForm();
        Assert.Equal(0, printout["jit"]);
        Assert.InRange(printout["vectorBits"], jitVectorBits, 512);
        Assert.Equal(Fma.IsSupported || AdvSimd.IsSupported, printout["fused"] == 1);
    }

    /// <summary>Puts the AOT compiler's 300 MB in the machine's cache. The private folder would download them on every run.</summary>
    private Task<string> CacheCompiler(string settings) =>
        Command.Build(feed.NewProject("Empty", settings, UserProject.Program).Folder, "restore", "--packages", Workspace.NuGetCache);
}
