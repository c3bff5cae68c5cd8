namespace TraceBounds.Tests.Fixtures;

[TraceEvaluator(M = 1)]
internal static partial class Order1;

[TraceEvaluator(M = 2)]
internal static partial class Order2;

[TraceEvaluator(M = 3)]
internal static partial class Order3;

[TraceEvaluator(M = 4)]
internal static partial class Order4;

[TraceEvaluator(M = 5)]
internal static partial class Order5;

[TraceEvaluator(M = 6)]
internal static partial class Order6;

[TraceEvaluator(M = 7)]
internal static partial class Order7;

[TraceEvaluator(M = 8)]
internal static partial class Order8;

[TraceEvaluator(M = 9)]
internal static partial class Order9;

[TraceEvaluator(M = 10)]
internal static partial class Order10;

[TraceEvaluator(M = 11)]
internal static partial class Order11;

[TraceEvaluator(M = 12)]
internal static partial class Order12;

[TraceEvaluator(M = 13)]
internal static partial class Order13;

[TraceEvaluator(M = 14)]
internal static partial class Order14;

[TraceEvaluator(M = 15)]
internal static partial class Order15;

[TraceEvaluator(M = 16)]
internal static partial class Order16;

[TraceEvaluator(M = 17)]
internal static partial class Order17;

[TraceEvaluator(M = 18)]
internal static partial class Order18;

[TraceEvaluator(M = 19)]
internal static partial class Order19;

[TraceEvaluator(M = 20)]
internal static partial class Order20;

[TraceEvaluator(M = 21)]
internal static partial class Order21;

[TraceEvaluator(M = 22)]
internal static partial class Order22;

[TraceEvaluator(M = 23)]
internal static partial class Order23;

[TraceEvaluator(M = 24)]
internal static partial class Order24;

[TraceEvaluator(M = 25)]
internal static partial class Order25;

[TraceEvaluator(M = 26)]
internal static partial class Order26;

[TraceEvaluator(M = 27)]
internal static partial class Order27;

[TraceEvaluator(M = 28)]
internal static partial class Order28;

[TraceEvaluator(M = 29)]
internal static partial class Order29;

[TraceEvaluator(M = 30)]
internal static partial class Order30;

[TraceEvaluator(M = 31)]
internal static partial class Order31;

[TraceEvaluator(M = 32)]
internal static partial class Order32;
