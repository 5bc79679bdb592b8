using System.Text;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>
/// Reads what one interpreter has loaded. It and its child processes append records to a file, so that the calls cost nothing more.
/// A record has three texts, each ending in a zero: "file", a path and its time of writing in seconds; "module", a name and its path,
/// which is empty if it was not found; or "package", a name and its version.
/// </summary>
internal sealed class InputLog(ScriptFile script, string path)
{
    public const string FileName = "inputs.log";

    private readonly Lock reading = new();
    private readonly HashSet<ScriptInput> inputs = [];
    private int bytesRead;

    /// <summary>Everything that was loaded so far. Throws if a file has changed since tailsim or the interpreter first read it.</summary>
    public ScriptInput[] Read()
    {
        lock (reading)
        {
            if (new FileInfo(path) is { Exists: true } file && file.Length > bytesRead)
            {
                ReadNewRecords();
            }

            return [.. inputs];
        }
    }

    private void ReadNewRecords()
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite) { Position = bytesRead };
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);

        // Latin-1 keeps one character for each byte. A record that is still being written has no last zero yet.
        foreach (string[] fields in Encoding.Latin1.GetString(bytes.ToArray()).Split('\0').SkipLast(1).Chunk(3))
        {
            if (Array.ConvertAll(fields, one => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(one))) is [var kind, var name, var value])
            {
                Add(kind, name, value);
                bytesRead += fields.Sum(one => one.Length + 1);
            }
        }
    }

    private void Add(string kind, string name, string value)
    {
        if (kind == "package")
        {
            inputs.Add(new ScriptInput(InputKind.Package, name, value));
        }
        else if (kind == "module")
        {
            inputs.Add(new ScriptInput(InputKind.Module, name, script.Project.Loaded(value)?.Hash ?? ""));
        }
        else if (!script.IsAt(name) && script.Project.Loaded(name) is { } file)
        {
            file.ThrowUnlessReadAt(DateTime.UnixEpoch.AddSeconds(Numbers.FromExact(value)));
            inputs.Add(ScriptInput.Of(script, Path.GetFullPath(name), file.Hash));
        }
    }
}
