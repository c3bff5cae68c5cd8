namespace TraceBounds.Matrices;

/// <summary>The elements from one lane's row to the next lane's, in each of the caller's spans.</summary>
internal readonly record struct LaneStrides(int Diagonal, int OffDiagonal);
