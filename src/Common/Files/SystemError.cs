namespace Tailsim.Files;

/// <summary>
/// Classifies a failed file operation by the system's error code, since its message depends on the language and contains the user's path.
/// .NET gives errno as the HResult, or on Windows the Win32 code after 0x8007.
/// </summary>
internal static class SystemError
{
    private const int Win32 = unchecked((int)0x80070000);

    private static readonly Code NoSpace = new(Linux: 28, Mac: 28, Windows: [39, 112]);
    private static readonly Code OverQuota = new(Linux: 122, Mac: 69, Windows: [1295, 1816]);
    private static readonly Code ReadOnly = new(Linux: 30, Mac: 30, Windows: [19]);
    private static readonly Code DeviceFailed = new(Linux: 5, Mac: 5, Windows: [23, 1117]);
    private static readonly Code ShareLost = new(Linux: 116, Mac: 70, Windows: [59, 64]);
    private static readonly Code TooManyOpen = new(Linux: 24, Mac: 24, Windows: [4]);
    private static readonly Code Locked = new(Linux: 11, Mac: 35, Windows: [32, 33]);

    public static bool IsAboutFiles(Exception error) => error is IOException or UnauthorizedAccessException;

    public static bool IsLocked(Exception error) => Locked.Matches(error);

    /// <summary>True if another program has the file open, or it is protected. Windows gives either code for an open file.</summary>
    public static bool IsWithheld(Exception error) => IsLocked(error) || error is UnauthorizedAccessException;

    /// <summary>What the user can do about the error; null if its code is not one of those known here.</summary>
    public static string? Advice(Exception error) =>
        error switch
        {
            UnauthorizedAccessException => "Check the permissions of that file and its folder",
            _ when NoSpace.Matches(error) => "The disk is full. Free some disk or write elsewhere",
            _ when OverQuota.Matches(error) => "Your disk quota is used up. Free some disk or write elsewhere",
            _ when ReadOnly.Matches(error) => "That file system is read-only. Write elsewhere",
            _ when DeviceFailed.Matches(error) || ShareLost.Matches(error) => "The disk or the network share failed. Check it",
            _ when TooManyOpen.Matches(error) => "Too many files are open. Lower --threads or raise 'ulimit -n'",
            _ when Locked.Matches(error) => "Another program has that file open. Close it",
            _ => null,
        };

    private sealed record Code(int Linux, int Mac, int[] Windows)
    {
        public bool Matches(Exception error)
        {
            int errno = OperatingSystem.IsMacOS() ? Mac : Linux;
            return error is IOException && (error.HResult == errno || Windows.Contains(error.HResult ^ Win32));
        }
    }
}
