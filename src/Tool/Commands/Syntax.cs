using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;
using TraceBounds.Tool.Reports;
using static TraceBounds.Tool.Commands.OptionKinds;

namespace TraceBounds.Tool.Commands;

/// <summary>The arguments and options, and which of them go together.</summary>
internal sealed class Syntax
{
    private readonly Argument<string?> file = new("FILE")
    {
        Description = "The file that holds the matrix, or - for standard input. Without it, the command shows an example.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> dense = Flag("--dense", "The table is the whole matrix, however few columns it has.");
    private readonly Option<bool> bands = Flag("--bands", "The table holds two or three bands, as columns or as rows.");
    private readonly Option<bool> symmetric = Flag("--symmetric", "Two bands hold a symmetric tridiagonal matrix, definite or not.");

    private readonly Option<bool> tridiagonal =
        Flag("--tridiagonal", "Two bands hold a symmetric tridiagonal matrix, which must be positive definite.");

    private readonly Option<bool> squares = Flag("--squares", "Two bands hold q and e, the squares of a bidiagonal matrix's entries.");

    private readonly Option<Answer?> header = YesOrNo("--header", "The first row of the table holds names, or does not.");
    private readonly Option<Answer?> labels = YesOrNo("--labels", "The first column of the table holds names, or does not.");

    private readonly Option<string?> variable = new("--variable")
    {
        Description = "Take this array, or a field such as Problem.A, from a .npz, .mat or Octave file.",
        HelpName = "NAME",
    };

    private readonly Option<int?> order = Count(
        "--order", "M", Orders.Max, $"Use this order for the trace, from 1 to {Orders.Max}. The default is {ReportOptions.DefaultOrder}.");

    private readonly Option<bool> convergence = Flag("--convergence", "Show the bounds that each order up to M gives.");
    private readonly Option<bool> singularValues = Flag("--singular-values", "List all singular values. The time grows as N².");
    private readonly Option<int?> largest = Count("--largest", "K", int.MaxValue, "List the K largest singular values.");
    private readonly Option<int?> smallest = Count("--smallest", "K", int.MaxValue, "List the K smallest singular values.");

    private readonly Option<bool> eigenvalues = Flag(
        "--eigenvalues", "List the signed eigenvalues of a symmetric matrix, or those that --largest and --smallest choose.");

    private readonly Option<bool> vectors = Flag(
        "--vectors",
        "Give the vectors of the values that the rank leaves out, or else of the smallest, and name the columns that are collinear. "
        + "--largest and --smallest choose others.");

    private readonly Option<string?> solve = new("--solve")
    {
        Description = "Solve for this column, or fit it, on the others. Give its name or number, or a file that holds the right-hand side.",
        HelpName = "COLUMN",
    };

    private readonly Option<bool> normalize = Flag("--normalize", "Report on the matrix with each column scaled to the length 1.");
    private readonly Option<double?> tolerance = Threshold("--tolerance", "T", "Count the singular values above T as the rank.");

    private readonly Option<SingularValueMethod?> method = Choice(
        "--method",
        "Use this iteration for --singular-values. The default, dqds, is the fastest.",
        ("dqds", SingularValueMethod.Dqds),
        ("oqds", SingularValueMethod.OrthogonalQd),
        ("mdlvs", SingularValueMethod.MdLVs));

    private readonly Option<Precision?> precision = Choice(
        "--precision",
        "Reduce the matrix in this precision. The default, auto, repeats the work in extended precision if κ is not known to three "
        + "digits or the rank is undecided, and the matrix has at most 2000 singular values.",
        ("auto", Precision.Auto),
        ("double", Precision.Double),
        ("extended", Precision.Extended));

    private readonly Option<string?> plot = new("--plot")
    {
        Description = "Draw the singular values with their enclosures, or with --convergence, θ_M against M.",
        HelpName = "FILE.svg",
    };

    private readonly Option<bool> json = Flag("--json", "Write JSON, with numbers that round-trip.");

    public Command CreateCommand(Func<CommandOptions, int> run)
    {
        var command = new Command(
            "tracebounds",
            "Tells how close a matrix is to singular. The bounds on its condition number κ and its singular values are certified: "
            + "they hold whatever rounding occurred.")
        {
            file, dense, bands, symmetric, tridiagonal, squares, header, labels, variable,
            order, convergence, singularValues, largest, smallest, eigenvalues, vectors, solve, normalize, tolerance,
            method, precision, plot, json,
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
        };
        command.Validators.Add(result =>
        {
            foreach (string fault in FaultsOfNames(result).Concat(FaultsOfCombinations(result)))
            {
                result.AddError(fault);
            }
        });
        command.SetAction(result =>
            run(new(result.GetValue(file), ToReadOptions(result), ToReportOptions(result), result.GetValue(json), result.GetValue(plot))
            {
                Solve = result.GetValue(solve),
            }));
        return command;
    }

    /// <summary>The cause of a wrong call. An unknown option displaces its value or the file, which the parser blames too.</summary>
    public static string Explain(ParseResult call) =>
        call.UnmatchedTokens.FirstOrDefault(LooksLikeOption) is string word ? UnknownOption(word) : call.Errors[^1].Message;

    private static bool LooksLikeOption(string? word) => word is ['-', _, ..] && !File.Exists(word);

    private static bool? IsYes(Answer? answer) => answer is null ? null : answer == Answer.Yes;

    private static string UnknownOption(string? word) => $"Unknown option '{word}'.";

    // A device such as /dev/stdout has no extension. Any other than .svg is likely a matrix, which the plot would overwrite.
    private static bool IsPlotName(string name) =>
        name is not ("" or ['-', ..]) && Path.GetExtension(name).ToLowerInvariant() is "" or ".svg";

    private IEnumerable<string> FaultsOfNames(CommandResult result)
    {
        string? path = result.GetValue(file);

        // The parser takes any word that it does not know for the file.
        if (LooksLikeOption(path))
        {
            yield return UnknownOption(path);
        }

        if (path is "")
        {
            yield return "The name of the file is empty.";
        }

        if (result.GetResult(plot) is { Tokens: [{ Value: string picture }] })
        {
            if (!IsPlotName(picture))
            {
                yield return $"--plot takes the name of an .svg file, not '{picture}'.";
            }
            else if (path is [_, ..] && Path.GetFullPath(path) == Path.GetFullPath(picture))
            {
                yield return "--plot would overwrite the file that holds the matrix.";
            }
        }
    }

    private IEnumerable<string> FaultsOfCombinations(CommandResult result)
    {
        (Option, Option)[] rivals =
        [
            (squares, tridiagonal), (squares, symmetric), (squares, dense), (symmetric, tridiagonal), (bands, dense),
            (method, largest), (method, smallest), (normalize, eigenvalues), (normalize, convergence),
        ];
        foreach ((Option one, Option other) in rivals)
        {
            if (IsGiven(one) && IsGiven(other))
            {
                yield return $"{one.Name} and {other.Name} exclude each other.";
            }
        }

        Option[] onlyForFiles = [tridiagonal, symmetric, squares, dense, bands, header, labels, variable, eigenvalues, solve, normalize];
        if (result.GetValue(file) is null && onlyForFiles.FirstOrDefault(IsGiven) is { } option)
        {
            yield return $"{option.Name} needs a FILE.";
        }

        if (IsGiven(method) && !IsGiven(singularValues))
        {
            yield return "--method needs --singular-values.";
        }

        bool IsGiven(Option candidate) => result.GetResult(candidate) is { Implicit: false };
    }

    private ReadOptions ToReadOptions(ParseResult result)
    {
        MatrixForm form = result.GetValue(tridiagonal) || result.GetValue(symmetric) ? MatrixForm.Tridiagonal
            : result.GetValue(squares) ? MatrixForm.Squares
            : MatrixForm.Bidiagonal;
        return new ReadOptions(form, result.GetValue(dense), result.GetValue(bands), result.GetValue(symmetric))
        {
            Header = IsYes(result.GetValue(header)),
            Labels = IsYes(result.GetValue(labels)),
            Variable = result.GetValue(variable),
        };
    }

    private ReportOptions ToReportOptions(ParseResult result)
    {
        var ends = new Selection(result.GetValue(largest) ?? 0, result.GetValue(smallest) ?? 0);
        bool hasEnds = ends != default, signed = result.GetValue(eigenvalues);
        Selection selection = hasEnds ? ends : Selection.All;
        return new ReportOptions
        {
            Order = result.GetValue(order),
            Convergence = result.GetValue(convergence),
            PositiveDefinite = result.GetValue(tridiagonal),
            SingularValues = result.GetValue(singularValues) || (hasEnds && !signed) ? selection : null,
            Eigenvalues = signed ? selection : null,
            Iterate = result.GetValue(singularValues) && !hasEnds,
            Method = result.GetValue(method),
            Precision = result.GetValue(precision) ?? Precision.Auto,
            Normalize = result.GetValue(normalize),
            Tolerance = result.GetValue(tolerance),
            Vectors = result.GetValue(vectors),
            Ends = hasEnds && !signed ? ends : null,
        };
    }
}
