using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace TraceBounds.Packages.Tests.Fixtures;

/// <summary>Reads the files inside a package.</summary>
internal static class PackedFiles
{
    public static byte[] Bytes(this ZipArchiveEntry file)
    {
        using Stream packed = file.Open();
        byte[] bytes = new byte[file.Length];
        packed.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The source paths in an assembly's embedded symbols, which are compressed and so escape a search of its bytes.</summary>
    public static string[] SourcePaths(this ZipArchiveEntry assembly)
    {
        using var image = new PEReader([.. assembly.Bytes()]);
        using MetadataReaderProvider provider = image.ReadEmbeddedPortablePdbDebugDirectoryData(
            Assert.Single(image.ReadDebugDirectory(), entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
        MetadataReader symbols = provider.GetMetadataReader();
        return [.. symbols.Documents.Select(document => symbols.GetString(symbols.GetDocument(document).Name))];
    }
}
