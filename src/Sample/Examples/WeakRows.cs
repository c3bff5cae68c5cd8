namespace TraceBounds.Sample.Examples;

/// <summary>The row that does most to make a matrix ill-conditioned.</summary>
internal static class WeakRows
{
    public static (double[] Terms, int Worst) Run()
    {
        double[] q = [4, 4, 1e-6, 4], e = [1, 1, 1];
        double[] terms = new double[q.Length];
        Formulae.RowTerms<double>(q, e, m: 1, terms);    // 0.25, 0.3125, 1312500, 328125.25
        int worst = Array.IndexOf(terms, terms.Max());   // 2

        return (terms, worst);
    }
}
