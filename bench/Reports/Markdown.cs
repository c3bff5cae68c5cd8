using System.Globalization;

namespace TraceBounds.Bench.Reports;

internal static class Markdown
{
    /// <summary>Prints a table whose first columns name the row and whose others hold numbers, and keeps it for the manual.</summary>
    public static void Table(string title, string[] header, IEnumerable<string[]> rows, int nameColumns = 1)
    {
        string[] alignment = [.. header.Select((_, column) => column < nameColumns ? "---" : "---:")];
        string table = string.Concat(rows.Prepend(alignment).Prepend(header).Select(cells => $"| {string.Join(" | ", cells)} |\n"));
        Console.WriteLine($"{title}\n\n{table}");
        Pages.Keep(title, table);
    }

    /// <summary>The same from its columns, whose rows have the same names.</summary>
    public static void Table(string title, string corner, IEnumerable<(string Head, (string Name, double Value)[] Cells)> measured)
    {
        (string Head, (string Name, double Value)[] Cells)[] columns = [.. measured];
        Table(
            title,
            [corner, .. columns.Select(column => column.Head)],
            columns[0].Cells.Select((row, index) => (string[])[row.Name, .. columns.Select(column => Time(column.Cells[index].Value))]));
    }

    /// <summary>A whole number from 1 to 9999, and otherwise two digits.</summary>
    public static string Number(double value) =>
        value.ToString(value is 0 or (>= 1 and < 1e4) ? "0" : value is >= 0.01 and < 1 ? "G2" : "0.#e0", CultureInfo.InvariantCulture);

    /// <summary>Three digits, or a dash for what was not measured.</summary>
    public static string Time(double value) =>
        double.IsNaN(value) ? "–" : value.ToString(value >= 99.95 ? "N0" : "G3", CultureInfo.InvariantCulture);

    /// <summary>Finer near 1, where it decides who is ahead.</summary>
    public static string Ratio(double value) =>
        double.IsNaN(value) ? "–" : value.ToString(value >= 10 ? "N0" : value >= 3 ? "F1" : "F2", CultureInfo.InvariantCulture);
}
