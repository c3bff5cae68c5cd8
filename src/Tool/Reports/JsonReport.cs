using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reports;

/// <summary>Writes a report for programs. Numbers round-trip, and an infinity is the string "Infinity" or "-Infinity".</summary>
internal static class JsonReport
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>The console writes each call through, so the lines of a stack are gathered into calls of this size.</summary>
    private const int FlushedCharacters = 1 << 15;

    /// <summary>From here on, a double that is written as a whole number may stand for another one.</summary>
    private const double LeastInexactWhole = 1L << 53;

    public static void Write(Report report, TextWriter output) => output.WriteLine(Of(report).ToJsonString(Indented));

    /// <summary>Each matrix gets one line, which is written as soon as it is known.</summary>
    public static void Write(StackReport report, TextWriter output)
    {
        Matrix stack = report.Stack;
        var head = new JsonObject
        {
            ["kind"] = "stack",
            ["count"] = stack.Layers,
            ["rows"] = stack.Rows,
            ["columns"] = stack.Columns,
            ["worst"] = report.Worst + 1,
            ["notes"] = Texts(Report.NotesOn(stack)),
        };
        var text = new StringBuilder($"{head.ToJsonString()[..^1]},\"matrices\":[");
        for (int layer = 0; layer < stack.Layers; layer++)
        {
            report.Use(layer, one => text.AppendLine(layer == 0 ? "" : ",").Append(Of(one).ToJsonString()));
            if (text.Length > FlushedCharacters)
            {
                output.Write(text.ToString());
                text.Clear();
            }
        }

        output.WriteLine(text.AppendLine().Append("]}").ToString());
    }

    private static JsonObject Of(Report report)
    {
        JsonObject root = Summary(report);
        if (report.KnownSmallest is double known)
        {
            root["knownSmallestSingularValue"] = known;
        }

        if (report.Convergence is { } rows)
        {
            root["convergence"] = new JsonArray([.. rows.Select(Row)]);
        }

        if (report.SingularValues is { } values)
        {
            IEnumerable<double> approximations = report.Iterated ?? values.Select(value => value.Enclosure.Midpoint);
            root["singularValues"] = new JsonArray([.. approximations.Select(Number)]);
            root["singularValueEnclosures"] = new JsonArray([.. values.Select(Numbered)]);
        }

        if (report.Eigenvalues is { } eigenvalues)
        {
            root["eigenvalues"] = new JsonArray([.. eigenvalues.Select(Numbered)]);
        }

        if (report.Vectors is { } groups)
        {
            root["vectors"] = new JsonArray([.. groups.SelectMany(Pairs)]);
        }

        if (report.Solution is { } x)
        {
            root["solution"] = new JsonArray([.. x.Select((value, j) => Component(new(j + 1, value), report.Matrix.ColumnNames?[j]))]);
        }

        root["notes"] = Texts(report.Notes);
        return root;
    }

    private static IEnumerable<JsonObject> Pairs(VectorGroup group) => group.Found.Values.Select((value, j) => new JsonObject
    {
        ["index"] = group.Start + j + 1,
        ["value"] = Interval(value),
        ["error"] = Math.Max(group.Found.Left.Error, group.Found.Right.Error),
        ["leftError"] = group.Found.Left.Error,
        ["rightError"] = group.Found.Right.Error,
        ["left"] = new JsonArray([.. group.Found.Left[j].Select(Number)]),
        ["right"] = new JsonArray([.. group.Found.Right[j].Select(Number)]),
    });

    private static JsonObject Component(NumberedValue value, string? name)
    {
        JsonObject target = Numbered(value);
        if (name is not null)
        {
            target["name"] = name;
        }

        return target;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static JsonObject Summary(Report report)
    {
        var root = new JsonObject
        {
            ["kind"] = report.Kind,
            ["rows"] = report.Matrix.Rows,
            ["columns"] = report.Matrix.Columns,
            ["n"] = report.Matrix.Size,
        };
        AddBounds(root, report.Traces, report.Spectrum.Smallest, report.Spectrum.ConditionNumber);
        root["largestSingularValue"] = Interval(report.Spectrum.Largest);
        root["rank"] = new JsonObject { ["lower"] = report.Rank.AtLeast, ["upper"] = report.Rank.AtMost };
        root["precision"] = report.Spectrum.Precision == Precision.Extended ? "extended" : "double";
        if (report.Definiteness is { } definiteness)
        {
            root["positiveDefinite"] = definiteness.IsPositive;
        }

        if (report.IsNormalized)
        {
            root["normalized"] = true;
        }

        if (report.Matrix.ColumnNames is { } names)
        {
            root["columnNames"] = Texts(names);
        }

        return root;
    }

    private static JsonObject Row(ConvergenceRow row)
    {
        JsonObject target = [];
        AddBounds(target, row.Result, row.Smallest, row.ConditionNumber);
        return target;
    }

    private static void AddBounds(JsonObject target, OrderResult? traces, Enclosure smallest, Enclosure conditionNumber)
    {
        if (traces is not null)
        {
            target["order"] = traces.Order;
            target["trace"] = Number(traces.Trace);
            target["lowerBound"] = Number(traces.LowerBound);
        }

        target["smallestSingularValue"] = Interval(smallest);
        target["conditionNumber"] = Interval(conditionNumber);
    }

    private static JsonObject Numbered(NumberedValue value)
    {
        JsonObject target = Interval(value.Enclosure);
        target["index"] = value.Index;
        return target;
    }

    private static JsonObject Interval(Enclosure enclosure) =>
        new() { ["lower"] = Number(enclosure.Lower), ["upper"] = Number(enclosure.Upper) };

    private static JsonNode Number(double value) =>
        double.IsInfinity(value) ? JsonValue.Create(value.ToString(CultureInfo.InvariantCulture))
        : Math.Abs(value) >= LeastInexactWhole && !$"{value:R}".Contains('E', StringComparison.Ordinal)
            ? JsonNode.Parse(value.ToString("E16", CultureInfo.InvariantCulture))!
        : JsonValue.Create(value);
}
