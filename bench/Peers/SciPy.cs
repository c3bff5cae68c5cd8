using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace TraceBounds.Bench.Peers;

/// <summary>SciPy (Debian: python3-scipy), in a process of its own that inherits the settings of <see cref="OpenBlas"/>.</summary>
internal static class SciPy
{
    // The first on the path may be a private installation without SciPy.
    private static readonly string[] Interpreters = ["python3", "/usr/bin/python3"];

    /// <summary>The time that <c>eigsh</c> takes for Poisson's matrix on a grid, and its λ_min; NaN if SciPy is missing.</summary>
    public static (double Seconds, double Value) LowestEigenvalue(int[] sides)
    {
        string script = Path.Combine(AppContext.BaseDirectory, "Peers", "lowest_eigenvalue.py");
        foreach (string python in Interpreters)
        {
            if (Output(python, [script, .. sides.Select(side => $"{side}")]).Split(' ') is [var seconds, var value])
            {
                return (double.Parse(seconds, CultureInfo.InvariantCulture), double.Parse(value, CultureInfo.InvariantCulture));
            }
        }

        Console.Error.WriteLine("Skipping SciPy: no python3 could import it. On Debian, install python3-scipy.");
        return (double.NaN, double.NaN);
    }

    private static string Output(string program, string[] arguments)
    {
        try
        {
            using Process child = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            return child.StandardOutput.ReadToEnd();
        }
        catch (Win32Exception)
        {
            return "";
        }
    }
}
