using TraceBounds.Generator.Graph;
using static System.FormattableString;
using static TraceBounds.Generator.Graph.Expression;

namespace TraceBounds.Generator.Traces;

/// <summary>
/// Builds what one row does to a run: the G̃ recurrence as power series in λ, in the symbols of docs/mathematics.md.
/// The runtime's looped kernel adds in the same order, so both give the same bits.
/// </summary>
/// <remarks>
/// A coefficient's own value from the previous row joins its sum at the end, so one row does not wait for another through the
/// whole sum. A long convolution is cut into strips of terms, which changes no sum's order.
/// </remarks>
/// <param name="order">M.</param>
/// <param name="stripTerms">The terms of a convolution that one strip adds to each coefficient.</param>
internal sealed class RowGraph(int order, int stripTerms)
{
    private static readonly Coefficient F = new(Series.FTilde);
    private static readonly Coefficient T1 = new(Series.T, 1);

    private Coefficient G => new(Series.G, order);

    public IReadOnlyList<RowBlock> Build()
    {
        RowBlock[] blocks =
        [
            new("The first order", Guard.Always, [.. FirstOrder()]),
            .. InStrips("x = F̃y; y = x + xy = p + x1·y; g = G̃(M)", "y", Guard.Always, order - 1, Resolvent),
            new("J(m) += G̃(m), for m = 1 and M", Guard.Always, [.. OuterTraces()]),
            new("dx = λx′", Guard.EveryOrder, [.. Powers(2, order - 1).Select(Derivative)]),
            .. InStrips("J += dx(1 + y), for the orders between", "y", Guard.EveryOrder, order - 2, InnerTraces),
            new("s = t + F̃(1 + y), where t(m) = p(m) + t1·y(m − 1)", Guard.Coupled, [.. Powers(1, order - 1).Select(Factor)]),
            .. InStrips("v = w(s − F̃)", "s", Guard.Coupled, order - 1, LaterTerms),
            new("w = F̃w + v; c += w", Guard.Coupled, [.. Powers(0, order - 1).SelectMany(Coupling)]),
        ];
        return [.. blocks.Where(block => block.Assignments.Count > 0)];
    }

    private IEnumerable<Assignment> FirstOrder()
    {
        if (order > 1)
        {
            yield return new(T1, F * Y(1), "g̃(1), for a coupled run");
        }

        yield return new(X(1), MultiplyAdd(F, Y(1), new Coefficient(Series.BCheck)), "G̃(1)");
        yield return new(Y(1), X(1));
    }

    // Each x is made just before its first use, so that it takes no register until then.
    private static IEnumerable<Assignment> RowSeries(Strip strip, int m) =>
        strip.First == 1 ? [new(X(m), F * Y(m), Invariant($"g̃({m})"))] : [];

    private IEnumerable<Assignment> Resolvent(Strip strip) =>
    [
        .. Powers(strip.First + 1, order - 1).SelectMany(m => RowSeries(strip, m).Concat(InnerResolvent(strip, m))),
        .. RowSeries(strip, order),
        .. LastResolvent(strip),
    ];

    private static IEnumerable<Assignment> InnerResolvent(Strip strip, int m)
    {
        Expression? terms = strip.Add(P(m), X, Y, lastTerm: m - 2);
        return m - 1 > strip.Last
            ? [new(P(m), terms!)]
            : [new(P(m), terms is null ? X(m) : terms + X(m)), new(Y(m), MultiplyAdd(X(1), Y(m - 1), P(m)))];
    }

    private IEnumerable<Assignment> LastResolvent(Strip strip)
    {
        // The term with x(k) is in k of the partial sums, which gives G̃(M) = Σ k x(k) y(M − k) with one multiplication.
        foreach (int k in Powers(strip.First, strip.Last))
        {
            yield return new(Y(order), k == 1 ? X(order - 1) * Y(1) : MultiplyAdd(X(order - k), Y(k), Y(order)));
            yield return new(G, k == 1 ? MultiplyAdd(X(order), order, Y(order)) : G + Y(order));
        }

        if (strip.Last == order - 1)
        {
            yield return Increase(Y(order), X(order));
        }
    }

    private IEnumerable<Assignment> OuterTraces()
    {
        yield return Increase(J(1), Y(1));
        if (order > 1)
        {
            yield return Increase(J(order), G);
        }
    }

    private static Assignment Derivative(int m) => new(Dx(m), X(m) * m);

    private IEnumerable<Assignment> InnerTraces(Strip strip) =>
        from m in Powers(strip.First + 1, order - 1)
        let terms = strip.Add(V(m), Dx, Y, lastTerm: m - 1)!
        select m - 1 > strip.Last ? new(V(m), terms) : Increase(J(m), Dx(m) + terms);

    private static Assignment Factor(int m) => new(S(m), MultiplyAdd(F, Y(m), m == 1 ? T1 : MultiplyAdd(T1, Y(m - 1), P(m))));

    // From the top down, so that each s is done with as its v appears.
    private IEnumerable<Assignment> LaterTerms(Strip strip) =>
        Powers(strip.First, order - 1).Reverse().Select(m => new Assignment(V(m), strip.Add(V(m), W, S, lastTerm: m)!));

    private static IEnumerable<Assignment> Coupling(int m) =>
        [new(W(m), m == 0 ? F * W(0) : MultiplyAdd(F, W(m), V(m))), Increase(new(Series.C, m), W(m))];

    /// <summary>The blocks of a convolution with the coefficients 1 to <paramref name="terms"/> of a series.</summary>
    private IEnumerable<RowBlock> InStrips(
        string formula, string series, Guard guard, int terms, Func<Strip, IEnumerable<Assignment>> build)
    {
        for (int first = 1; first <= terms; first += stripTerms)
        {
            var strip = new Strip(first, Math.Min(terms, first + stripTerms - 1));
            string part = terms <= stripTerms ? string.Empty : Invariant($": the terms with {series}{strip.First} to {series}{strip.Last}");
            yield return new(formula + part, guard, [.. build(strip)]);
        }
    }

    private static Assignment Increase(Coefficient total, Expression term) => new(total, total + term);

    private static IEnumerable<int> Powers(int first, int last) => Enumerable.Range(first, Math.Max(0, last - first + 1));

    private static Coefficient X(int m) => new(Series.X, m);

    private static Coefficient Dx(int m) => m == 1 ? X(1) : new(Series.Dx, m);

    private static Coefficient Y(int m) => new(Series.Y, m);

    private static Coefficient P(int m) => new(Series.P, m);

    private static Coefficient S(int m) => new(Series.S, m);

    private static Coefficient V(int m) => new(Series.V, m);

    private static Coefficient W(int m) => new(Series.W, m);

    private static Coefficient J(int m) => new(Series.J, m);
}

/// <summary>The pass in which a block runs.</summary>
internal enum Guard
{
    Always,
    Coupled,
    EveryOrder,
}

internal sealed record RowBlock(string Formula, Guard Guard, IReadOnlyList<Assignment> Assignments) : Block(Formula, Assignments);
