using System.Runtime.InteropServices;

namespace Tailsim.Cli.Interaction;

/// <summary>
/// Lets work stop cleanly on Ctrl-C, or on the signal that a scheduler sends. The signal is only held back: the process still ends
/// by it, since a shell goes on with a loop if the program merely exits.
/// </summary>
internal static class Interruption
{
    private static readonly TimeSpan LongestDelivery = TimeSpan.FromSeconds(5);
    private static readonly ManualResetEventSlim CleanedUp = new();
    private static volatile bool isHeldBack;

    /// <summary>A second signal ends the process at once.</summary>
    public static void Allow(Action<CancellationToken> work)
    {
        // Not disposed: a signal may arrive as the work ends.
        var source = new CancellationTokenSource();

        // Each signal has a thread of its own, and takes its usual course when this returns.
        void HoldBack(PosixSignalContext signal)
        {
            if (!isHeldBack)
            {
                isHeldBack = true;
                source.Cancel();
                CleanedUp.Wait();
            }
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, HoldBack);
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, HoldBack);
        work(source.Token);
    }

    /// <summary>Lets a signal that was held back end the process. Returns at once if there was none.</summary>
    public static void Deliver()
    {
        if (isHeldBack)
        {
            CleanedUp.Set();
            Thread.Sleep(LongestDelivery);
        }
    }
}
