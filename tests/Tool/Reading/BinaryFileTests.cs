using System.Numerics;
using TraceBounds.Tool.Matrices;
using TraceBounds.Tool.Reading;

namespace TraceBounds.Tool.Tests.Reading;

/// <summary>Reads the files that NumPy, SciPy and Octave wrote.</summary>
public sealed class BinaryFileTests
{
    private const int DamagesPerFile = 300;

    private static readonly int[][] Whole = [[4, 0, 1, 0, 0, 7], [0, 5, 0, 0, 2, 0], [3, 0, 6, 0, 0, 0], [0, 9, 0, 8, 0, 1]];

    private static readonly Dictionary<string, Func<int, int, Complex>> Meant = new()
    {
        ["whole"] = (i, j) => Whole[i][j],
        ["real"] = (i, j) => Whole[i][j] / 10.0,
        ["complex"] = (i, j) => new Complex(Whole[i][j] / 10.0, -Whole[3 - i][j]),
        ["logical"] = (i, j) => Math.Sign(Whole[i][j]),
    };

    public static TheoryData<string> Matrices =>
        [.. InputFiles.In("binary").Select(path => Path.GetFileName(path)).Where(name => Meant.ContainsKey(KindOf(name)))];

    [Theory]
    [MemberData(nameof(Matrices))]
    public void EveryFileGivesItsMatrixInPlaceAndFromGzip(string name)
    {
        using FileStream file = File.OpenRead(InputFiles.PathOf("binary", name));
        using Matrix inPlace = MatrixReader.Read(file, Options()), unpacked = Parsed.Read(Encoded.Gzip(Bytes(name)));

        AssertHolds(KindOf(name), inPlace);
        AssertHolds(KindOf(name), unpacked);
    }

    [Theory]
    [MemberData(nameof(Matrices))]
    public void EveryCutIsRefused(string name)
    {
        // One file has several variables. Nothing shows a cut between two, so it is cut at odd lengths alone.
        byte[] file = Bytes(name);
        int step = name == "real_scipy.mat" ? 2 : 1;
        for (int length = file.Length - 1; length > 0; length -= step)
        {
            Assert.Throws<RefusalException>(() => Parsed.Read(file[..length]));
        }
    }

    [Theory]
    [MemberData(nameof(Matrices))]
    public void DamageIsRefusedInOneLineOrHarmlessWhereThereIsAChecksum(string name)
    {
        const int FirstTag = 128, Compressed = 15;
        var random = new Random(name.Sum(letter => letter));
        byte[] file = Bytes(name);
        bool hasChecksum = Path.GetExtension(name) == ".npz" || (Path.GetExtension(name) == ".mat" && file[FirstTag] == Compressed);
        for (int damage = 0; damage < DamagesPerFile; damage++)
        {
            byte[] changed = [.. file];
            changed[random.Next(file.Length)] = (byte)random.Next(256);
            try
            {
                using Matrix matrix = Parsed.Read(changed);
                if (hasChecksum)
                {
                    AssertHolds(KindOf(name), matrix);
                }
            }
            catch (RefusalException refusal)
            {
                Assert.DoesNotContain('\n', refusal.Message);
            }
        }
    }

    [Fact]
    public void EveryNumericClassIsRead()
    {
        foreach (string name in "double single int8 uint8 int16 uint16 int32 uint32 int64 uint64".Split(' '))
        {
            using Matrix matrix = Read("classes.mat", $"as_{name}");
            AssertHolds("whole", matrix);
        }
    }

    [Theory]
    [InlineData("several.npz", "K", null)]
    [InlineData("several.mat", "K", null)]
    [InlineData("real_octave_struct.mat", "Problem.A", null)]
    [InlineData("real_octave_struct.mat", "Problem", "The variable 'Problem.A' was read.")]
    [InlineData("real_octave_struct.mat", null, "The variable 'Problem.A' was read.")]
    [InlineData("real_among_others.npz", null, "The variable 'X' was read.")]
    public void AChoiceThatTheUserDidNotMakeIsNoted(string name, string? variable, string? note)
    {
        using Matrix matrix = Read(name, variable);

        AssertHolds("real", matrix);
        Assert.Equal(note, matrix.Notes.SingleOrDefault());
    }

    [Theory]
    [InlineData("s.inner.M", "Bidiagonal: 1 1 1 / 0 0")]
    [InlineData("v", "Dense: 1 2 3")]
    public void AnyFieldOrVectorCanBeNamed(string variable, string expected)
    {
        using Matrix matrix = Read("several.mat", variable);
        Assert.Equal(expected, Parsed.Spell(matrix));
    }

    [Theory]
    [InlineData("several.npz", "", "several matrices: 'K' (4×6), 'M' (3×3); choose one with --variable")]
    [InlineData("several.mat", "", "several matrices: 'K' (4×6), 's.inner.M' (3×3); choose one with --variable")]
    [InlineData("several.npz", "--variable k", "no variable 'k'; it holds 'K' (4×6), 'M' (3×3), 'v' (a vector of 3)")]
    [InlineData("several.npz", "--variable v", "one dimension")]
    [InlineData("several.mat", "--variable title", "'title' is text, not a matrix")]
    [InlineData("several.mat", "--variable pages", "3 dimensions (2×2×2)")]
    [InlineData("real_octave_struct.mat", "--variable Problem.notes", "is a cell array")]
    [InlineData("real_octave_struct.mat", "--variable Problem.runs", "is an array of structs")]
    [InlineData("real_octave_struct.mat", "--variable Problem.empty", "no rows")]
    [InlineData("real_among_others.npz", "--variable settings", "pickled Python objects, which are never loaded")]
    [InlineData("real_dia_matrix.npz", "--variable data", "--variable has nothing to choose from")]
    [InlineData("real_longdouble.npy", "--variable A", "--variable has nothing to choose from")]
    [InlineData("../same/upper.mtx", "--variable A", "--variable has nothing to choose from")]
    [InlineData("../same/clean.csv", "--variable A", "--variable has nothing to choose from")]
    [InlineData("version4_scipy.mat", "", "version 4; load it in MATLAB or Octave, and write it with save('a.mat', 'A', '-v7')")]
    [InlineData("version4_octave.mat", "", "version 4")]
    [InlineData("harwell_boeing.rua", "", "Harwell-Boeing")]
    [InlineData("stack.npy", "--bands", "--bands is for one matrix")]
    [InlineData("stack.npy", "--squares", "--squares is for one matrix")]
    [InlineData("stack.npy", "--tridiagonal", "--tridiagonal is for one matrix")]
    [InlineData("stack.npz", "--symmetric", "--symmetric is for one matrix")]
    public void RefusalsSayWhatTheFileHolds(string name, string flags, string cause) =>
        Outcome.OfInput(Bytes(name), flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)).AssertRefused(null, cause);

    [Theory]
    [InlineData("stack.npy")]
    [InlineData("stack_fortran.npy")]
    [InlineData("stack.npz")]
    public void AStackRunsAlongTheFirstAxis(string name)
    {
        using Matrix stack = Read(name, variable: null);

        Assert.Equal((MatrixForm.Stack, 2, 3, 4), (stack.Form, stack.Layers, stack.Rows, stack.Columns));
        Assert.Equal(Enumerable.Range(0, 24).Select(entry => (double)entry), stack.Diagonal.ToArray());
    }

    private static string KindOf(string name) => name.Split('_')[0];

    private static byte[] Bytes(string name) => File.ReadAllBytes(InputFiles.PathOf("binary", name));

    private static ReadOptions Options(string? variable = null) => new(MatrixForm.Bidiagonal, Dense: false) { Variable = variable };

    private static Matrix Read(string name, string? variable) => MatrixReader.Read(new MemoryStream(Bytes(name)), Options(variable));

    private static void AssertHolds(string kind, Matrix matrix)
    {
        Assert.Equal((4, 6, 0), (matrix.Rows, matrix.Columns, matrix.Warnings.Count));
        Assert.All(Enumerable.Range(0, 24), index => Assert.Equal(Meant[kind](index / 6, index % 6), matrix[index / 6, index % 6]));
    }
}
