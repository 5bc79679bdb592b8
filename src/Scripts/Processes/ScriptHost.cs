using System.Collections.Concurrent;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// The workers of one run. One is started when a thread needs it and none is idle, so there are never more of a language
/// than there are threads. The first failure stops them all.
/// </summary>
internal sealed class ScriptHost(Action<string> warn, CancellationToken cancellation) : IDisposable
{
    private const int MostLinesShown = 10;

    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    private readonly Dictionary<Language, ConcurrentStack<Worker>> idle =
        Language.All.ToDictionary(one => one, _ => new ConcurrentStack<Worker>());
    private readonly ConcurrentQueue<Worker> started = [];
    private readonly ConcurrentDictionary<(ScriptFile, string), Signature> signatures = [];
    private readonly ConcurrentDictionary<string, bool> warned = [];
    private InputException? failure;

    /// <summary>Why scripts in this language cannot be run here; null if they can.</summary>
    public static string? Absence(Language language)
    {
        try
        {
            using var interpreter = new Interpreter(language, CancellationToken.None);
            return null;
        }
        catch (InputException absence)
        {
            return absence.Message;
        }
    }

    /// <summary>That of a language which has been used.</summary>
    public string VersionOf(Language language) => started.First(worker => worker.Language == language).Interpreter.Version;

    /// <summary>Loads the script, and throws if that fails or it lacks the function.</summary>
    public Signature Describe(ScriptFunction function) =>
        signatures.GetOrAdd((function.File, function.Name), _ => Use(function.File, worker => worker.Describe(function)));

    public T Use<T>(ScriptFile script, Func<Worker, T> work)
    {
        try
        {
            stop.Token.ThrowIfCancellationRequested();
            Worker worker = idle[script.Language].TryPop(out Worker? free) ? free : Start(script);
            T result = work(worker);
            idle[script.Language].Push(worker);
            return result;
        }
        catch (InputException error)
        {
            throw Fail(error);
        }
        catch (OperationCanceledException) when (failure is not null && !cancellation.IsCancellationRequested)
        {
            throw failure;
        }
    }

    /// <summary>Stops the other threads' calls, and returns what to throw.</summary>
    public InputException Fail(InputException error)
    {
        Interlocked.CompareExchange(ref failure, error, null);
        stop.Cancel();
        return failure;
    }

    public void WarnOnce(string warning)
    {
        if (warned.TryAdd(warning, true))
        {
            warn(warning);
        }
    }

    public void Dispose()
    {
        Worker[] workers = [.. started];
        Workers.Run(workers, workers.Length, worker => worker.Dispose(), CancellationToken.None);
        stop.Dispose();
        string[] printed = [.. workers.SelectMany(worker => worker.Interpreter.Printout.FirstLines).Distinct()];
        if (printed.Length > 0 && !cancellation.IsCancellationRequested)
        {
            string heading = printed.Length > MostLinesShown ? "the scripts printed, among other lines:" : "the scripts printed:";
            warn(string.Join("\n  ", printed.Take(MostLinesShown).Prepend(heading)));
        }
    }

    private Worker Start(ScriptFile script)
    {
        try
        {
            var worker = new Worker(script.Language, stop.Token);
            started.Enqueue(worker);
            return worker;
        }
        catch (InputException absence)
        {
            throw new InputException($"{script.ShownPath} needs {script.Language.Name}: {absence.Message}");
        }
    }
}
