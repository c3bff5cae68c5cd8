using System.Numerics;
using TraceBounds.Matrices;

namespace TraceBounds.Reduction;

/// <summary>A matrix whose rows and columns have scales of their own. docs/proofs/scaling.md derives its map.</summary>
internal sealed record ScaledMatrix(Entries Entries) : IEmbedding
{
    /// <summary>An entry of a unit column in doubles is off by so many u: those of its factor, and the product.</summary>
    public const int UnitEntryRoundings = FactorRoundings + 1;

    /// <summary>A column's factor is found in extended precision and rounded once, so it errs by less than this many u.</summary>
    private const int FactorRoundings = 2;

    public int Rows => checked(Map.Multiplicity * Math.Max(Entries.Rows, Entries.Columns));

    public int Columns => Map.Multiplicity * Entries.Count;

    /// <summary>The bands below the diagonal of a real matrix, once it is tall.</summary>
    public int Below => IsWide ? Entries.Above : Entries.Below;

    public int Above => IsWide ? Entries.Below : Entries.Above;

    /// <summary>Whether the tall matrix is the transpose of the input.</summary>
    public bool IsWide => Entries.Rows < Entries.Columns;

    public ValueMap Map { get; private init; } = new() { Multiplicity = Entries.IsComplex ? 2 : 1 };

    public double RoundedNorm { get; private init; }

    // Each entry is shifted down by the bits of its row and column and by the exponent, and multiplied by the factor of its column.
    private Shifts Shifts { get; init; } = Shifts.None;

    private int Exponent { get; init; }

    private double[]? Factors { get; init; }

    /// <summary>What the rounding of the factors of unit columns can do to a value.</summary>
    public static Interval UnitScale => new(Unbounded.One.Below(FactorRoundings), Unbounded.One.Above(FactorRoundings));

    /// <summary>Gives each column that is not zero the length 1.</summary>
    public static ScaledMatrix WithUnitColumns(Entries entries, CancellationToken cancellation)
    {
        (int[] bits, double[] factors) = UnitFactors(entries.Columns, visit => entries.ForEach((_, j, z) => visit(j, z), cancellation));
        var unscaled = new ScaledMatrix(entries);
        return unscaled with
        {
            Shifts = new(Rows: null, bits),
            Factors = factors,
            Map = unscaled.Map with { Scale = UnitScale },
            RoundedNorm = Math.Sqrt((double)unscaled.Map.Multiplicity * entries.Columns),
        };
    }

    /// <summary>For each column, the bits to shift it down by, and then the factor that gives it the length 1.</summary>
    /// <param name="columns">Their number.</param>
    /// <param name="forEach">Passes the column and the value of each entry that is not 0.</param>
    public static (int[] Bits, double[] Factors) UnitFactors(int columns, Action<Action<int, Complex>> forEach)
    {
        int[] bits = new int[columns];
        Array.Fill(bits, Log2(double.Epsilon));
        forEach((column, entry) => bits[column] = Math.Max(bits[column], Log2(entry)));

        var squares = new Doubled<Lanes1>[columns];
        Doubled<Lanes1> Square(double part, int column)
        {
            var scaled = Doubled<Lanes1>.From(Binary.ScaleB(part, -bits[column]));
            return scaled * scaled;
        }

        forEach((column, z) => squares[column] += Square(z.Real, column) + Square(z.Imaginary, column));
        static double Factor(Doubled<Lanes1> sum) =>
            sum.High.Value == 0 ? 0 : (Doubled<Lanes1>.From(1) / Doubled<Lanes1>.Sqrt(sum)).High.Value;

        return (bits, Array.ConvertAll(squares, Factor));
    }

    /// <summary>Shrinks the lines of a matrix that is not zero, which can only lower its singular values.</summary>
    public ScaledMatrix Shrunk(Shifts further, CancellationToken cancellation)
    {
        Unbounded squares = Lengths(further, cancellation).Columns.Aggregate((sum, square) => sum + square);
        int exponent = (int)(squares.Log2 >> 1);
        Unbounded least = Unbounded.One.ScaleB(exponent);
        return this with
        {
            Shifts = Shifts.Plus(further),
            Exponent = Exponent + exponent,
            Map = new ValueMap { Scale = new(least, least.ScaleB(further.Largest)) }.Then(Map),
            RoundedNorm = Factors is null ? 0 : Math.Sqrt(Map.Multiplicity * squares.ToDouble(-2L * exponent)),
        };
    }

    /// <summary>The lengths that the lines would have after some further shifts.</summary>
    public LineLengths Lengths(Shifts further, CancellationToken cancellation)
    {
        Unbounded[] rows = new Unbounded[Entries.Rows], columns = new Unbounded[Entries.Columns];
        Array.Fill(rows, Unbounded.Zero);
        Array.Fill(columns, Unbounded.Zero);
        Entries.ForEach(
            (row, column, entry) =>
            {
                Unbounded square = Square(row, column, entry).ScaleB(-2L * further.Of(row, column));
                rows[row] += square;
                columns[column] += square;
            },
            cancellation);
        return new(rows, columns);
    }

    /// <summary>The squared modulus of a scaled entry, with at most <see cref="LineLengths.SquareRoundings"/> roundings.</summary>
    public Unbounded Square(int row, int column, Complex entry)
    {
        Unbounded square = Entries.Square(entry).ScaleB(-2L * (Exponent + Shifts.Of(row, column)));
        return Factors is null ? square : square * Unbounded.Square(Factors[column]);
    }

    /// <summary>An entry within the bands of the tall, real matrix.</summary>
    public T Entry<T>(int row, int column)
        where T : unmanaged, IReals<T, T>
    {
        int shift = Map.Multiplicity - 1;
        (int i, int j) = IsWide ? (column >> shift, row >> shift) : (row >> shift, column >> shift);
        double part = RealMatrix.Part(Entries.At(i, j), side: (row & shift) - (column & shift));
        T scaled = T.From(Binary.ScaleB(part, -Exponent - Shifts.Of(i, j)));
        return Factors is null ? scaled : scaled * T.From(Factors[j]);
    }

    public void CopyRows<T>(int firstRow, Block<T> destination)
        where T : unmanaged, IReals<T, T>
    {
        for (int row = 0; row < destination.Rows; row++)
        {
            for (int column = 0; column < destination.Columns; column++)
            {
                destination[row, column] = Entry<T>(firstRow + row, column);
            }
        }
    }

    public void CopyComplexRows(int firstRow, Block<Complexes<Lanes1>> destination)
    {
        // The first column of each block holds the two parts.
        Block<Plain<Lanes1>> parts = destination.As<Plain<Lanes1>>();
        for (int row = 0; row < parts.Rows; row++)
        {
            for (int column = 0; column < parts.Columns; column++)
            {
                parts[row, column] = Entry<Plain<Lanes1>>((2 * firstRow) + row, 2 * column);
            }
        }
    }

    private static int Log2(Complex entry) => Math.ILogB(Math.Max(Math.Abs(entry.Real), Math.Abs(entry.Imaginary)));
}

/// <summary>The squared length of each row and each column.</summary>
internal sealed record LineLengths(Unbounded[] Rows, Unbounded[] Columns)
{
    /// <summary>Those of one term: two for the squared modulus, and two for the squared factor of its column.</summary>
    public const int SquareRoundings = 4;
}
