using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Storage;

/// <summary>
/// The text of a note on a script's message: its line, a colon and the message. A script may be renamed, so its name is left out.
/// </summary>
internal static class ScriptNotes
{
    public static string TextOf(ScriptMessage message) => $"{Numbers.Whole(message.Line)}: {message.Text}";

    /// <summary>"mine.R:12: too few values".</summary>
    public static string Located(Note note, ScriptFile script) =>
        note.Text.StartsWith("0:", StringComparison.Ordinal) ? script.Name + note.Text[1..] : $"{script.Name}:{note.Text}";
}
