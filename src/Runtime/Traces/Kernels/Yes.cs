namespace TraceBounds.Traces.Kernels;

/// <summary>A choice as a type argument, for which the JIT compiles a method of its own.</summary>
internal readonly struct Yes;

/// <inheritdoc cref="Yes"/>
internal readonly struct No;
