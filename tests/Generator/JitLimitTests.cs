using System.Reflection;
using System.Reflection.Emit;
using Xunit.Abstractions;

namespace TraceBounds.Tests;

/// <summary>Past any of these limits the JIT stops optimising a method, and says nothing.</summary>
public class JitLimitTests(ITestOutputHelper output)
{
    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);

    [Fact]
    public void TheHighestUnrolledOrderIsOptimised() => AssertIsOptimised("TraceEvaluator(M = 32)", typeof(CompilerServices.IFusedKernel));

    [Theory]
    [InlineData(12, 12)]
    [InlineData(32, 7)]
    [InlineData(10, 17)]
    public void TheLargestUnrolledShapesAreOptimised(int rows, int columns) =>
        AssertIsOptimised($"SpectrumEvaluator({rows}, {columns})", typeof(CompilerServices.IShapeKernel));

    private void AssertIsOptimised(string attribute, Type contract)
    {
        Type kernel =
            new UserProject($"[{attribute}] partial class A;").Build().Load().GetTypes().Single(type => type.IsAssignableTo(contract));
        MethodInfo[] methods = kernel.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static);

        Assert.NotEmpty(methods);
        Assert.All(methods, method =>
        {
            MethodBody body = method.GetMethodBody();
            byte[] il = body.GetILAsByteArray();
            OpCode[] instructions = [.. Decode(il)];
            int locals = body.LocalVariables.Count + method.GetParameters().Length;
            int references = instructions.Count(NamesALocal);
            output.WriteLine($"{method}: {il.Length} bytes, {instructions.Length} instructions, {locals} locals, {references} references");

            Assert.Equal(OpCodes.Ret, instructions[^1]);
            Assert.InRange(il.Length, 0, 60_000);
            Assert.InRange(instructions.Length, 0, 20_000);
            Assert.InRange(locals, 0, 2_000);
            Assert.InRange(references, 0, 8_000);
        });
    }

    // The JIT counts arguments as locals.
    private static bool NamesALocal(OpCode code) =>
        code.Name.Split('.')[0] is "ldloc" or "ldloca" or "stloc" or "ldarg" or "ldarga" or "starg";

    private static IEnumerable<OpCode> Decode(byte[] il)
    {
        for (int at = 0; at < il.Length;)
        {
            OpCode code = Codes[il[at] == OpCodes.Prefix1.Value ? (short)((il[at] << 8) | il[at + 1]) : il[at]];
            at += code.Size;
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, at)),
                _ => 4,
            };
            yield return code;
        }
    }
}
