namespace Tailsim.Simulation.Storage;

/// <summary>The versions that stored files record: see docs/stored-format.md.</summary>
internal static class StoredFormat
{
    public const int Current = 2;

    public static string Tool { get; } = typeof(StoredFormat).Assembly.GetName().Version!.ToString(3);
}
