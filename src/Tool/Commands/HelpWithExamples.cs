using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace TraceBounds.Tool.Commands;

/// <summary>The standard help, followed by the file formats and examples.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    private const string Text = """
        Files:
          The content decides the format, and any file may be gzipped. A file that could be read in two ways gets a warning,
          or is refused, with the option that settles it.

          Matrix Market, .npy, .npz   The file holds any real or complex matrix, square or not, dense or sparse.
          MATLAB's .mat               Likewise. A 3-D .npy file is a stack of matrices.
          A printed matrix            It is written as MATLAB, NumPy or Julia print it, or as JSON lists.
          Four or more columns        The table is the whole matrix.
          Two columns                 They hold the diagonal and the off-diagonal, whose last cell is empty or 0.
                                      A column of row numbers may come first.
          Named columns               A header such as sub,diag,super says which band each column holds.

        Examples:
          tracebounds                                         Show a bundled matrix with a known answer.
          tracebounds matrix.mtx                              Enclose the condition number.
          tracebounds matrix.npy --smallest 3 --json          Add the three smallest singular values, for a script.
          tracebounds matrix.csv --plot values.svg            Draw all singular values.
          tracebounds data.csv --vectors                      Name the columns that are collinear.
          tracebounds data.csv --solve price                  Fit the column "price" on the others.
          tracebounds bands.csv --symmetric --eigenvalues     List the eigenvalues of a tridiagonal matrix.
          tracebounds bands.csv --order 16 --convergence      Show how the bounds from traces tighten as M grows.
          printf '2 1\n3 0\n' | tracebounds -                 Read the bands of [2 1; 0 3] from standard input.

        The exit status is 0 for a report, 1 if the input was refused or the work could not be finished, and 2 for a wrong call.
        """;

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        parseResult.InvocationConfiguration.Output.WriteLine(Text);
        return ExitStatus.Done;
    }
}
