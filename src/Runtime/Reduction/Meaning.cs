namespace TraceBounds.Reduction;

/// <summary>How an eigenvalue of BᵀB gives the value that the caller asked for.</summary>
/// <param name="Root">The caller's value is the root of this degree.</param>
internal readonly record struct Meaning(int Root)
{
    /// <summary>The caller gave B.</summary>
    public static Meaning SingularValues => new(Root: 2);

    /// <summary>The caller gave BᵀB.</summary>
    public static Meaning Eigenvalues => new(Root: 1);

    public Unbounded ToValue(Unbounded eigenvalue) => Root == 1 ? eigenvalue : eigenvalue.Sqrt();

    public Unbounded ToValueDown(Unbounded eigenvalue) => Root == 1 ? eigenvalue : Directed.RootDown(eigenvalue);

    public Unbounded ToValueUp(Unbounded eigenvalue) => Root == 1 ? eigenvalue : Directed.RootUp(eigenvalue);

    public Unbounded ToEigenvalue(Unbounded value) => Root == 1 ? value : value * value;
}
