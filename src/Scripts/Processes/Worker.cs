using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// An interpreter with the scripts that it has loaded. It knows four requests: load, describe, bind and call.
/// A reply starts with 0, or with 1, a line and the reason why the run cannot go on.
/// </summary>
internal sealed class Worker(Language language, CancellationToken cancellation) : IDisposable
{
    // Loading packages may take longer than any call.
    private const double LeastLoadingSeconds = 20;

    private readonly Request request = new();
    private readonly Reply reply = new();
    private readonly Dictionary<ScriptFile, int> scripts = [];
    private readonly Dictionary<(int Script, string Identity), int> bindings = [];

    public Language Language => language;

    public Interpreter Interpreter { get; } = new(language, cancellation);

    public Signature Describe(ScriptFunction function)
    {
        int script = Load(function);
        Prepare(function, request.Start("describe").Add(script).Add(function.Name));
        if (!reply.NextFlag())
        {
            string[] known = reply.NextTexts(reply.NextWhole()).ToArray();
            string mend = known.Length == 0 ? "define it there" : Suggestion.For(function.Name, known);
            throw new InputException($"{function.File.ShownPath}: there is no function called '{function.Name}'; {mend}");
        }

        int line = reply.NextWhole();
        bool takesAny = reply.NextFlag();
        string[] names = reply.NextTexts(reply.NextWhole()).ToArray();
        string[] required = [.. names.Where(_ => reply.NextFlag())];
        return new Signature(names, required) { Line = line, TakesAny = takesAny };
    }

    /// <summary>The number by which a request to call refers to the binding.</summary>
    public int Bind(Binding binding)
    {
        (int Script, string) key = (Load(binding.Function), binding.Identity);
        if (!bindings.TryGetValue(key, out int number))
        {
            request.Start("bind").Add(key.Script).Add(binding.Function.Name).AddEntries(binding.Constants);
            Prepare(binding.Function, request.AddNames(binding.Whole).AddNames(binding.Each));
            number = bindings.Count + 1;
            bindings[key] = number;
        }

        return number;
    }

    public void Dispose() => Interpreter.Dispose();

    private int Load(ScriptFunction function)
    {
        ScriptFile file = function.File;
        if (!scripts.TryGetValue(file, out int number))
        {
            Prepare(function, request.Start("load").Add(file.FullPath).Add(Path.GetDirectoryName(file.FullPath)!).Add(file.Source));
            number = scripts.Count + 1;
            scripts[file] = number;
        }

        return number;
    }

    private void Prepare(ScriptFunction function, Request step)
    {
        try
        {
            Interpreter.Ask(step, reply, calls: 0, Math.Max(function.Timeout, LeastLoadingSeconds));
        }
        catch (WorkerLostException lost)
        {
            string mend = lost.TimedOut ? "; mend an endless loop outside its functions, or raise timeout" : "";
            string problem = $"{function.File.ShownPath}: {lost.Message} while the script was being loaded{mend}";
            throw new InputException(string.Join("\n  ", lost.LastPrinted.Prepend(problem)));
        }

        if (reply.NextFlag())
        {
            throw new InputException($"{function.File.At(reply.NextWhole())}: {reply.NextText()}");
        }
    }
}
