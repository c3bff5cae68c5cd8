namespace TraceBounds.Arithmetic;

/// <summary>
/// Single operations whose result is the nearest number on a given side of the exact one. They are for the last steps of a tight
/// enclosure, where the margins of <see cref="Outward"/> would show.
/// </summary>
internal static class Directed
{
    public static Unbounded SumUp(Unbounded left, Unbounded right)
    {
        // Knuth's two-sum gives the rounding error exactly.
        Unbounded sum = left + right, rightShare = sum - left;
        Unbounded lost = (left - (sum - rightShare)) + (right - rightShare);
        return lost.IsPositive ? sum.NextUp() : sum;
    }

    public static Unbounded SumDown(Unbounded left, Unbounded right) => -SumUp(-left, -right);

    /// <summary>Of any number and a positive one, as is <see cref="ProductDown"/>.</summary>
    public static Unbounded ProductUp(Unbounded left, Unbounded right) =>
        left.IsNegative ? -ProductDown(-left, right)
        : left * right is var product && Excess(left, right, product) > 0 ? product.NextUp()
        : product;

    public static Unbounded ProductDown(Unbounded left, Unbounded right) =>
        left.IsNegative ? -ProductUp(-left, right)
        : left * right is var product && Excess(left, right, product) < 0 ? -(-product).NextUp()
        : product;

    /// <summary>Of two positive numbers, as is <see cref="QuotientDown"/>.</summary>
    public static Unbounded QuotientUp(Unbounded left, Unbounded right) => Up(left / right, right, left);

    public static Unbounded QuotientDown(Unbounded left, Unbounded right) => Down(left / right, right, left);

    /// <summary>Of a number that is not negative, as is <see cref="RootDown"/>.</summary>
    public static Unbounded RootUp(Unbounded value) => Up(value.Sqrt(), value.Sqrt(), value);

    public static Unbounded RootDown(Unbounded value) => Down(value.Sqrt(), value.Sqrt(), value);

    private static Unbounded Up(Unbounded rounded, Unbounded factor, Unbounded product) =>
        Excess(rounded, factor, product) < 0 ? rounded.NextUp() : rounded;

    private static Unbounded Down(Unbounded rounded, Unbounded factor, Unbounded product) =>
        Excess(rounded, factor, product) > 0 ? -(-rounded).NextUp() : rounded;

    /// <summary>A number with the sign of the exact left·right − product.</summary>
    private static double Excess(Unbounded left, Unbounded right, Unbounded product) =>
        product.IsZero ? 0
        : Math.FusedMultiplyAdd(left.ToDouble(-left.Log2), right.ToDouble(-right.Log2), -product.ToDouble(-left.Log2 - right.Log2));
}
