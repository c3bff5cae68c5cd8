using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading.Text;

namespace TraceBounds.Tool.Reading.Bytes;

/// <summary>How likely an array is to be the matrix that is meant. Only the likeliest kind in a file counts.</summary>
internal enum Standing
{
    /// <summary>Text, cells, empty arrays and the like.</summary>
    None,

    /// <summary>A single row or column, or one number.</summary>
    Vector,

    /// <summary>Too many dimensions to be read, but more likely to be meant than a vector beside it.</summary>
    HigherArray,

    Matrix,
}

/// <summary>An array in a file that may hold several.</summary>
/// <param name="Name">What <c>--variable</c> calls it.</param>
/// <param name="Description">Its shape, or else what it is.</param>
/// <param name="Standing">Whether it counts when no name is given.</param>
/// <param name="Read">Reads it, or says why it is no matrix.</param>
internal sealed record Variable(string Name, string Description, Standing Standing, Func<Matrix> Read)
{
    public static Variable OfNumbers(string name, long[] shape, bool canBeRead, Func<Matrix> read) => new(
        name,
        shape switch { [] => "a number", [long length] => $"a vector of {length}", _ => string.Join('×', shape) },
        shape.Length < 2 || shape.Contains(0) ? Standing.None
            : !canBeRead ? Standing.HigherArray
            : shape is [1, _] or [_, 1] ? Standing.Vector
            : Standing.Matrix,
        read);

    public static Variable Other(string name, string description) => new(
        name,
        description,
        Standing.None,
        () => throw new RefusalException(
            null, $"{Quote.Of(name)} is {description}, not a matrix; save the matrix as its own variable"));

    public override string ToString() => $"{Quote.Of(Name)} ({Description})";
}

/// <summary>Chooses one of a file's arrays, and never guesses between two.</summary>
internal static class Variables
{
    // A refusal stays one readable line.
    private const int MaxListed = 20;

    /// <summary>Reads the array that is named. Otherwise it reads the one matrix of the file, or of the struct that is named.</summary>
    public static Matrix ReadOne(IReadOnlyList<Variable> all, string? name)
    {
        Variable chosen = all.Where(variable => variable.Name == name).ToArray() switch
        {
            [] => OnlyMatrix(all, name),
            [Variable named] => named,
            _ => throw new RefusalException(null, $"the file holds several arrays called {Quote.Of(name)}; save each name once"),
        };
        Matrix matrix = chosen.Read();
        if (chosen.Name != name)
        {
            matrix.Notes.Add($"The variable {Quote.Of(chosen.Name)} was read.");
        }

        return matrix;
    }

    private static Variable OnlyMatrix(IReadOnlyList<Variable> all, string? parent)
    {
        Variable[] within = [.. all.Where(variable => parent is null || variable.Name.StartsWith($"{parent}.", StringComparison.Ordinal))];
        string holder = parent is null ? "the file" : Quote.Of(parent);
        if (within.Length == 0)
        {
            throw new RefusalException(
                null, all.Count == 0 ? "the file holds no variable" : $"the file has no variable {holder}; it holds {List(all)}");
        }

        Standing best = within.Max(variable => variable.Standing);
        Variable[] likeliest = [.. within.Where(variable => variable.Standing == best)];
        return best == Standing.None ? throw new RefusalException(null, $"{holder} holds no matrix, only {List(within)}")
            : likeliest is [Variable only] ? only
            : throw new RefusalException(null, $"{holder} holds several matrices: {List(likeliest)}; choose one with --variable NAME");
    }

    private static string List(IReadOnlyList<Variable> variables) =>
        string.Join(", ", variables.OrderByDescending(variable => variable.Standing).Take(MaxListed))
        + (variables.Count > MaxListed ? $" and {variables.Count - MaxListed:N0} more" : "");
}
