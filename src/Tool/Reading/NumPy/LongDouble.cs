using static System.Buffers.Binary.BinaryPrimitives;

namespace TraceBounds.Tool.Reading.NumPy;

/// <summary>
/// NumPy's <c>longdouble</c> as x86 processors hold it: ten bytes, then padding that may hold anything. Other processors write
/// quadruple precision under the same name. One entry may fit both formats, so an instance weighs a whole array.
/// </summary>
internal sealed class LongDouble
{
    private const int QuadrupleBytes = 16;

    // Both formats have a sign and these 15 bits of exponent in their highest two bytes.
    private const int ExponentMask = 0x7FFF;
    private const int Bias = 16383;

    // The leading bit of the mantissa is stored too, and is set in every normal number.
    private const int FractionBits = 63;

    // The powers of two that a double reaches.
    private const int LeastPower = -1074;
    private const int GreatestPower = 1023;

    // The low bytes of a quadruple spell an x86 number in that range once in 31 times, so four do about once in a million.
    private const int ConvincingValues = 4;

    private const string Advice = "save a.astype(float) or a.astype(complex), scaled if need be";

    private readonly HashSet<double> magnitudes = [];
    private bool allFitQuadruple = true;
    private bool hasQuadrupleValue;

    public double Read(ReadOnlySpan<byte> bytes)
    {
        ulong mantissa = ReadUInt64LittleEndian(bytes);
        short top = ReadInt16LittleEndian(bytes[sizeof(ulong)..]);
        bool isZero = mantissa == 0 && (top & ExponentMask) == 0;
        if (!isZero && !(mantissa >> FractionBits == 1 && FitsDouble(top)))
        {
            throw Refusal();
        }

        double magnitude = Math.ScaleB(mantissa, Power(top) - FractionBits);
        if (!isZero && magnitudes.Count < ConvincingValues)
        {
            magnitudes.Add(magnitude);
        }

        bool isQuadrupleValue = bytes.Length == QuadrupleBytes && FitsDouble(ReadInt16LittleEndian(bytes[^sizeof(short)..]));
        hasQuadrupleValue |= isQuadrupleValue;
        allFitQuadruple &= isQuadrupleValue || (bytes.Length == QuadrupleBytes && ReadUInt128LittleEndian(bytes) << 1 == 0);
        return double.CopySign(magnitude, top);
    }

    /// <summary>After the last entry: a warning if the array may be in quadruple precision, or a refusal if that is likely.</summary>
    public string? Doubt() =>
        !allFitQuadruple || !hasQuadrupleValue || magnitudes.Count == ConvincingValues ? null
        : magnitudes.Count == 0 ? throw Refusal()
        : $"the long doubles were read in the x86 format, but also fit the quadruple precision of ARM and others; to be sure, {Advice}";

    private static RefusalException Refusal() =>
        new(null, $"a long double in the array is beyond the range of a double, or may not be in the x86 format; {Advice}");

    private static int Power(short top) => (top & ExponentMask) - Bias;

    private static bool FitsDouble(short top) => Power(top) is >= LeastPower and <= GreatestPower;
}
