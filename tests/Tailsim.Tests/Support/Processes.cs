using System.Diagnostics;

namespace Tailsim.Tests;

/// <summary>Watches the processes that a test has started.</summary>
internal static class Processes
{
    public static void AwaitThat(Func<bool> condition, string what) => Assert.True(SpinWait.SpinUntil(Paced(condition), 120_000), what);

    private static Func<bool> Paced(Func<bool> condition) =>
        () =>
        {
            Thread.Sleep(20);
            return condition();
        };

    /// <summary>A zombie that nothing has reaped has no memory.</summary>
    public static bool IsAlive(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return !process.HasExited && process.WorkingSet64 > 0;
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
