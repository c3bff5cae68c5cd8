using System.Globalization;

namespace TraceBounds.Bench.Studies;

internal static class Markdown
{
    /// <summary>Prints a table whose first column names the row and whose others hold numbers.</summary>
    public static void Table(string caption, string[] header, IEnumerable<string[]> rows)
    {
        Console.WriteLine($"{caption}\n");
        foreach (string[] cells in rows.Prepend(["---", .. header[1..].Select(_ => "---:")]).Prepend(header))
        {
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }

        Console.WriteLine();
    }

    /// <summary>A whole number from 1 to 9999, and otherwise two digits.</summary>
    public static string Number(double value) =>
        value.ToString(value is 0 or (>= 1 and < 1e4) ? "0" : value is >= 0.01 and < 1 ? "G2" : "0.#e0", CultureInfo.InvariantCulture);
}
