using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TraceBounds.Matrices;
using static System.FormattableString;

namespace TraceBounds.Shapes;

/// <summary>The sides of a small matrix, and the radius that follows from them. docs/proofs/shapes.md derives it.</summary>
internal sealed class Shape
{
    public const int MaxSide = 32;

    /// <summary>Up to so many values have a closed form.</summary>
    public const int MaxClosedCount = 2;

    /// <summary>The roundings, as shares of ‖A‖_F, of everything after the reduction.</summary>
    private const int LaterRoundings = 8;

    public Shape(int rows, int columns)
    {
        (Rows, Columns) = (RequireSide(rows), RequireSide(columns));
        (Length, Count) = (rows * columns, Math.Min(rows, columns));

        // The last column and the last row are only squared and summed.
        int height = Math.Max(rows, columns), roundings = height - Count + 2 + LaterRoundings;
        for (int j = 0; j < Count - 1; j++)
        {
            roundings += OfReflector(height - j) + (j < Count - 2 ? OfReflector(Count - 1 - j) : 0);
        }

        RadiusShare = roundings * Outward.UnitRoundoff * Outward.Slack;
        TraceError = 8 * ((26.0 * Count) + 48) * Outward.UnitRoundoff;
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The entries of one matrix.</summary>
    public int Length { get; }

    /// <summary>n, the number of singular values.</summary>
    public int Count { get; }

    /// <summary>The radius over ‖A‖_F.</summary>
    public double RadiusShare { get; }

    /// <summary>γ: θ_4 and J_3/J_4 of a shifted array err by less than this, relatively.</summary>
    public double TraceError { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RequireOne(int length)
    {
        if (length != Length)
        {
            ThrowLength("matrix", length, "");
        }
    }

    /// <summary>The number of matrices in a batch.</summary>
    public int RequireMany(int length)
    {
        if (length % Length != 0)
        {
            ThrowLength("matrices", length, "a multiple of ");
        }

        return length / Length;
    }

    private static int OfReflector(int length) => (6 * length) + 22;

    private static int RequireSide(int side, [CallerArgumentExpression(nameof(side))] string parameter = "") =>
        side is >= 1 and <= MaxSide
            ? side
            : throw new ArgumentOutOfRangeException(
                parameter, side, Invariant($"Expected 1 to {MaxSide}. SingularSpectrum.Of takes a matrix of any size."));

    [DoesNotReturn]
    private void ThrowLength(string span, int length, string multiple) =>
        throw Sizes.WrongLength(span, length, Invariant($"for {Rows} rows and {Columns} columns, expected {multiple}{Length}"));
}
