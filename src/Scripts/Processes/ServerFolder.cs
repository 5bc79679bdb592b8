using System.Reflection;
using Tailsim.Files;
using Tailsim.Scripts.Sources;

namespace Tailsim.Scripts.Processes;

/// <summary>The temporary folder of one interpreter. It holds the server's code, and the files that both sides use.</summary>
internal sealed class ServerFolder : IDisposable
{
    private const int MinFreeBytes = 1 << 16;

    public ServerFolder(Language language)
    {
        try
        {
            Location = Create();
            Assembly assembly = typeof(ServerFolder).Assembly;
            foreach (string name in assembly.GetManifestResourceNames().Where(name => Path.GetExtension(name) == language.Extension))
            {
                using Stream code = assembly.GetManifestResourceStream(name)!;
                using FileStream file = File.Create(PathOf(name));
                code.CopyTo(file);
            }

            File.Create(PathOf(InputLog.FileName)).Dispose();

            // An interpreter that finds no room for its own small files fails with a message that hides the cause.
            File.WriteAllBytes(PathOf("room"), new byte[MinFreeBytes]);
            File.Delete(PathOf("room"));
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            Dispose();
            throw Unusable(error);
        }
    }

    public string Location { get; } = "";

    /// <summary>The input is not at fault, so this is not an <see cref="InputException"/>.</summary>
    public static IOException Unusable(Exception error) =>
        new($"scripts cannot run, since the temporary folder {Path.GetTempPath()} is full or cannot be written; "
            + $"set TMPDIR to a folder with room\n  {error.Message}");

    public string PathOf(string name) => Path.Combine(Location, name);

    public void Dispose()
    {
        try
        {
            if (Directory.Exists(Location))
            {
                Directory.Delete(Location, recursive: true);
            }
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error))
        {
            // The watchdog may be deleting it too, and a folder that is left does no harm.
        }
    }

    /// <summary>If TMPDIR names no folder, it uses /tmp, as R and Python do.</summary>
    private static string Create()
    {
        if (OperatingSystem.IsWindows() || Directory.Exists(Path.GetTempPath()))
        {
            return Directory.CreateTempSubdirectory("tailsim-").FullName;
        }

        const UnixFileMode ownerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        return Directory.CreateDirectory($"/tmp/tailsim-{Guid.NewGuid():N}", ownerOnly).FullName;
    }
}
