using System.Runtime;
using System.Runtime.CompilerServices;
using Tailsim.Files;

namespace Tailsim.Cli;

/// <summary>
/// Most of a short run under .NET is spent compiling. A list of the methods that a command compiled is kept beside the program, and next
/// time another core compiles them in advance. This changes no result, so a failure to keep the list is not reported.
/// </summary>
internal sealed class StartupProfile
{
    private readonly string kept;

    // The runtime rewrites its file in place, and another process must never read half of one.
    private readonly string own;

    private StartupProfile(string folder, string command)
    {
        kept = Path.Combine(folder, command);
        own = kept + "." + AtomicFile.UniqueMark();
    }

    /// <summary>Starts recording. Returns null where a profile cannot help: native code, one core, or another command.</summary>
    public static StartupProfile? Start(string[] args)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || Environment.ProcessorCount == 1 || args is not ["run" or "check" or "estimate", ..])
        {
            return null;
        }

        string folder = Path.Combine(AppContext.BaseDirectory, "startup");
        var profile = new StartupProfile(folder, args[0]);
        try
        {
            Directory.CreateDirectory(folder);
            if (File.Exists(profile.kept))
            {
                File.Copy(profile.kept, profile.own);
            }

            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(profile.own));
            File.Delete(profile.own);
            return profile;
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            return null;
        }
    }

    /// <summary>Stops recording. The list of a failed command is incomplete, and should not be kept.</summary>
    public void Stop(bool keep)
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            if (keep && File.Exists(own))
            {
                File.Move(own, kept, overwrite: true);
            }

            File.Delete(own);
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            // The only effect is that the next start is slower.
        }
    }
}
