namespace Tailsim.Scripts.Calls;

/// <summary>An error or a warning of one call, on one line, with the script's line that raised it, or 0.</summary>
internal readonly record struct ScriptMessage(bool IsError, int Line, string Text)
{
    /// <summary>A package, a file or a process was missing, so the same call may succeed in a later run.</summary>
    public bool IsFromMachine { get; init; }
}
