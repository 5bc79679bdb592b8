using System.Collections.Concurrent;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// The pool of one run's interpreters. One is started when a thread needs a script and none is idle for it, so a script never has
/// more than there are threads. The first failure stops them all.
/// </summary>
internal sealed class ScriptHost(Action<string> warn, CancellationToken cancellation) : IDisposable
{
    private const int MaxLinesShown = 10;

    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    private readonly Lock pooling = new();
    private readonly List<ScriptProcess> idle = [];
    private readonly ConcurrentQueue<ScriptProcess> started = [];
    private readonly ConcurrentDictionary<(ScriptFile, string), Signature> signatures = [];
    private readonly ConcurrentDictionary<string, bool> warned = [];
    private InputException? failure;

    /// <summary>Beyond this many, starting an interpreter ends the one that has been idle longest.</summary>
    public int MaxProcesses { get; init; } = int.MaxValue;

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

    /// <summary>The version of a language's interpreter, once one has started.</summary>
    public string VersionOf(Language language) => started.First(process => process.File.Language == language).Interpreter.Version;

    /// <summary>Loads the script, and throws if that fails or it lacks the function.</summary>
    public Signature Describe(ScriptFunction function) =>
        signatures.GetOrAdd((function.File, function.Name), _ => Use(function, process => process.Describe(function)));

    /// <summary>Lends an interpreter that has loaded the function's script.</summary>
    public T Use<T>(ScriptFunction function, Func<ScriptProcess, T> work)
    {
        try
        {
            stop.Token.ThrowIfCancellationRequested();
            ScriptProcess process = TakeIdle(all => all.FindLast(one => one.File == function.File)) ?? Start(function);
            T result = work(process);
            lock (pooling)
            {
                idle.Add(process);
            }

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
        Workers.Run([.. started], started.Count, process => process.Dispose(), CancellationToken.None);
        stop.Dispose();
        string[] printed = [.. started.SelectMany(process => process.Interpreter.Printout.FirstLines).Distinct()];
        if (printed.Length > 0 && !cancellation.IsCancellationRequested)
        {
            string heading = printed.Length > MaxLinesShown ? "the scripts printed, among other lines:" : "the scripts printed:";
            warn(string.Join("\n  ", printed.Take(MaxLinesShown).Prepend(heading)));
        }
    }

    private ScriptProcess? TakeIdle(Func<List<ScriptProcess>, ScriptProcess?> choose)
    {
        lock (pooling)
        {
            return choose(idle) is { } process && idle.Remove(process) ? process : null;
        }
    }

    private ScriptProcess Start(ScriptFunction function)
    {
        if (started.Count(one => !one.Interpreter.HasEnded) >= MaxProcesses)
        {
            TakeIdle(Enumerable.FirstOrDefault)?.Dispose();
        }

        ScriptProcess process;
        try
        {
            process = new ScriptProcess(function.File, stop.Token);
        }
        catch (InputException absence)
        {
            throw new InputException($"{function.File.ShownPath} needs {function.File.Language.Name}: {absence.Message}");
        }

        started.Enqueue(process);
        process.Load(function);
        return process;
    }
}
