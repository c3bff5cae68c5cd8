using System.Runtime.CompilerServices;
using TraceBounds.CompilerServices;
using TraceBounds.Reduction;
using TraceBounds.Traces.Kernels;

namespace TraceBounds.Traces;

/// <summary>Balances rows into a block of doubles, and hands each full block to the direct pass.</summary>
internal ref struct BalancedBlocks
{
    private readonly PassSettings pass;
    private readonly Run<Lanes1> head;

    // A block's rows count from 1, so that its first row has an e before it.
    private readonly Span<double> q;
    private readonly Span<double> e;
    private Balancer balancer;
    private int count;
    private Lanes1 largest;

    /// <summary>Starts a run in <paramref name="storage"/>. The room for q is one longer than that for e.</summary>
    public BalancedBlocks(scoped in PassSettings pass, Span<double> q, Span<double> e, Span<Lanes1> storage)
    {
        this.pass = pass with { Exponent = 0 };
        this.q = q;
        this.e = e;
        balancer = new(pass.Exponent);
        head = RunAlgebra.Empty(storage, coupled: false);
    }

    /// <inheritdoc cref="Balancer.LastWeight"/>
    public readonly Unbounded LastWeight => balancer.LastWeight;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(scoped QdReader rows, int left)
    {
        for (int taken; left > 0; left -= taken)
        {
            taken = Math.Min(left, e.Length - count);
            balancer.Fill(ref rows, q.Slice(count + 1, taken), e[count..]);
            Advance(taken);
        }
    }

    public void Add(Unbounded square, Unbounded before)
    {
        balancer.Next(square, before, out q[count + 1], out e[count]);
        Advance(1);
    }

    /// <summary>Passes on the rows that are waiting.</summary>
    /// <returns>The <see cref="ILanes{TSelf}.MaxBits"/> of all the balanced q and e so far.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Flush()
    {
        if (count > 0)
        {
            var block = QdArray.Of(Bidiagonal.FromSquares(q, e).Bands);
            int lanes = LaneChoice.Lanes(pass.Query, block, 1, count + 1);
            largest = Lanes1.MaxBits(largest, DirectPass.Append(pass, block, lanes, 1, count + 1, head));
            count = 0;
        }

        return largest.Value;
    }

    private void Advance(int rows)
    {
        count += rows;
        if (count == e.Length)
        {
            Flush();
        }
    }
}
