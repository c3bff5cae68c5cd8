namespace TraceBounds.Generator.Recurrence;

/// <summary>
/// Reorders convolutions for speed, without changing a bit of their result. The JIT emits instructions in source order,
/// and a sum written on its own is one long chain of dependent multiply-adds.
/// </summary>
internal static class Scheduler
{
    /// <summary>Interleaves the sums of a convolution, so that neighbouring instructions are independent.</summary>
    /// <param name="block">Any block; one that is not a convolution is returned as it is.</param>
    /// <param name="termsAtOnce">How many terms a sum takes in one statement before the next sum has its turn.</param>
    public static Block Interleave(Block block, int termsAtOnce)
    {
        if (block.Convolved is not { } series)
        {
            return block;
        }

        // A term's turn comes with the coefficient that it multiplies, in the order in which the block assigns those.
        List<Variable> assigned = [.. block.Assignments.Select(assignment => assignment.Target).Distinct()];
        int Turn(MultiplyAdd term)
        {
            int rank = assigned.IndexOf(term.Left.Series == series ? term.Left : term.Right);
            return (rank < 0 ? assigned.Count : rank) / termsAtOnce;
        }

        var steps = new List<(int Turn, Assignment Step)>();
        foreach (Assignment assignment in block.Assignments)
        {
            if (assignment.Value is not MultiplyAdd chain)
            {
                steps.Add((steps.Count == 0 ? 0 : steps[steps.Count - 1].Turn, assignment));
                continue;
            }

            List<MultiplyAdd> terms = Terms(chain);
            Expression start = terms[0].Addend;
            foreach (IGrouping<int, MultiplyAdd> turn in terms.GroupBy(Turn))
            {
                steps.Add((turn.Key, assignment with { Value = turn.Aggregate(start, (sum, term) => term with { Addend = sum }) }));
                start = assignment.Target;
            }
        }

        return block with { Assignments = [.. steps.OrderBy(step => step.Turn).Select(step => step.Step)] };
    }

    /// <summary>The links of a chain, innermost first.</summary>
    private static List<MultiplyAdd> Terms(MultiplyAdd chain)
    {
        var terms = new List<MultiplyAdd>();
        for (MultiplyAdd? term = chain; term is not null; term = term.Addend as MultiplyAdd)
        {
            terms.Insert(0, term);
        }

        return terms;
    }
}
