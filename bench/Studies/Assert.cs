namespace TraceBounds.Tests.Oracles;

/// <summary>The one assertion that the tests' oracles need, so that they compile here without xunit.</summary>
internal static class Assert
{
    public static void True(bool condition, string message)
    {
        if (!condition)
        {
            throw new InvalidOperationException(message);
        }
    }
}
