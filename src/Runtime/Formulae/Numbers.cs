using System.Numerics;

namespace TraceBounds.Paper;

/// <summary>Builds numbers from 0, 1 and addition, since a user's type need not convert from any other.</summary>
internal static class Numbers<T>
    where T : INumberBase<T>
{
    /// <summary>Zeros at the indices 0 to <paramref name="last"/>. A type's default need not be its zero.</summary>
    public static T[] Zeros(int last) => Filled(last, T.Zero);

    public static T[] Filled(int last, T value)
    {
        var values = new T[last + 1];
        Array.Fill(values, value);
        return values;
    }

    /// <summary>0, 1, 2, … <paramref name="last"/>.</summary>
    public static T[] Counting(int last)
    {
        T[] values = Zeros(last);
        for (int k = 1; k <= last; k++)
        {
            values[k] = values[k - 1] + T.One;
        }

        return values;
    }

    /// <summary>C(p, k) at [p][k], for p up to <paramref name="last"/>.</summary>
    public static T[][] Binomials(int last)
    {
        var rows = new T[last + 1][];
        for (int p = 0; p <= last; p++)
        {
            rows[p] = Filled(p, T.One);
            for (int k = 1; k < p; k++)
            {
                rows[p][k] = rows[p - 1][k - 1] + rows[p - 1][k];
            }
        }

        return rows;
    }

    public static T Sum(T[] values) => values.Aggregate(T.Zero, (sum, value) => sum + value);
}
