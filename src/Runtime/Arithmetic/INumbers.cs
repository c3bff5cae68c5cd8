namespace TraceBounds.Arithmetic;

/// <summary>A vector of real or complex numbers in some precision, with all that a reflector needs of them.</summary>
/// <remarks>
/// A sum errs by at most <see cref="Roundoff"/> times the magnitudes of its operands. A multiply-add errs no more than a
/// product and a sum.
/// </remarks>
/// <typeparam name="TSelf">The vector.</typeparam>
/// <typeparam name="T">One number in memory: the same type with one lane.</typeparam>
internal unsafe interface INumbers<TSelf, T>
    where TSelf : unmanaged, INumbers<TSelf, T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract double Roundoff { get; }

    /// <summary>A product errs by at most so many times <see cref="Roundoff"/>, relatively.</summary>
    static abstract int ProductRoundings { get; }

    /// <summary>The same for a quotient or a square root.</summary>
    static abstract int QuotientRoundings { get; }

    /// <summary><see cref="ToEntry"/> errs by at most so many u, relatively.</summary>
    static abstract int EntryRoundings { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf value);

    static abstract TSelf operator *(TSelf left, TSelf right);

    /// <summary>By a real number.</summary>
    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>Adds a squared modulus to a real sum, as a multiply-add.</summary>
    static abstract TSelf AddSquare(TSelf value, TSelf sum);

    static abstract TSelf Conjugate(TSelf value);

    /// <summary>Of a positive number.</summary>
    static abstract TSelf Sqrt(TSelf value);

    /// <summary>A positive number with the sign, or the direction in the complex plane, that lane 0 of another one has.</summary>
    static abstract TSelf WithPhase(TSelf length, TSelf of);

    static abstract TSelf From(double value);

    static abstract TSelf Broadcast(T value);

    /// <summary>Consecutive numbers, in an order of lanes that is the same for every call and for <see cref="Store"/>.</summary>
    static abstract TSelf Load(T* first);

    static abstract void Store(T* first, TSelf value);

    /// <inheritdoc cref="ILanes{TSelf}.Exchange"/>
    static abstract TSelf Exchange(TSelf value, int distance);

    /// <summary>Lane 0.</summary>
    static abstract T First(TSelf value);

    /// <summary>The double nearest to the real part of lane 0.</summary>
    static abstract double ToDouble(TSelf value);

    /// <summary>Lane 0 as an entry of a real bidiagonal matrix, in which a complex number is replaced by its modulus.</summary>
    static abstract double ToEntry(TSelf value);
}
