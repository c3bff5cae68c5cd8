namespace TraceBounds.Tool.Evaluation;

/// <summary>Passes reports on at once, where <see cref="Progress{T}"/> would post them to another thread.</summary>
internal static class Relay
{
    public static IProgress<T> To<T>(Action<T> listener) => new Direct<T>(listener);

    private sealed class Direct<T>(Action<T> listener) : IProgress<T>
    {
        public void Report(T value) => listener(value);
    }
}
