using System;
using System.Globalization;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Consumer;
using TraceBounds;

double[] ones = [.. Enumerable.Repeat(1.0, int.Parse(args[0], CultureInfo.InvariantCulture))];
Bidiagonal matrix = Bidiagonal.FromSquares(ones, ones.AsSpan(1));
Enclosure smallest = Order4.EncloseSmallestSingularValue(matrix);

Print("trace", Order4.Trace(matrix));
Print("parallelTrace", Order4.Trace(matrix, maxDegreeOfParallelism: 2));
Print("dynamicTrace", new DynamicEvaluator(Order4.M).Trace(matrix));
Print("lowerBound", Order4.LowerBound(matrix));
Print("lower", smallest.Lower);
Print("upper", smallest.Upper);
Print("unrolled", Order4.Instance is DynamicEvaluator ? 0 : 1);
Print("jit", RuntimeFeature.IsDynamicCodeCompiled ? 1 : 0);
Print("vectorBits", Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128);

// The singular values are 6, 3 and 3.
double[] element = [4, 1, 1, 1, 4, 1, 1, 1, 4];
var kappas = new Enclosure[17];
Element.ConditionNumber([.. kappas.SelectMany(_ => element)], kappas);
Print("kappa", Element.ConditionNumber(element).Midpoint);
Print("batchKappa", kappas[0].Midpoint);
Print("dynamicKappa", new DynamicSpectrumEvaluator(3, 3).ConditionNumber(element).Midpoint);

// (1 + h)(1 − h) − 1 is −h² when fused, and 0 when the product is rounded first.
double h = Math.ScaleB(ones[0], -30);
Print("fused", double.MultiplyAddEstimate(1 + h, 1 - h, -1) < 0 ? 1 : 0);

static void Print(string name, double value) => Console.WriteLine(FormattableString.Invariant($"{name} {value}"));
