namespace Tailsim;

/// <summary>The threads, warnings and cancellation that a long step gets from its caller. None of them changes a result.</summary>
internal sealed record WorkContext(int Threads, Action<string> Warn, CancellationToken Cancellation);
