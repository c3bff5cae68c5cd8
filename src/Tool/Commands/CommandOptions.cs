using TraceBounds.Tool.Evaluation;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Plots;
using TraceBounds.Tool.Reading;
using TraceBounds.Tool.Reports;

namespace TraceBounds.Tool.Commands;

/// <summary>A valid call. Without a file it asks for the demo.</summary>
internal sealed record CommandOptions(string? File, ReadOptions Reading, ReportOptions Report, bool Json, string? Plot)
{
    /// <summary>The column or file that <c>--solve</c> names; null without it.</summary>
    public string? Solve { get; init; }

    /// <summary>Makes the report, and the plot if one is wanted.</summary>
    /// <param name="matrix">What to report on.</param>
    /// <param name="name">What the plot calls the matrix.</param>
    /// <param name="terminal">Where to give notice of long work.</param>
    public Report Evaluate(Matrix matrix, string name, Terminal terminal)
    {
        using PlotFile? plot = Plot is null ? null : new PlotFile(Plot);

        // A plot shows what the call lists, and otherwise needs singular values of its own.
        bool onlyForPlot = plot is not null && Report is { SingularValues: null, Convergence: false };
        ReportOptions wanted = Report with
        {
            SingularValues = onlyForPlot ? Report.Eigenvalues ?? Selection.All : Report.SingularValues,
            Convergence = Report.Convergence || File is null,
        };
        Report report = Reports.Report.Create(matrix, wanted, new Watcher(terminal, terminal.Clock));
        foreach (string warning in report.Warnings)
        {
            terminal.Warn(warning);
        }

        plot?.Write(ReportPlot.Draw(Report.Convergence ? report : report with { Convergence = null }, name));
        return onlyForPlot ? report with { SingularValues = null } : report;
    }

    /// <summary>Makes and prints the reports of a stack of matrices.</summary>
    public void PrintStack(Matrix stack, Terminal terminal)
    {
        if (Plot is not null)
        {
            OptionFit.RequireEntries(stack, "--plot");
        }

        var report = StackReport.Create(stack, Report, new Watcher(terminal, terminal.Clock));
        report.Use(report.Worst, worst => worst.Warnings.ToList().ForEach(terminal.Warn));
        if (Json)
        {
            JsonReport.Write(report, terminal.Output);
        }
        else
        {
            TextReport.Write(report, terminal.Output);
        }
    }

    public void Print(Report report, TextWriter output)
    {
        if (Json)
        {
            JsonReport.Write(report, output);
        }
        else
        {
            TextReport.Write(report, output);
        }
    }
}
