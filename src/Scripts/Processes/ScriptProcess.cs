using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// An interpreter that runs one script, so that no other script shares its variables, packages or working folder. It takes five
/// commands: load, probe, describe, bind and call. A reply starts with 0, or with 1, a line number and the reason why the run must stop.
/// </summary>
internal sealed class ScriptProcess : IDisposable
{
    // Loading packages may take longer than any call.
    private const double MinLoadingSeconds = 20;

    private readonly OutgoingPacket packet = new();
    private readonly IncomingPacket reply = new();
    private readonly Dictionary<string, int> bindings = [];
    private readonly ScriptFile file;
    private readonly ServerFolder folder;

    public ScriptProcess(ScriptFile file, CancellationToken cancellation)
    {
        this.file = file;
        folder = new ServerFolder(file.Language);
        try
        {
            Interpreter = new Interpreter(file.Language, folder, file.Project.Location, cancellation);
        }
        catch
        {
            folder.Dispose();
            throw;
        }

        Inputs = new InputLog(file, folder.PathOf(InputLog.FileName));
    }

    public ScriptFile File => file;

    public Interpreter Interpreter { get; }

    public InputLog Inputs { get; }

    public void Load(ScriptFunction function)
    {
        Prepare(function, packet.Start("load").Add(file.FullPath).Add(file.Folder).Add(file.Source));
        Inputs.Read();
    }

    /// <summary>Tries to import these modules and packages, and returns all that is then loaded.</summary>
    public ScriptInput[] Probe(ScriptFunction function, IReadOnlyList<string> names)
    {
        Prepare(function, packet.Start("probe").AddNames(names));
        return Inputs.Read();
    }

    public Signature Describe(ScriptFunction function)
    {
        Prepare(function, packet.Start("describe").Add(function.Name));
        if (!reply.NextFlag())
        {
            string[] known = reply.NextTexts(reply.NextWhole()).ToArray();
            string fix = known.Length == 0 ? "define it there" : Suggestion.For(function.Name, known);
            throw new InputException($"{file.ShownPath}: there is no function called '{function.Name}'; {fix}");
        }

        int line = reply.NextWhole();
        bool takesAny = reply.NextFlag();
        string[] names = reply.NextTexts(reply.NextWhole()).ToArray();
        string[] required = [.. names.Where(_ => reply.NextFlag())];
        return new Signature(names, required) { Line = line, TakesAny = takesAny };
    }

    /// <summary>Returns the number by which the command "call" refers to the binding.</summary>
    public int Bind(Binding binding)
    {
        if (!bindings.TryGetValue(binding.Identity, out int number))
        {
            packet.Start("bind").Add(binding.Function.Name).AddEntries(binding.Constants);
            Prepare(binding.Function, packet.AddNames(binding.Whole).AddNames(binding.Each).Add(binding.GivesOneValue ? 1 : 0));
            number = bindings.Count + 1;
            bindings[binding.Identity] = number;
        }

        return number;
    }

    public void Dispose()
    {
        Interpreter.Dispose();
        folder.Dispose();
    }

    private void Prepare(ScriptFunction function, OutgoingPacket step)
    {
        try
        {
            Interpreter.Ask(step, reply, calls: 0, Math.Max(function.Timeout, MinLoadingSeconds));
        }
        catch (InterpreterLostException lost)
        {
            string fix = lost.TimedOut ? "; fix an endless loop outside its functions, or raise timeout" : "";
            string problem = $"{file.ShownPath}: {lost.Message} while the script was being loaded{fix}";
            throw new InputException(string.Join("\n  ", lost.LastPrinted.Prepend(problem)));
        }

        if (reply.NextFlag())
        {
            throw new InputException($"{file.At(reply.NextWhole())}: {reply.NextText()}");
        }
    }
}
