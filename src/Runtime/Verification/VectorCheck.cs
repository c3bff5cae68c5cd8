using System.Runtime.CompilerServices;
using TraceBounds.Reduction.Householder;

namespace TraceBounds.Verification;

/// <summary>Approximate singular vectors of a tall matrix, and their approximate values, none of which is negative.</summary>
/// <param name="left">The left vectors. Those that have no partner stand for extra directions, and take 0 as their value.</param>
/// <param name="right">The right vectors of the first ones.</param>
/// <param name="values">One for each right vector.</param>
internal readonly ref struct Pairs(Block<double> left, Block<double> right, ReadOnlySpan<double> values)
{
    public readonly Block<double> Left = left;
    public readonly Block<double> Right = right;
    public readonly ReadOnlySpan<double> Values = values;
}

/// <summary>
/// Bounds the error of any approximate singular vectors, without knowing how they were found. It allocates nothing, and its blocks are
/// padded as <see cref="VectorProduct{TLanes}"/> needs. docs/proofs/vectors.md has the proof.
/// </summary>
internal static unsafe class VectorCheck<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>So many vectors are multiplied by a part of the matrix while that is in the cache.</summary>
    public const int StripColumns = 16;

    /// <summary>Besides its additions, a term of a residual meets its product and the sum with σ times a vector.</summary>
    private const int OwnRoundings = 2;

    /// <summary>The sines of the largest angles to the exact subspaces.</summary>
    /// <param name="a">The matrix, which is zero or has an entry of at least 1/√rows.</param>
    /// <param name="entryRoundings">Its entries may be off by so many u.</param>
    /// <param name="pairs">The vectors.</param>
    /// <param name="gaps">The values outside each subspace.</param>
    /// <param name="room">Zeros with the rows of a, and a column for each left vector up to <see cref="StripColumns"/>.</param>
    /// <param name="monitor">Is told of each strip.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Left, double Right) Sines(
        Block<double> a, int entryRoundings, Pairs pairs, (Gap Left, Gap Right) gaps, Block<double> room, WorkMonitor monitor)
    {
        double leftDefect = Defect(pairs.Left, monitor.Part(0, 0.2)), rightDefect = Defect(pairs.Right, monitor.Part(0.2, 0.4));
        double norm = 0, perUnit = Outward.UnitRoundoff * Math.Sqrt(1 + Math.Max(leftDefect, rightDefect));
        for (int column = 0; column < a.Columns; column++)
        {
            norm += SumOfSquares(a, column);
        }

        double rowRounding = (Summation.Depth(a.Columns) + OwnRoundings + entryRoundings) * perUnit;
        double columnRounding = (Summation.Depth(a.Rows, TLanes.Count) + OwnRoundings + entryRoundings) * perUnit;
        AngleBound left = new(gaps.Left), right = new(gaps.Right);
        Span<double> rightSquares = stackalloc double[StripColumns];
        int needed = gaps.Left.IsEverything && gaps.Right.IsEverything ? 0 : pairs.Left.Columns;
        for (int start = 0; start < needed; start += StripColumns)
        {
            monitor.Part(0.4, 1).Report((double)start / needed);
            int count = Math.Min(StripColumns, needed - start), paired = Math.Clamp(pairs.Right.Columns - start, 0, count);
            var strip = new Pairs(
                pairs.Left.Slice(0, start, a.Rows, count),
                pairs.Right.Slice(0, start, a.Columns, paired),
                paired == 0 ? [] : pairs.Values.Slice(start, paired));
            FormLeftResiduals(a, strip, room);
            SumRightResiduals(a, strip, rightSquares);
            for (int j = 0; j < count; j++)
            {
                double value = j < paired ? strip.Values[j] : 0, size = Math.Sqrt(norm) + value;
                double r = j < paired ? Math.Sqrt(SumOfSquares(room, j)) + (rowRounding * size) : 0;
                double s = Math.Sqrt(rightSquares[j]) + (columnRounding * size);
                left.Add(value, r, s);
                if (j < paired)
                {
                    right.Add(value, r, s);
                }
            }
        }

        return (left.Sine(leftDefect), right.Sine(rightDefect));
    }

    /// <summary>At least ‖XᵀX − I‖_F.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Defect(Block<double> x, WorkMonitor monitor)
    {
        double squares = 0, trace = 0;
        for (int start = 0; start < x.Columns; start += StripColumns)
        {
            monitor.Report((double)start * start / x.Columns / x.Columns);
            for (int i = 0, end = Math.Min(x.Columns, start + StripColumns); i < end; i++)
            {
                for (int j = Math.Max(i, start); j < end; j++)
                {
                    double dot = VectorProduct<TLanes>.Dot(x.At(0, i), x.At(0, j), x.Rows);
                    squares += i == j ? (dot - 1) * (dot - 1) : 2 * dot * dot;
                    trace += i == j ? dot : 0;
                }
            }
        }

        return (Math.Sqrt(squares) + ((Summation.Depth(x.Rows, TLanes.Count) + 1) * Outward.UnitRoundoff * trace)) * Outward.Slack;
    }

    /// <summary>Av − σu for each pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FormLeftResiduals(Block<double> a, Pairs strip, Block<double> room)
    {
        for (int j = 0; j < strip.Right.Columns; j++)
        {
            VectorProduct<TLanes>.Scale(room.At(0, j), strip.Left.At(0, j), -strip.Values[j], a.Rows);
        }

        for (int start = 0, group = Summation.Group(a.Columns); start < a.Columns; start += group)
        {
            Block<double> columns = a.Slice(0, start, a.Rows, Math.Min(group, a.Columns - start));
            for (int j = 0; j < strip.Right.Columns; j++)
            {
                VectorProduct<TLanes>.Add(room.At(0, j), columns, strip.Right.At(start, j));
            }
        }
    }

    /// <summary>‖Aᵀu − σv‖² for each left vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumRightResiduals(Block<double> a, Pairs strip, Span<double> squares)
    {
        squares.Clear();
        for (int column = 0; column < a.Columns; column++)
        {
            for (int j = 0; j < strip.Left.Columns; j++)
            {
                double partner = j < strip.Right.Columns ? strip.Values[j] * strip.Right[column, j] : 0;
                double entry = VectorProduct<TLanes>.Dot(a.At(0, column), strip.Left.At(0, j), a.Rows) - partner;
                squares[j] += entry * entry;
            }
        }
    }

    private static double SumOfSquares(Block<double> x, int column) => VectorProduct<TLanes>.Dot(x.At(0, column), x.At(0, column), x.Rows);
}
