using System.IO.Compression;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Bytes;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>Reads a zip archive of .npy files: either named arrays, or the parts of one of SciPy's sparse matrices.</summary>
internal static class NpzReader
{
    private const string Extension = ".npy";

    public static bool Starts(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..] && head.IndexOf(".npy"u8) > 0;

    public static Matrix Read(SeekableFile file, ReadOptions options)
    {
        using ZipArchive archive = NpzMember.Guard(() => new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true));
        ZipArchiveEntry[] entries = ReadDirectory(archive, file);
        ILookup<string, ZipArchiveEntry> byName = entries.ToLookup(NameOf);
        return SparseNpz.IsMeant(byName, options)
            ? SparseNpz.Read(byName, options)
            : Variables.ReadOne([.. entries.Select(entry => Describe(entry, options))], options.Variable);
    }

    private static ZipArchiveEntry[] ReadDirectory(ZipArchive archive, SeekableFile file)
    {
        Action limit = () => BinaryLimits.RequireDirectory(file.BytesRead);
        file.OnRead += limit;
        ZipArchiveEntry[] entries = NpzMember.Guard(() => archive.Entries.ToArray());
        file.OnRead -= limit;
        BinaryLimits.RequireArrays(entries.Length);
        BinaryLimits.RequireUnpacked(entries.Sum(entry => (double)(ulong)entry.Length));
        return entries;
    }

    private static string NameOf(ZipArchiveEntry entry)
    {
        string name = entry.FullName.EndsWith(Extension, StringComparison.Ordinal) ? entry.FullName[..^Extension.Length] : entry.FullName;
        BinaryLimits.RequireName(name.Length);
        return name;
    }

    private static Variable Describe(ZipArchiveEntry entry, ReadOptions options)
    {
        NpyHeader? header = Open(entry, member =>
        {
            using var content = new PeekedStream(member);
            NpyHeader? found = NpyHeader.Starts(content.Head) ? NpyHeader.Read(content) : null;
            member.Skip(entry.Length <= CheckedStream.SmallBytes ? long.MaxValue : 0);
            return found;
        });
        string name = NameOf(entry);
        Matrix ReadArray() => Open(entry, member => NpyReader.Read(member, options));
        return header switch
        {
            null => Variable.Other(name, "another kind of file"),
            { HoldsNumbers: true } => Variable.OfNumbers(name, header.Shape, canBeRead: header.Shape.Length <= 3, ReadArray),
            { Code: ['S' or 'U', ..] } => Variable.Other(name, "text"),
            { Code: ['O', ..] } => new Variable(name, "pickled objects, which are never loaded", Standing.None, ReadArray),
            _ => new Variable(name, header.Code is null ? "records" : "not numbers", Standing.None, ReadArray),
        };
    }

    private static T Open<T>(ZipArchiveEntry entry, Func<NpzMember, T> read)
    {
        using var member = new NpzMember(entry);
        return CheckedStream.BlameDamageFirst([member], () => read(member));
    }
}
