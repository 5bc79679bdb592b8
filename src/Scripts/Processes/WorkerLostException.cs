namespace Tailsim.Scripts.Processes;

/// <summary>A worker has ended or was ended before it answered.</summary>
/// <param name="what">What happened, as in "R crashed".</param>
/// <param name="call">Which call of the request it was in, from 0; negative if it had begun none.</param>
internal sealed class WorkerLostException(string what, int call) : Exception(what)
{
    public int Call => call;

    public bool TimedOut { get; init; }

    public IReadOnlyList<string> LastPrinted { get; init; } = [];
}
