using TraceBounds.Tool.Matrices;

namespace TraceBounds.Tool.Reading.MatrixMarket;

/// <summary>
/// Finds an entry that a symmetric file stores on both sides of the diagonal, where adding up would double it. That takes a byte
/// for each row, and 8 bytes for each entry outside the middle bands for as long as those keep to one side.
/// </summary>
internal sealed class Triangles(int size) : IDisposable
{
    private readonly NativeList<sbyte> nearSides = new(size);
    private readonly NativeList<long> oneSided = new();
    private sbyte firstSide;

    // The places since the first that lay on the other side. By then the list above is sorted, and grows no more.
    private HashSet<long>? mixed;

    /// <summary>False if the entry's mirror image has been taken.</summary>
    public bool TryTake(int row, int column)
    {
        sbyte side = (sbyte)Math.Sign(row - column);
        return side == 0 || (Math.Abs(row - column) == 1 ? TryTakeNear(Math.Min(row, column), side) : TryTakeFar(row, column, side));
    }

    public void Dispose()
    {
        nearSides.Dispose();
        oneSided.Dispose();
    }

    private bool TryTakeNear(int index, sbyte side)
    {
        bool agrees = nearSides.Items[index] != -side;
        nearSides.Items[index] = side;
        return agrees;
    }

    private bool TryTakeFar(int row, int column, sbyte side)
    {
        (long place, long image) = (((long)row * size) + column, ((long)column * size) + row);
        if (mixed is null && firstSide != -side)
        {
            firstSide = side;
            oneSided.Add(place);
            return true;
        }

        if (mixed is null)
        {
            oneSided.Items.Sort();
            mixed = [];
        }

        mixed.Add(place);
        return !mixed.Contains(image) && oneSided.Items.BinarySearch(image) < 0;
    }
}
