namespace Tailsim;

/// <summary>What any long step needs of its caller. None of it changes a result.</summary>
internal sealed record WorkContext(int Threads, Action<string> Warn, CancellationToken Cancellation);
