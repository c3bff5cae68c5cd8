using TraceBounds.Tool.Evaluation;

namespace TraceBounds.Tool.Reports;

/// <summary>Says what a result means. A solve is judged by the rule that log₁₀ κ digits may be lost.</summary>
internal static class Verdict
{
    private const int DigitsOfADouble = 16;

    public static string Of(Definiteness definiteness) => definiteness switch
    {
        { IsPositive: true } => "The matrix is symmetric and positive definite.",
        { IsPositive: false } => "The matrix is symmetric, but not positive definite.",
        { IsTooLarge: true } => "The matrix is symmetric, but too large to decide whether it is positive definite.",
        _ => "The matrix is symmetric, and too near singular to tell whether it is positive definite.",
    };

    public static string Of(Enclosure conditionNumber, int rows, int columns)
    {
        if (double.IsInfinity(conditionNumber.Lower))
        {
            return rows == columns
                ? "The matrix is singular, so Ax = b has either no solution or infinitely many."
                : "The matrix does not have full rank, so a least-squares problem with it has infinitely many solutions.";
        }

        string solve = rows == columns ? "solving Ax = b" : rows > columns ? "a least-squares solve" : "a minimum-norm solve";

        // A κ that is merely too large for a double has the largest double as its lower end.
        if (double.IsInfinity(conditionNumber.Upper) && conditionNumber.Lower < double.MaxValue)
        {
            return $"The smallest singular value cannot be told from 0, so {solve} may lose all of a double's {DigitsOfADouble} digits.";
        }

        double digits = Math.Round(Math.Log10(conditionNumber.Upper));
        string loss = digits switch
        {
            0 => "should lose hardly any",
            < DigitsOfADouble => $"may lose about {digits}",
            _ => "may lose all",
        };

        // The error of a least-squares solution has a second term, which is κ² times the relative residual.
        string residual = rows > columns && digits < DigitsOfADouble ? ", or more if the residual is large" : "";
        string method = rows == columns ? "LU with pivoting is such a method." : "QR is such a method, and the normal equations are not.";
        return $"With a stable method, {solve} {loss} of a double's {DigitsOfADouble} digits{residual}. {method}";
    }
}
