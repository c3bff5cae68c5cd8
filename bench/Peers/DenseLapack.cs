using System.Runtime.InteropServices;

namespace TraceBounds.Bench.Peers;

/// <summary>
/// Calls of OpenBLAS on a real matrix that lies by columns and is not wide. Each includes a copy of what it overwrites, but all its memory
/// is allocated beforehand.
/// </summary>
internal static partial class DenseLapack
{
    private delegate int Routine(double[] matrix, double[] work, int workLength);

    /// <summary>The last right vector, from dgesdd with thin vectors.</summary>
    public static Func<double[]> LastVector(int m, int n, double[] a)
    {
        double[] s = new double[n], u = new double[m * n], vt = new double[n * n];
        int[] integers = new int[8 * n];
        Action call = Prepared(a, "dgesdd", (matrix, work, length) =>
        {
            OpenBlas.Dgesdd("S"u8, m, n, matrix, m, s, u, m, vt, n, work, length, integers, out int info, 1);
            return info;
        });
        return Then(call, () => [.. Enumerable.Range(0, n).Select(column => vt[(column * n) + n - 1])]);
    }

    /// <summary>The least-squares solution from dgelsd, which finds the rank.</summary>
    public static Func<double[]> SolveBySvd(int m, int n, double[] a, double[] b)
    {
        double[] x = new double[m], s = new double[n];
        int[] integers = new int[100 * n];
        return Solver(a, b, x, n, "dgelsd", (matrix, work, length) =>
        {
            Dgelsd(m, n, 1, matrix, m, x, m, s, -1, out _, work, length, integers, out int info);
            return info;
        });
    }

    /// <summary>The same from dgels, which takes full rank for granted.</summary>
    public static Func<double[]> SolveByQr(int m, int n, double[] a, double[] b)
    {
        double[] x = new double[m];
        return Solver(a, b, x, n, "dgels", (matrix, work, length) =>
        {
            Dgels("N"u8, m, n, 1, matrix, m, x, m, work, length, out int info, 1);
            return info;
        });
    }

    /// <summary>The solution of a square system from dgesv.</summary>
    public static Func<double[]> SolveByLu(int n, double[] a, double[] b)
    {
        double[] x = new double[n];
        int[] pivots = new int[n];
        return Solver(a, b, x, n, "dgesv", (matrix, _, _) =>
        {
            Dgesv(n, 1, matrix, n, pivots, x, n, out int info);
            return info;
        });
    }

    /// <summary>dpotrf, which throws unless the matrix is definite.</summary>
    public static Action Cholesky(int n, double[] a) => Prepared(a, "dpotrf", (matrix, _, _) =>
    {
        Dpotrf("L"u8, n, matrix, n, out int info, 1);
        return info;
    });

    /// <summary>The ascending eigenvalues of a symmetric matrix, from dsyev.</summary>
    public static Func<double[]> Eigenvalues(int n, double[] a)
    {
        double[] values = new double[n];
        Action call = Prepared(a, "dsyev", (matrix, work, length) =>
        {
            Dsyev("N"u8, "L"u8, n, matrix, n, values, work, length, out int info, 1, 1);
            return info;
        });
        return Then(call, () => values);
    }

    private static Func<double[]> Solver(double[] a, double[] b, double[] x, int n, string name, Routine routine) => Then(
        Prepared(a, name, (matrix, work, length) =>
        {
            b.CopyTo(x, 0);
            return routine(matrix, work, length);
        }),
        () => x[..n]);

    private static Func<double[]> Then(Action call, Func<double[]> result) => () =>
    {
        call();
        return result();
    };

    private static Action Prepared(double[] a, string name, Routine routine)
    {
        // A length of −1 asks for the best one.
        double[] copy = [.. a], work = [1];
        Lapack.Require(routine(copy, work, workLength: -1), name);
        work = new double[(int)work[0]];
        return () =>
        {
            a.CopyTo(copy, 0);
            Lapack.Require(routine(copy, work, work.Length), name);
        };
    }

    [LibraryImport(OpenBlas.Library, EntryPoint = "dpotrf_")]
    private static partial void Dpotrf(ReadOnlySpan<byte> uplo, in int n, Span<double> a, in int lda, out int info, nint uploLength);

    [LibraryImport(OpenBlas.Library, EntryPoint = "dsyev_")]
    private static partial void Dsyev(
        ReadOnlySpan<byte> job, ReadOnlySpan<byte> uplo, in int n, Span<double> a, in int lda, Span<double> w, Span<double> work,
        in int lwork, out int info, nint jobLength, nint uploLength);

    [LibraryImport(OpenBlas.Library, EntryPoint = "dgelsd_")]
    private static partial void Dgelsd(
        in int m, in int n, in int nrhs, Span<double> a, in int lda, Span<double> b, in int ldb, Span<double> s, in double rcond,
        out int rank, Span<double> work, in int lwork, Span<int> iwork, out int info);

    [LibraryImport(OpenBlas.Library, EntryPoint = "dgels_")]
    private static partial void Dgels(
        ReadOnlySpan<byte> trans, in int m, in int n, in int nrhs, Span<double> a, in int lda, Span<double> b, in int ldb,
        Span<double> work, in int lwork, out int info, nint transLength);

    [LibraryImport(OpenBlas.Library, EntryPoint = "dgesv_")]
    private static partial void Dgesv(
        in int n, in int nrhs, Span<double> a, in int lda, Span<int> pivots, Span<double> b, in int ldb, out int info);
}
