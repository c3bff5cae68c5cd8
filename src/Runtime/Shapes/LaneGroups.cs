using System.Runtime.CompilerServices;

namespace TraceBounds.Shapes;

/// <summary>
/// Takes a stretch of a batch in groups, with one matrix in each lane. A step of one group waits on its divisions and roots, so several
/// groups go through each stage together, and the processor overlaps them.
/// </summary>
internal readonly unsafe struct LaneGroups<TStages>(Engine engine, TStages stages, ShapeBatch batch, int start, int end) : ILaneJob<int>
    where TStages : struct, IStages
{
    /// <summary>
    /// The groups that go together have about so many values in each lane, so that their searches fit the first-level cache.
    /// </summary>
    private const int ValuesTogether = 32;

    private bool IsQuick => batch.Query is Query.LowerBound or Query.DeterminantSign;

    /// <returns>The first of the matrices that are left over, which are fewer than the lanes.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run<TLanes>()
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int count = stages.Count, length = stages.Rows * stages.Columns, together = ValuesTogether / count;
        int searchLength = EndSearch<TLanes>.Length(count), ends = batch.Query == Query.ConditionNumber ? 2 : 1;
        int reducedLength = 3 * count, vectors = length + (together * (reducedLength + (2 * searchLength)));
        TLanes* work = Scratch.AlignedStart<TLanes>(stackalloc byte[Scratch.Bytes<TLanes>(vectors)]);
        TLanes* reduced = work + length, searches = reduced + (together * reducedLength);

        int first = start;
        for (int groups; (groups = Math.Min(together, (end - first) / TLanes.Count)) > 0; first += groups * TLanes.Count)
        {
            for (int group = 0; group < groups; group++)
            {
                Load(first + (group * TLanes.Count), work);
                stages.Reduce(work, work, reduced + (group * reducedLength));
            }

            for (int group = 0; group < groups; group++)
            {
                Start(reduced + (group * reducedLength), searches + (group * ends * searchLength));
            }

            if (count > Shape.MaxClosedCount)
            {
                Search(searches, groups * ends);
            }

            for (int group = 0; group < groups; group++)
            {
                Finish(first + (group * TLanes.Count), searches + (group * ends * searchLength));
            }
        }

        return first;
    }

    /// <summary>Entry k of each matrix goes to vector k. The last four may overlap the ones before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transpose<TLanes, T>(T* matrices, int length, TLanes* work)
        where TLanes : unmanaged, ILanes<TLanes>
        where T : unmanaged
    {
        for (int k = 0; k < length; k += length < 4 ? 1 : 4)
        {
            if (length < 4)
            {
                work[k] = TLanes.Gather(matrices + k, length);
            }
            else
            {
                nint at = Math.Min(k, length - 4);
                TLanes.GatherFour(matrices + at, length, out work[at], out work[at + 1], out work[at + 2], out work[at + 3]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Load<TLanes>(int matrix, TLanes* work)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int length = stages.Rows * stages.Columns;
        if (batch.First.IsSingle)
        {
            Transpose((float*)batch.First.First + ((nint)matrix * length), length, work);
        }
        else
        {
            Transpose((double*)batch.First.First + ((nint)matrix * length), length, work);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Start<TLanes>(TLanes* reduced, TLanes* searches)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        int count = stages.Count;
        var squares = new Squares<TLanes, TLanes>(reduced, count);
        TLanes radius = squares.Radius(engine.Shape);
        if (batch.Query == Query.DeterminantSign)
        {
            ((EndSearch<TLanes>*)searches)->DeterminantSign = squares.DeterminantSign();
        }

        if (batch.Query != Query.Largest)
        {
            ((EndSearch<TLanes>*)searches)->Start(squares, radius, count, TLanes.Broadcast(1), anyHighest: false, batch.First.IsSingle);
            searches += EndSearch<TLanes>.Length(count);
        }

        if (batch.Query is Query.ConditionNumber or Query.Largest)
        {
            ((EndSearch<TLanes>*)searches)->Start(squares, radius, count, TLanes.Broadcast(-1), anyHighest: true, batch.First.IsSingle);
        }
    }

    /// <summary>
    /// Each round takes one step of every search that is open. Those are bits in a word, so that no step waits for another.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Search<TLanes>(TLanes* searches, int number)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        (Shape shape, int searchLength) = (engine.Shape, EndSearch<TLanes>.Length(stages.Count));
        for (int open = (1 << number) - 1, stillOpen; open != 0; open = stillOpen)
        {
            for (int left = open; left != 0; left &= left - 1)
            {
                ((EndSearch<TLanes>*)(searches + (int.TrailingZeroCount(left) * searchLength)))->Trace(stages);
            }

            stillOpen = 0;
            for (int left = IsQuick ? 0 : open; left != 0; left &= left - 1)
            {
                int index = int.TrailingZeroCount(left);
                stillOpen |= (((EndSearch<TLanes>*)(searches + (index * searchLength)))->Learn(shape, Engine.Tolerance) ? 1 : 0) << index;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Finish<TLanes>(int matrix, TLanes* searches)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var search = (EndSearch<TLanes>*)searches;
        Bounds<TLanes> found = IsQuick ? new(search->LowerBound(engine.Shape, stages.Count), default) : search->Result;
        if (batch.Query == Query.ConditionNumber)
        {
            var highest = (EndSearch<TLanes>*)(searches + EndSearch<TLanes>.Length(stages.Count));
            found = Bounds<TLanes>.Quotient(found, highest->Result, stages.Count);
        }
        else if (batch.Query == Query.DeterminantSign)
        {
            found = new(TLanes.IfLess(default, found.Lower, search->DeterminantSign, default), default);
        }

        batch.Write(matrix, found);
        for (int left = TLanes.LessThan(search->InRange, TLanes.Broadcast(1)); left != 0; left &= left - 1)
        {
            int again = matrix + int.TrailingZeroCount(left);
            batch.Write(again, engine.Rescaled(batch.Query, batch.First.At(again, engine.Shape.Length)));
        }
    }
}
