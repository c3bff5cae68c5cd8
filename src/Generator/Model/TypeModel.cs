namespace TraceBounds.Generator.Model;

/// <summary>A partial declaration to reopen.</summary>
/// <param name="Declaration">Its keyword, name and type parameters, such as <c>record struct Pair&lt;T&gt;</c>.</param>
/// <param name="Container">The type around it, if any.</param>
internal sealed record TypeModel(string Declaration, TypeModel? Container);
