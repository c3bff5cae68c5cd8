namespace TraceBounds.Sample.Examples;

/// <summary>The paper's formulae in a number type other than double.</summary>
internal static class PaperFormulae
{
    public static (decimal Trace, decimal[] V, decimal[] W) Run()
    {
        decimal[] q = [4, 5], e = [1];
        decimal trace = Formulae.Trace<decimal>(q, e, m: 2, Formula.Unified);   // 0.15

        decimal[] v = new decimal[2], w = new decimal[2];
        Formulae.InverseDiagonals<decimal>(q, e, m: 1, v, w);                   // [0.3, 0.2] and [0.25, 0.25]

        return (trace, v, w);
    }
}
