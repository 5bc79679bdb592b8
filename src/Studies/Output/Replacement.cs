using Tailsim.Analysis.Records;
using Tailsim.Files;
using Tailsim.Studies.Files;

namespace Tailsim.Studies.Output;

/// <summary>
/// Moves complete results from their staging folder into a scenario's. It can be repeated from any point: the ledger and
/// run.json go last, and until then the old ones tell which files are tailsim's.
/// </summary>
internal sealed class Replacement(string folder, string ready, Action<string> warn)
{
    private readonly IReadOnlyList<string> newFiles = RecordFile.Read(Path.Combine(ready, RunRecord.FileName)).Files;

    /// <summary>The new files that an earlier attempt has moved in.</summary>
    public IEnumerable<string> Moved => newFiles.Where(name => !File.Exists(Path.Combine(ready, name)));

    public void Finish()
    {
        var present = new Ownership(folder);
        string[] inOrder = [.. newFiles, Ledger.FileName, RunRecord.FileName];
        string[] incoming = [.. inOrder.Where(name => IsPlain(name) && File.Exists(Path.Combine(ready, name)))];
        string[] outdated = [.. present.RecordedFiles.Except(newFiles, Ledger.Names).Where(IsPlain)];

        // All files are checked first, so that a file that is in the way or open usually stops the move before it starts.
        Dictionary<string, FileState> states = [];
        ForEach(incoming.Concat(outdated), name => states[name] = present.Of(name));
        UserFiles.RefuseAny(incoming.Where(name => states[name] == FileState.Foreign).Select(InFolder));

        ForEach(outdated.Where(name => states[name] == FileState.Ours), name => File.Delete(InFolder(name)));
        ForEach(incoming, name => MoveIn(name, states[name]));
        UserFiles.RemoveIfEmpty(ready);
    }

    private static bool IsPlain(string name) => name != "" && name == Path.GetFileName(name);

    private string InFolder(string name) => Path.Combine(folder, name);

    private void MoveIn(string name, FileState state)
    {
        string source = Path.Combine(ready, name);
        if (state == FileState.Edited && Fingerprint.OfFile(source) != Fingerprint.OfFile(InFolder(name)))
        {
            UserFiles.KeepAside(InFolder(name), warn);
        }

        File.Move(source, InFolder(name), overwrite: true);
    }

    private void ForEach(IEnumerable<string> names, Action<string> step)
    {
        foreach (string name in names)
        {
            try
            {
                step(name);
            }
            catch (Exception error) when (SystemError.IsWithheld(error))
            {
                string state = Moved.Any() ? "the folder mixes files of two runs" : "the folder keeps its earlier results";
                throw new IOException(
                    $"{InFolder(name)} cannot be replaced: it is open in another program, such as a spreadsheet, or is protected. "
                        + $"Close it, and give the same command again; until then {state}",
                    error
                );
            }
        }
    }
}
