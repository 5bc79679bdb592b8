namespace Tailsim.Scripts.Processes;

/// <summary>An interpreter ended, or timed out, before it answered.</summary>
/// <param name="what">What happened, as in "R crashed".</param>
/// <param name="call">Which call of the batch it was in, from 0; negative if it had begun none.</param>
internal sealed class InterpreterLostException(string what, int call) : Exception(what)
{
    public int Call => call;

    public bool TimedOut { get; init; }

    public IReadOnlyList<string> LastPrinted { get; init; } = [];
}
