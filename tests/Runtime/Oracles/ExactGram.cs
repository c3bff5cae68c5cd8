using System.Numerics;

namespace TraceBounds.Tests.Oracles;

/// <summary>
/// Counts the singular values of any small matrix in exact arithmetic. It finds the characteristic polynomial of AᵀA by Berkowitz's
/// method, which never divides. All its roots are real, so Descartes' rule of signs counts them exactly.
/// </summary>
internal sealed class ExactGram
{
    private const int ValueBits = 130;

    // From the highest power down. A complex matrix has each root twice.
    private readonly Dyadic[] polynomial = [1];
    private readonly int multiplicity;

    public ExactGram(Complex[,] a)
        : this(ShortSide(a, Copies(a)), Copies(a))
    {
    }

    /// <summary>From the rows or the columns of a real matrix, whichever are fewer. Its entries need not be doubles.</summary>
    public ExactGram(Dyadic[][] lines, int multiplicity = 1)
    {
        this.multiplicity = multiplicity;
        Dyadic[][] gram = [.. lines.Select(left => lines.Select(right => Dot(left, right)).ToArray())];
        for (int k = 0; k < gram.Length; k++)
        {
            List<Dyadic> factor = [1, -gram[k][k]];
            for (Dyadic[] column = gram[k][..k]; factor.Count < k + 2; column = [.. gram[..k].Select(row => Dot(column, row))])
            {
                factor.Add(-Dot(column, gram[k]));
            }

            polynomial = [.. Enumerable.Range(0, k + 2)
                .Select(i => Dot(polynomial[..Math.Min(i + 1, k + 1)], [.. factor[..(i + 1)].AsEnumerable().Reverse()]))];
        }
    }

    public int Count => (polynomial.Length - 1) / multiplicity;

    /// <summary>How many singular values are below x, and how many are not above it.</summary>
    public (int Below, int NotAbove) SingularValues(Dyadic x)
    {
        Dyadic[] shifted = [.. polynomial];
        Dyadic square = x * x;
        for (int end = shifted.Length; end > 1; end--)
        {
            for (int i = 1; i < end; i++)
            {
                shifted[i] += shifted[i - 1] * square;
            }
        }

        int[] signs = [.. shifted.Select(coefficient => coefficient.Sign).Where(sign => sign != 0)];
        int above = signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second) / multiplicity;
        int equal = Enumerable.Reverse(shifted).TakeWhile(coefficient => coefficient.Sign == 0).Count() / multiplicity;
        return (Count - above - equal, Count - above);
    }

    /// <summary>Every singular value, all of which must be below 2^10, rounded down to a multiple of 2^−120.</summary>
    public Dyadic[] Values() => [.. Enumerable.Range(0, Count).Select(rank => Enumerable.Range(1, ValueBits)
        .Select(bit => new Dyadic(1, 10 - bit))
        .Aggregate((Dyadic)0, (value, bit) => SingularValues(value + bit).Below <= rank ? value + bit : value))];

    private static int Copies(Complex[,] a) => a.Cast<Complex>().Any(entry => entry.Imaginary != 0) ? 2 : 1;

    private static Dyadic Dot(Dyadic[] left, Dyadic[] right) =>
        left.Zip(right).Aggregate((Dyadic)0, (sum, pair) => sum + (pair.First * pair.Second));

    /// <summary>The rows or the columns, whichever are fewer, of A or of [X −Y; Y X].</summary>
    private static Dyadic[][] ShortSide(Complex[,] a, int copies)
    {
        (int rows, int columns) = (a.GetLength(0), a.GetLength(1));
        Dyadic Entry(int i, int j) => (i < rows, j < columns) switch
        {
            (true, false) => -a[i, j - columns].Imaginary,
            (false, true) => a[i - rows, j].Imaginary,
            _ => a[i % rows, j % columns].Real,
        };
        return [.. Enumerable.Range(0, copies * Math.Min(rows, columns)).Select(line =>
            Enumerable.Range(0, copies * Math.Max(rows, columns)).Select(k => rows < columns ? Entry(line, k) : Entry(k, line)).ToArray())];
    }
}
