namespace TraceBounds.Tests.Fixtures;

/// <summary>A sparse matrix as a list of entries, and the grids whose values have closed forms.</summary>
internal sealed record Triplets(int Rows, int Columns, (int Row, int Column, double Value)[] Entries)
{
    public Sparse View => Sparse.FromTriplets(Rows, Columns, Part(e => e.Row), Part(e => e.Column), Part(e => e.Value));

    public static Triplets Of(double[][] a) =>
        new(a.Length, a[0].Length, [.. a.SelectMany((row, i) => row.Select((value, j) => (i, j, value))).Where(e => e.value != 0)]);

    /// <summary>Poisson's matrix on a grid with fixed edges, or with free ones, which make it singular.</summary>
    public static Triplets Poisson(int[] sides, bool isFree = false)
    {
        int size = sides.Aggregate((product, side) => product * side);
        List<(int, int, double)> entries = [];
        for (int point = 0; point < size; point++)
        {
            int first = entries.Count, step = 1;
            foreach (int side in sides)
            {
                int place = point / step % side;
                entries.AddRange(place > 0 ? [(point, point - step, -1)] : []);
                entries.AddRange(place < side - 1 ? [(point, point + step, -1)] : []);
                step *= side;
            }

            entries.Add((point, point, isFree ? entries.Count - first : 2 * sides.Length));
        }

        return new(size, size, [.. entries]);
    }

    /// <summary>The differences along the edges of a square grid with fixed edges. Its Gram matrix is Poisson's.</summary>
    public static Triplets Gradient(int side)
    {
        IEnumerable<(int, int, double)> entries =
            from point in Enumerable.Range(0, side * side)
            let x = point % side
            let y = point / side
            from edge in new[] { (y * (side + 1)) + x, ((side + x) * (side + 1)) + y }
            from end in Enumerable.Range(0, 2)
            select (edge + end, point, 1.0 - (2 * end));
        return new(2 * side * (side + 1), side * side, [.. entries]);
    }

    /// <summary>The eigenvalues of <see cref="Poisson"/> with fixed edges.</summary>
    public static double[] PoissonValues(int[] sides) => sides.Aggregate(new double[1], (sums, side) =>
        [.. from sum in sums from k in Enumerable.Range(1, side) select sum + Math.Pow(2 * Math.Sin(k * Math.PI / (2 * (side + 1))), 2)]);

    public T[] Part<T>(Converter<(int Row, int Column, double Value), T> part) => Array.ConvertAll(Entries, part);

    public Triplets Map(Func<int, int, double, double> entry) =>
        this with { Entries = Part(e => (e.Row, e.Column, entry(e.Row, e.Column, e.Value))) };

    public Triplets Transposed() => new(Columns, Rows, Part(e => (e.Column, e.Row, e.Value)));

    /// <summary>With the lines and the entries in a random order. Rows and columns of a square matrix may share theirs.</summary>
    public Triplets Shuffled(bool together)
    {
        var random = new Random(1);
        int[] rows = [.. Enumerable.Range(0, Rows).OrderBy(_ => random.Next())];
        int[] columns = together ? rows : [.. Enumerable.Range(0, Columns).OrderBy(_ => random.Next())];
        return this with { Entries = [.. Part(e => (rows[e.Row], columns[e.Column], e.Value)).OrderBy(_ => random.Next())] };
    }

    /// <summary>The two matrices along a diagonal.</summary>
    public Triplets Beside(Triplets other) =>
        new(Rows + other.Rows, Columns + other.Columns, [.. Entries, .. other.Part(e => (e.Row + Rows, e.Column + Columns, e.Value))]);
}
