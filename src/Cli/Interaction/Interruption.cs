using System.Runtime.InteropServices;

namespace Tailsim.Cli.Interaction;

/// <summary>
/// Lets work stop cleanly on Ctrl-C, or on the signal that a scheduler sends. The signal is only delayed, and still ends the process: a
/// shell would continue a loop if the program merely exited.
/// </summary>
internal static class Interruption
{
    private static readonly TimeSpan LongestDelivery = TimeSpan.FromSeconds(5);
    private static readonly ManualResetEventSlim CleanedUp = new();
    private static volatile bool isDelayed;

    /// <summary>Runs work that the first signal cancels. A second signal ends the process at once.</summary>
    public static void Allow(Action<CancellationToken> work)
    {
        // Not disposed: a signal may arrive as the work ends.
        var source = new CancellationTokenSource();

        // This handler runs on a thread of its own. When it returns, the signal has its usual effect.
        void Delay(PosixSignalContext signal)
        {
            if (!isDelayed)
            {
                isDelayed = true;
                source.Cancel();
                CleanedUp.Wait();
            }
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Delay);
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Delay);
        work(source.Token);
    }

    /// <summary>Lets a delayed signal end the process. Returns at once if there was none.</summary>
    public static void Deliver()
    {
        if (isDelayed)
        {
            CleanedUp.Set();
            Thread.Sleep(LongestDelivery);
        }
    }
}
