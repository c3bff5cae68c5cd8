namespace TraceBounds.Sample.Examples;

/// <summary>One problem in each of the forms that an evaluator takes.</summary>
internal static class Views
{
    public static double[] Run()
    {
        var entries = Bidiagonal.FromEntries([2, 3], [-1]);                  // B = [2 −1; 0 3]
        var singles = Bidiagonal.FromEntries(new[] { 2f, 3f }, [-1f, 0f]);   // from floats, padded to N
        var squares = Bidiagonal.FromSquares([4, 9], [1]);                   // its qd array
        var product = Tridiagonal.FromEntries([4, 10], [-2]);                // T = BᵀB

        return [Order4.Trace(entries), Order4.Trace(singles), Order4.Trace(squares), Order4.Trace(product)];
    }
}
