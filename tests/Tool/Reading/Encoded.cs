using System.IO.Compression;
using System.Text;

namespace TraceBounds.Tool.Tests.Reading;

/// <summary>Writes the binary formats.</summary>
internal static class Encoded
{
    public static byte[] Gzip(string text) => Gzip(Encoding.UTF8.GetBytes(text));

    public static byte[] Gzip(byte[] content, CompressionLevel level = CompressionLevel.Optimal)
    {
        using var file = new MemoryStream();
        using (var gzip = new GZipStream(file, level))
        {
            gzip.Write(content);
        }

        return file.ToArray();
    }

    public static byte[] Npy(string type, string shape, byte[] data, bool byColumns = false, byte version = 1)
    {
        byte[] header = Encoding.UTF8.GetBytes($"{{'descr': {type}, 'fortran_order': {byColumns}, 'shape': {shape}, }}  \n");
        byte[] length = version == 1 ? [(byte)header.Length, 0] : [(byte)header.Length, 0, 0, 0];
        return [0x93, .. "NUMPY"u8, version, 0, .. length, .. header, .. data];
    }

    public static byte[] Npz(params IEnumerable<(string Name, byte[] Npy)> arrays)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] npy) in arrays)
            {
                using Stream member = archive.CreateEntry($"{name}.npy").Open();
                member.Write(npy);
            }
        }

        return file.ToArray();
    }

    /// <summary>A sparse matrix as SciPy saves it: the names of its parts after the format and the shape, with their .npy files.</summary>
    public static byte[] SparseNpz(string format, long rows, long columns, params (string Name, byte[] Npy)[] parts) =>
        Npz([("format", Npy("'|S3'", "()", Encoding.ASCII.GetBytes(format))), ("shape", NpyList(rows, columns)), .. parts]);

    public static byte[] NpyList(params long[] values) =>
        Npy("'<i8'", $"({values.Length},)", [.. values.SelectMany(BitConverter.GetBytes)]);

    public static byte[] Doubles(params IEnumerable<double> values) => [.. values.SelectMany(BitConverter.GetBytes)];
}
