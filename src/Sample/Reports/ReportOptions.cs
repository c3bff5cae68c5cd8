namespace TraceBounds.Sample.Reports;

/// <summary>What a <see cref="Report"/> should hold.</summary>
internal sealed record ReportOptions(int Order, bool Convergence);
