using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Tailsim.Files;

namespace Tailsim.Cli;

/// <summary>
/// Loads the drawing libraries that are embedded in the native program on Linux, which makes it one file to copy. They exist only as shared
/// libraries, which the system loads only from a file.
/// </summary>
internal static class CarriedLibraries
{
    private const uint CloseOnExec = 1;

    private static readonly Assembly Program = typeof(CarriedLibraries).Assembly;
    private static readonly ConcurrentDictionary<string, Lazy<nint>> Loaded = [];

    /// <summary>Tells .NET where the embedded libraries are. Nothing is loaded until a figure is drawn.</summary>
    public static void Register()
    {
        if (Program.GetManifestResourceInfo("libraries/libSkiaSharp") is not null)
        {
            SetResolvers();
        }
    }

    // A separate method, so that the managed program does not load these assemblies at every start.
    private static void SetResolvers()
    {
        NativeLibrary.SetDllImportResolver(typeof(SkiaSharp.SKCanvas).Assembly, Resolve);
        NativeLibrary.SetDllImportResolver(typeof(HarfBuzzSharp.Blob).Assembly, Resolve);
    }

    /// <summary>The handle of an embedded library; 0 makes .NET search for it as usual.</summary>
    private static nint Resolve(string name, Assembly caller, DllImportSearchPath? paths) =>
        Loaded.GetOrAdd(name, _ => new Lazy<nint>(() => Load(name))).Value;

    private static nint Load(string name)
    {
        using Stream? library = Program.GetManifestResourceStream($"libraries/{name}");
        if (library is null)
        {
            return 0;
        }

        Func<nint>[] ways =
        [
            () => FromMemory(library),
            () => FromFolder(library, Path.GetTempPath()),
            () => FromFolder(library, Environment.CurrentDirectory),
        ];
        return ways.Select(Attempt).FirstOrDefault(handle => handle != 0);
    }

    private static nint Attempt(Func<nint> load)
    {
        try
        {
            return load();
        }
        catch (Exception error) when (SystemError.IsAboutFiles(error) || error is DllNotFoundException or EntryPointNotFoundException)
        {
            return 0;
        }
    }

    /// <summary>
    /// Loads from a file in memory, through /proc. The descriptor stays open, since the loader knows a library by its path.
    /// </summary>
    private static nint FromMemory(Stream library)
    {
        int descriptor = CreateFileInMemory([0], CloseOnExec);
        if (descriptor < 0)
        {
            return 0;
        }

        using (var file = new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), FileAccess.Write))
        {
            library.CopyTo(file);
        }

        return NativeLibrary.Load($"/proc/self/fd/{descriptor}");
    }

    /// <summary>Loads from a temporary file in the folder. Fails if the folder is read-only or mounted noexec.</summary>
    private static nint FromFolder(Stream library, string folder)
    {
        string path = Path.Combine(folder, $"tailsim-{AtomicFile.UniqueMark()}.so");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Options = FileOptions.DeleteOnClose,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(path, options);
        library.Position = 0;
        library.CopyTo(file);
        file.Flush();
        return NativeLibrary.Load(path);
    }

    [DllImport("libc", EntryPoint = "memfd_create")]
    private static extern int CreateFileInMemory(byte[] name, uint flags);
}
