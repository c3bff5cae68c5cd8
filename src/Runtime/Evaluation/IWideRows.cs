using TraceBounds.Numerics;

namespace TraceBounds.Evaluation;

/// <summary>A qd array that is read once, from its first row on, with no limit on range.</summary>
internal interface IWideRows
{
    /// <summary>Gives q_i, which is not zero, and e_(i−1).</summary>
    void Next(out Wide q, out Wide e);
}
