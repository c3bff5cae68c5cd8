using System.Reflection;

namespace TraceBounds.Tests.Harness;

/// <summary>Checks evaluators on the bidiagonal of ones, whose singular values are 2 sin((2k − 1)π/(4N + 2)).</summary>
internal static class ClosedForm
{
    private delegate double Evaluation(Bidiagonal matrix, int maxDegreeOfParallelism);

    /// <summary>Asserts that the assembly's annotated types have these orders, and runs each.</summary>
    public static void AssertEvaluators(Assembly assembly, params int[] orders)
    {
        Type[] types =
            [.. assembly.GetTypes().Where(type => type.IsDefined(typeof(TraceEvaluatorAttribute), inherit: false)).Select(Close)];
        Assert.Equal(orders.Order(), types.Select(OrderOf).Order());
        Assert.All(types, AssertEvaluator);
    }

    /// <summary>Runs each type that has a shape on that bidiagonal, with zeros around it.</summary>
    public static void AssertShapes(Assembly assembly, (int Rows, int Columns)[] shapes)
    {
        (Type Type, SpectrumEvaluatorAttribute Shape)[] types = [.. assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(SpectrumEvaluatorAttribute)))
            .Select(type => (Close(type), type.GetCustomAttribute<SpectrumEvaluatorAttribute>()))];
        Assert.Equal(shapes.Order(), types.Select(one => (one.Shape.Rows, one.Shape.Columns)).Order());
        foreach ((Type type, SpectrumEvaluatorAttribute shape) in types)
        {
            int n = Math.Min(shape.Rows, shape.Columns);
            double[] a = [.. Enumerable.Range(0, shape.Rows * shape.Columns).Select(at => Math.DivRem(at, shape.Columns))
                .Select(place => place.Remainder < n && place.Remainder - place.Quotient is 0 or 1 ? 1.0 : 0)];
            Enclosure smallest = type.GetMethod("Smallest", [typeof(ReadOnlySpan<double>)])
                .CreateDelegate<Func<ReadOnlySpan<double>, Enclosure>>()(a);
            Assert.True(smallest.Contains(SingularValues(n)[0]) && smallest.Width < 1e-9, $"{type}: {smallest}");
        }
    }

    /// <summary>In ascending order.</summary>
    public static double[] SingularValues(int size) =>
        [.. Enumerable.Range(1, size).Select(k => 2 * Math.Sin(((2 * k) - 1) * Math.PI / ((4 * size) + 2)))];

    private static void AssertEvaluator(Type type)
    {
        // Long enough for the vector kernels, unless the trace would overflow.
        int order = OrderOf(type);
        int size = order <= 32 ? 2000 : 5;
        double[] ones = [.. Enumerable.Repeat(1.0, size)];
        var matrix = Bidiagonal.FromEntries(ones, ones.AsSpan(1));
        double trace = SingularValues(size).Sum(value => Math.Pow(value, -2 * order));

        Assert.Equal(1, Method(type, "Trace")(matrix, 1) / trace, 1e-9);
        Assert.Equal(1, Method(type, "LowerBound")(matrix, 1) / Math.Pow(trace, -0.5 / order), 1e-9);
    }

    private static Type Close(Type type) =>
        type.IsGenericTypeDefinition ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))]) : type;

    private static int OrderOf(Type type) => (int)type.GetField("M", BindingFlags.Public | BindingFlags.Static).GetRawConstantValue();

    private static Evaluation Method(Type type, string name) =>
        type.GetMethod(name, genericParameterCount: 0, BindingFlags.Public | BindingFlags.Static, [typeof(Bidiagonal), typeof(int)])
            .CreateDelegate<Evaluation>();
}
