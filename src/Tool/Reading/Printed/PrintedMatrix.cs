using System.Globalization;
using System.Text.RegularExpressions;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Printed;

/// <summary>Tells from its first lines whether a file holds a matrix as a program prints it, and which reader it needs.</summary>
internal static partial class PrintedMatrix
{
    private const string SaveInstead = "save the matrix with Octave's save -text, or with writematrix(full(A), FILE)";

    [GeneratedRegex($"^{PrintedLines.Assignment}$")]
    private static partial Regex NameAlone { get; }

    [GeneratedRegex(@"^([0-9]{1,9})×([0-9]{1,9}) \S*(?:\{|BitMatrix).*:$")]
    private static partial Regex JuliaSummary { get; }

    [GeneratedRegex(@"^(?:(?:Diagonal|Permutation) Matrix|[0-9]+[×x][0-9]+ (?:u?int[0-9]+|single|logical) (?:matrix|array))$")]
    private static partial Regex TypeTitle { get; }

    [GeneratedRegex(@"^1\.0+e([-+][0-9]{1,3})\s+\*$")]
    private static partial Regex Factor { get; }

    [GeneratedRegex(@"^(?:Compressed Column Sparse|\([0-9]+,[0-9]+\)\s+-?[0-9]|[0-9]+[×x][0-9]+ sparse )")]
    private static partial Regex SparseList { get; }

    [GeneratedRegex(@"^(?:\{$|\{\s*""[^""]*""\s*:\s*\[\s*(?:\[|$))")]
    private static partial Regex JsonObject { get; }

    [GeneratedRegex(@"^[-+.0-9e]+\s+[-+]\s+[-+.0-9e]+i(?:\s|$)")]
    private static partial Regex ComplexRow { get; }

    [GeneratedRegex(@"^[-+.0-9eE\s]+$")]
    private static partial Regex RealRow { get; }

    /// <summary>Null if the file is a table from the current line on. Lines that were passed over were titles.</summary>
    public static Matrix? TryRead(LineReader lines, ReadOptions options)
    {
        Matrix? matrix = TryReadAnyNotation(lines, options);
        return matrix?.Checked(() => options.RequireNoNames("a printed matrix"));
    }

    private static Matrix? TryReadAnyNotation(LineReader lines, ReadOptions options)
    {
        bool isNamed = Skip(lines, NameAlone) is not null;
        if (BracketReader.Opens(lines.Content()))
        {
            return BracketReader.Read(lines, options, isNamed);
        }

        RequireNoOtherNotation(lines);
        if (Skip(lines, JuliaSummary) is { } summary)
        {
            (long rows, long columns) = (Whole(summary.Match.Groups[1]), Whole(summary.Match.Groups[2]));
            return DisplayReader.Read(lines, options, power: 0, (rows, columns, summary.Line));
        }

        return TryReadMatlabDisplay(lines, options, isNamed);
    }

    private static Matrix? TryReadMatlabDisplay(LineReader lines, ReadOptions options, bool isNamed)
    {
        if (isNamed)
        {
            Skip(lines, TypeTitle);
        }

        (Match Match, long Line)? factor = Skip(lines, Factor);
        ReadOnlySpan<char> first = lines.Content();
        if (DisplayReader.StartsBlocks(first) || ComplexRow.IsMatch(first)
            || ((isNamed || factor is not null) && IsWholeRow(lines, options)))
        {
            return DisplayReader.Read(lines, options, factor is null ? 0 : Whole(factor.Value.Match.Groups[1]), shape: null);
        }

        return factor is null ? null : throw new RefusalException(
            factor.Value.Line,
            $"{Quote.Of(factor.Value.Match.Value)} is MATLAB's factor for the rounded numbers below it; "
            + "save the matrix with writematrix instead");
    }

    private static bool IsWholeRow(LineReader lines, ReadOptions options)
    {
        var cells = new CellReader(lines);
        cells.Split(Delimiter.Spaces);
        return RealRow.IsMatch(lines.Content()) && cells.Count > 1 && !NarrowArray.MayHoldBands(cells, options);
    }

    private static void RequireNoOtherNotation(LineReader lines)
    {
        string? cause = SparseList.IsMatch(lines.Content()) ? $"the display of a sparse matrix is not read; {SaveInstead}"
            : JsonObject.IsMatch(lines.Content()) ? "the file holds a JSON object; give its list of rows alone, as jq .KEY FILE prints it"
            : null;
        if (cause is not null)
        {
            throw new RefusalException(lines.Number, cause);
        }
    }

    /// <summary>Moves below the current line if it matches.</summary>
    private static (Match Match, long Line)? Skip(LineReader lines, Regex pattern)
    {
        if (!pattern.IsMatch(lines.Content()))
        {
            return null;
        }

        (Match match, long line) = (pattern.Match(lines.Content().ToString()), lines.Number);
        return lines.MoveToContent()
            ? (match, line)
            : throw new RefusalException(line, $"the file is cut short: no rows follow {Quote.Of(match.Value)}; copy the whole matrix");
    }

    private static int Whole(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
}
