using TraceBounds.Matrices;
using TraceBounds.Reduction;
using TraceBounds.Reduction.Householder;
using TraceBounds.Spectra;
using TraceBounds.Verification;

namespace TraceBounds.Vectors;

/// <summary>
/// What is proved of a solution so far, and the policy for proving more: factor in doubles, then in extended precision, and then the same
/// with the rows scaled. Each attempt is certified, and so is the intersection of them all.
/// </summary>
internal sealed class Solution
{
    /// <summary>A σ_min that is known to within this share keeps the promised width.</summary>
    private const double FairWidth = 0.5;

    /// <summary>Refinement is done when the residuals that it sees are this share of their rounding.</summary>
    private const double SettledShare = 0.25;

    /// <summary>It gives up after so many steps in a row that do not halve the bound. One such step is usual where r is not 0.</summary>
    private const int MaxIdleSteps = 3;

    // The shares of the time for the first attempt, and within an attempt for its reduction.
    private const double FirstShare = 0.6;
    private const double ReductionShare = 0.95;

    private readonly Enclosure[] x;
    private readonly SpectrumOptions options;

    // Whether the last bound is below the rounding of every component.
    private bool hasEveryDigit;

    private Solution(int size, SpectrumOptions options)
    {
        x = [.. Enumerable.Repeat(new Enclosure(double.NegativeInfinity, double.PositiveInfinity), size)];
        this.options = options;
    }

    /// <summary>For a checked, real matrix that is not wide.</summary>
    public static Enclosure[] Of(DenseLines a, double[] b, SpectrumOptions options, WorkMonitor monitor)
    {
        var solution = new Solution(a.Layout.Columns, options);
        int[]?[] scalings;
        using (ScaledSystem system = new(a, b, rowBits: null))
        {
            solution.Improve(system, monitor.Part(0, ReductionShare));
            bool mayScale = system.Rows == system.Columns && !solution.hasEveryDigit;
            scalings = mayScale ? [system.RowBits(asGiven: true), system.RowBits(asGiven: false)] : [];
        }

        // A large entry may owe its size to its row or to its column, and only trying both shows which.
        foreach (int[] rowBits in scalings.OfType<int[]>().TakeWhile(_ => !solution.hasEveryDigit))
        {
            using ScaledSystem evened = new(a, b, rowBits);
            solution.Improve(evened, monitor.Part(ReductionShare, 1));
        }

        return solution.x;
    }

    private void Improve(ScaledSystem system, WorkMonitor monitor)
    {
        ReductionOptions reduction = options.Reduction;
        double share = options.Precision switch { Precision.Double => 1, Precision.Auto => FirstShare, _ => 0 };
        bool isDone = system.HasZeroColumn || (share > 0 && Attempt(system, reduction.PlainReducer, monitor.Part(0, share)));
        if (!isDone && share < 1)
        {
            Attempt(system, reduction.ExtendedReducer, monitor.Part(share, 1));
        }
    }

    /// <returns>Whether a higher precision would add nothing.</returns>
    private bool Attempt<T>(ScaledSystem system, Reducer<T> reducer, WorkMonitor monitor)
        where T : unmanaged, IReals<T, T>
    {
        using Bidiagonalisation<T> form = new(system, reducer, options.Reduction, monitor.Part(0, ReductionShare));
        WorkMonitor quiet = monitor.Part(ReductionShare, ReductionShare);
        Interval sigma = Spectrum.OfMagnitudes(form.Reduced, options.Lanes).Lowest(quiet);
        if (!sigma.Lower.IsPositive)
        {
            return false;
        }

        if (Array.TrueForAll(system.RightHandSide, entry => entry == 0))
        {
            Array.Clear(x);
            return hasEveryDigit = true;
        }

        bool isSettled = Refine(system, new Refiner<T>(form, system.Rows), sigma.Lower.ToDouble(), quiet);
        return hasEveryDigit || (isSettled && sigma.IsWithin(FairWidth));
    }

    /// <returns>Whether the residuals have fallen below their rounding.</returns>
    private bool Refine<T>(ScaledSystem system, Refiner<T> refiner, double sigma, WorkMonitor monitor)
        where T : unmanaged, IReals<T, T>
    {
        var check = new SolutionCheck(system.Matrix, system.RightHandSide, options.Lanes);
        (double radius, Doubled<Lanes1>[] best, bool isSettled) = (double.PositiveInfinity, [], false);
        for (int idle = 0; idle < MaxIdleSteps && !isSettled && !hasEveryDigit;)
        {
            refiner.Correct(check.F, check.G, monitor);
            SolutionError error = check.Bound(refiner.X, refiner.R, sigma);
            idle = error.Radius < radius / 2 ? 0 : idle + 1;
            if (error.Radius < radius)
            {
                (radius, best, isSettled) = (error.Radius, [.. refiner.X], error.Seen < SettledShare * error.Rounding);
                hasEveryDigit = best.All(component => 4 * radius < Outward.UnitRoundoff * Math.Abs(component.High.Value));
            }
        }

        foreach ((int column, Doubled<Lanes1> component) in best.Index())
        {
            Enclosure found = system.Enclose(column, component, radius);
            x[column] = new(Math.Max(x[column].Lower, found.Lower), Math.Min(x[column].Upper, found.Upper));
        }

        return isSettled;
    }
}
