namespace TraceBounds.Evaluation;

/// <summary>What a batch reports of each matrix.</summary>
internal interface IBatchResult
{
    static abstract double From(in ScaledTraces traces);
}

/// <summary>J_M.</summary>
internal readonly struct LastTrace : IBatchResult
{
    public static double From(in ScaledTraces traces) => traces.ToDouble(traces.Order);
}
