namespace TraceBounds.Matrices;

/// <summary>How one matrix lies in the caller's spans.</summary>
/// <param name="Size">N, the number of rows.</param>
/// <param name="Kind">What the values mean.</param>
/// <param name="IsSingle">Whether they are floats.</param>
/// <param name="RowStride">The elements from one row to the next.</param>
internal readonly record struct Layout(int Size, MatrixKind Kind, bool IsSingle, int RowStride = 1)
{
    public int ElementBytes => IsSingle ? sizeof(float) : sizeof(double);
}
