using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;

namespace TraceBounds.Generator.Model;

/// <summary>Names a type's generated file, such as <c>Order4-0123456789ABCDEF.g.cs</c>.</summary>
internal static class HintName
{
    // File systems allow 255 bytes, and a character takes up to three.
    private const int MaxNameLength = 64;
    private const int HashBytes = 8;

    /// <summary>
    /// The compiler compares hint names without case, so a hash of the full name tells types apart.
    /// It also keeps a type named <c>Aux</c> or <c>Con</c> clear of the device names of Windows.
    /// </summary>
    public static string For(INamedTypeSymbol type, string suffix)
    {
        using var sha = SHA256.Create();
        byte[] hash = sha.ComputeHash(Encoding.UTF8.GetBytes(type.GetDocumentationCommentId()));
        string name = type.Name.Substring(0, Math.Min(type.Name.Length, MaxNameLength));
        return $"{name}-{BitConverter.ToString(hash, 0, HashBytes).Replace("-", string.Empty)}{suffix}.g.cs";
    }
}
