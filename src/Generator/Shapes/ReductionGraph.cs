using TraceBounds.Generator.Graph;
using static System.FormattableString;
using static TraceBounds.Generator.Graph.Expression;

namespace TraceBounds.Generator.Shapes;

/// <summary>
/// Builds the Householder bidiagonalisation of one shape, in the symbols of docs/proofs/shapes.md. A wide shape is read as its transpose.
/// The runtime's looped stages compute in the same order, so both give the same bits.
/// </summary>
internal sealed class ReductionGraph
{
    /// <summary>The references to the three kinds of memory.</summary>
    public const string Source = "given", Work = "a", Reduced = "qd";

    /// <summary>A stage ends after about so many assignments, far below the size at which the JIT stops optimising.</summary>
    private const int StageLength = 500;

    private static readonly Named S = new("s"), Nu = new("nu"), V = new("v"), MinusBeta = new("minusBeta"), W = new("w");

    /// <summary>η². It keeps the reflector of a column of zeros defined, and is far below the rounding of any other.</summary>
    private static readonly double Guard = BitConverter.Int64BitsToDouble((1023L - 800) << 52);

    private readonly int rows;
    private readonly int columns;
    private readonly int registers;

    // Where the latest value of each entry lies, by its row and column in the tall matrix.
    private readonly Named[,] latest;
    private readonly List<List<Block>> stages = [[]];

    /// <param name="rows">The rows of the shape.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="registers">What is left of the matrix moves into locals once it has no more entries than this.</param>
    public ReductionGraph(int rows, int columns, int registers)
    {
        (this.rows, this.columns, this.registers) = (rows, columns, registers);
        latest = new Named[Height, Count];
        for (int at = 0; at < latest.Length; at++)
        {
            latest[at / Count, at % Count] = Entry((at / Count, at % Count), Source);
        }

        for (int j = 0; j < Count; j++)
        {
            ClearColumn(j);
            if (j < Count - 1)
            {
                ClearRow(j);
            }
        }
    }

    /// <summary>Each is a method of its own, and hands on what is left in the work space.</summary>
    public IReadOnlyList<IReadOnlyList<Block>> Stages => stages;

    private int Height => Math.Max(rows, columns);

    private int Count => Math.Min(rows, columns);

    /// <summary>By its row and column in the caller's matrix.</summary>
    public static Named Entry(int row, int column, string? memory = null) => new(Invariant($"a{row}_{column}"), memory);

    /// <summary>The first entry of a column as it was reflected.</summary>
    public static Named Alpha(int column, string? memory = null) => Named.Indexed("alpha", column, memory);

    private static IEnumerable<int> Range(int start, int end) => Enumerable.Range(start, Math.Max(0, end - start));

    private static Expression Dot(IEnumerable<Named> left, IEnumerable<Named> right) => left.Zip(right, (x, y) => (X: x, Y: y))
        .Aggregate(default(Expression), (sum, term) => sum is null ? term.X * term.Y : MultiplyAdd(term.X, term.Y, sum))!;

    // Two sums of every other square halve the wait for the root.
    private static Expression SumOfSquares(Named[] x)
    {
        Named[] even = [.. x.Where((_, i) => i % 2 == 0)], odd = [.. x.Where((_, i) => i % 2 == 1)];
        return odd.Length == 0 ? Dot(even, even) : Dot(even, even) + Dot(odd, odd);
    }

    private Named Entry((int Row, int Column) at, string? memory) =>
        rows >= columns ? Entry(at.Row, at.Column, memory) : Entry(at.Column, at.Row, memory);

    private void ClearColumn(int j)
    {
        (int, int)[][] lines = [.. Range(j, Count).Select(column => Range(j, Height).Select(row => (row, column)).ToArray())];
        Reflect(rows >= columns ? "column" : "row", j, lines, Named.Indexed("q", j, Reduced), rows == columns ? Alpha(j, Reduced) : null);
    }

    // A row of one entry needs no reflector, and leaves the rows below it alone.
    private void ClearRow(int j)
    {
        int end = j < Count - 2 ? Height : j + 1;
        (int, int)[][] lines = [.. Range(j, end).Select(row => Range(j + 1, Count).Select(column => (row, column)).ToArray())];
        Reflect(rows >= columns ? "row" : "column", j, lines, Named.Indexed("e", j, Reduced), alpha: null);
    }

    /// <summary>Reflects the first of some lines onto its first entry, and the others with it.</summary>
    private void Reflect(string kind, int index, (int Row, int Column)[][] lines, Named square, Named? alpha)
    {
        bool isInMemory = lines.All(line => line.All(at => !latest[at.Row, at.Column].IsLocal));
        if (lines.Length > 1 && isInMemory && stages[^1].Sum(block => block.Assignments.Count) > StageLength)
        {
            stages.Add([]);
        }

        Named[] x = [.. lines[0].Select(at => Entry(at, memory: null))];
        List<Assignment> steps =
        [
            .. lines[0].Select((at, i) => new Assignment(x[i], latest[at.Row, at.Column])).Where(load => load.Value != load.Target),
            new(S, SumOfSquares(x)),
            new(square, S),
            .. alpha is null ? Enumerable.Empty<Assignment>() : [new(alpha, x[0])],
        ];
        if (lines.Length == 1)
        {
            stages[^1].Add(new(Invariant($"What is left of {kind} {index}"), steps));
            return;
        }

        steps.Add(new(Nu, Root(S + Guard), "η² keeps this positive"));
        steps.Add(new(V, x[0] + WithSign(Nu, x[0]), "the other entries of v are those of the line"));
        steps.Add(new(MinusBeta, -1 / MultiplyAdd(Nu, Magnitude(x[0]), S + (Guard / 2)), "−2/vᵀv"));
        stages[^1].Add(new(Invariant($"The reflector I − βvvᵀ that takes {kind} {index} onto its first entry"), steps));

        string? memory = lines.Length * x.Length <= registers ? null : Work;
        foreach ((int offset, (int Row, int Column)[] line) in lines.Select((line, offset) => (offset, line)).Skip(1))
        {
            stages[^1].Add(new(Invariant($"Reflect {kind} {index + offset}"), [.. Apply([V, .. x.Skip(1)], line, memory)]));
        }
    }

    // The term with v's first entry comes last, because that entry waits for the root.
    private IEnumerable<Assignment> Apply(Named[] v, (int Row, int Column)[] line, string? memory)
    {
        Named[] y = [.. line.Select(at => latest[at.Row, at.Column])];
        yield return new(W, v[1] * y[1]);
        foreach (int i in Range(2, v.Length))
        {
            yield return new(W, MultiplyAdd(v[i], y[i], W));
        }

        yield return new(W, MinusBeta * MultiplyAdd(v[0], y[0], W));
        foreach (int i in Range(0, v.Length))
        {
            Named updated = latest[line[i].Row, line[i].Column] = Entry(line[i], y[i].IsLocal ? null : memory);
            yield return new(updated, MultiplyAdd(W, v[i], y[i]));
        }
    }
}
