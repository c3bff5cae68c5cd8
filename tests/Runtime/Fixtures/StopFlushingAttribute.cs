using System.Reflection;
using TraceBounds.Tests.Fixtures;
using Xunit.Sdk;

[assembly: StopFlushing]

namespace TraceBounds.Tests.Fixtures;

/// <summary>A pool thread may have inherited the mode of a <see cref="FlushingThread"/>, so every test starts by resetting it.</summary>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class StopFlushingAttribute : BeforeAfterTestAttribute
{
    public override void Before(MethodInfo methodUnderTest)
    {
        if (FlushingThread.IsSupported)
        {
            FlushingThread.Set(FlushMode.None);
        }
    }
}
