using TraceBounds.Tests.Fixtures;

namespace TraceBounds.Tests;

public class TestThreadTests
{
    // This runs before StopFlushingAttribute does.
    public TestThreadTests() => FlushingThread.Set(FlushMode.Both);

    [FlushingFact]
    public void ATestStartsWithoutFlushing() => Assert.Equal(FlushMode.None, Flushing.Mode);
}
