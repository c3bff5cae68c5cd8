namespace TraceBounds.Tool.Evaluation;

/// <summary>Runs work that is too brief to mention.</summary>
internal sealed class Unwatched : IWatcher
{
    public static Unwatched Instance { get; } = new();

    public void Expect(IReadOnlyList<Step> steps)
    {
    }

    public T Watch<T>(string name, Func<IProgress<double>, T> work) => work(Relay.To<double>(_ => { }));

    public T WatchSolver<T>(int size, Func<IProgress<int>, T> work) => work(Relay.To<int>(_ => { }));
}
