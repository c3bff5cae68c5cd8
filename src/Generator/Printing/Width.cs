using static System.FormattableString;

namespace TraceBounds.Generator.Printing;

/// <summary>A vector width, as the printer spells it.</summary>
/// <param name="Type">The type of a value.</param>
/// <param name="Functions">The class that has <c>MultiplyAddEstimate</c> for it.</param>
/// <param name="Registers">The registers of the smallest processor that runs it.</param>
internal sealed record Width(string Type, string Functions, int Registers)
{
    public static IReadOnlyList<Width> All { get; } =
    [
        new("double", "double", 16),
        new("Vector128<double>", "Vector128", 16),
        new("Vector256<double>", "Vector256", 16),
        new("Vector512<double>", "Vector512", 32),
    ];

    public string Constant(double value)
    {
        // Seventeen digits come out the same on every runtime that a compiler may run on.
        string literal = value == (int)value ? Invariant($"{(int)value}.0") : Invariant($"{value:G17}");
        return Type == "double" ? literal : $"{Functions}.Create({literal})";
    }
}
