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
    private readonly ConcurrentDictionary<ScriptFile, ConcurrentQueue<Task<ScriptProcess>>> starting = [];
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
            using var folder = new ServerFolder(language);
            using var interpreter = new Interpreter(language, folder, folder.Location, CancellationToken.None);
            return null;
        }
        catch (InputException absence)
        {
            return absence.Message;
        }
    }

    /// <summary>Starts interpreters for a script in the background. Each loads the script only when it is first used.</summary>
    public void StartAhead(ScriptFile script, int count)
    {
        Task<ScriptProcess> Begin(int _) =>
            Task.Factory.StartNew(() => NewProcess(script), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        starting[script] = new(Enumerable.Range(0, count).Select(Begin));
    }

    /// <summary>The version of a language's interpreter, once one has started.</summary>
    public string VersionOf(Language language) => started.First(process => process.File.Language == language).Interpreter.Version;

    /// <summary>What the interpreters of a script have loaded so far. Throws if one of those files has changed during the run.</summary>
    public IEnumerable<ScriptInput> InputsOf(ScriptFile script)
    {
        try
        {
            return [.. started.Where(process => process.File == script).SelectMany(process => process.Inputs.Read()).Distinct()];
        }
        catch (InputException changed)
        {
            throw Fail(changed);
        }
    }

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
        // An interpreter that nobody has asked for is not needed, so its failure to start does not matter.
        stop.Cancel();
        Task unused = Task.WhenAll(starting.Values.SelectMany(queue => queue));
        unused.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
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

    private ScriptProcess NewProcess(ScriptFile script)
    {
        try
        {
            var process = new ScriptProcess(script, stop.Token);
            started.Enqueue(process);
            return process;
        }
        catch (InputException absence)
        {
            throw new InputException($"{script.ShownPath} needs {script.Language.Name}: {absence.Message}");
        }
    }

    private ScriptProcess Start(ScriptFunction function)
    {
        Task<ScriptProcess>? ahead = null;
        starting.GetValueOrDefault(function.File)?.TryDequeue(out ahead);
        bool isFull = ahead is null && started.Count(one => !one.Interpreter.HasEnded) >= MaxProcesses;
        if (isFull && TakeIdle(Enumerable.FirstOrDefault) is { } oldest)
        {
            oldest.Inputs.Read();
            oldest.Dispose();
        }

        ScriptProcess process = ahead?.GetAwaiter().GetResult() ?? NewProcess(function.File);
        WarnOfUnusedProfile(function.File);
        process.Load(function);
        return process;
    }

    /// <summary>The user may expect R to run the current folder's profile. That of the home folder is run anyway.</summary>
    private void WarnOfUnusedProfile(ScriptFile script)
    {
        string project = script.Project.Location;
        bool isAtHome = Paths.RealFolder("") == Paths.RealFolder(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));
        bool hasOwn = File.Exists(Path.Combine(project, Language.ProfileName));
        if (script.Language == Language.R && File.Exists(Language.ProfileName) && !hasOwn && !isAtHome)
        {
            WarnOnce(
                $"R starts in the scenario's folder, {project}, so the {Language.ProfileName} of the current folder is not used; "
                    + $"to use it, move the scenario here, or source it from a {Language.ProfileName} beside the scenario"
            );
        }
    }
}
