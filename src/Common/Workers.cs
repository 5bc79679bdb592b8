using System.Runtime.ExceptionServices;

namespace Tailsim;

/// <summary>
/// A parallel loop that takes items in order, on a fixed set of threads. Parallel.ForEach would rebuild a thread's state, here megabytes of
/// buffers, whenever it recycles a task.
/// </summary>
internal static class Workers
{
    /// <summary>After the first exception no more items are started. It is thrown once every thread has finished its item.</summary>
    public static void Run<TItem, TState>(
        IReadOnlyList<TItem> items,
        int threads,
        Func<TState> createState,
        Action<TState, TItem> work,
        CancellationToken cancellation
    )
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        int TakeNext() => Interlocked.Increment(ref next);

        void Work()
        {
            try
            {
                TState state = createState();
                for (int i = TakeNext(); failure is null && i < items.Count; i = TakeNext())
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(state, items[i]);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        List<Thread> others = [.. Enumerable.Range(0, Math.Max(0, Math.Min(threads, items.Count) - 1)).Select(_ => new Thread(Work))];
        others.ForEach(thread => thread.Start());
        Work();
        others.ForEach(thread => thread.Join());
        failure?.Throw();
    }

    public static void Run<TItem>(IReadOnlyList<TItem> items, int threads, Action<TItem> work, CancellationToken cancellation) =>
        Run(items, threads, () => 0, (_, item) => work(item), cancellation);
}
