namespace Tailsim.Scripts.Sources;

/// <summary>A language that scripts are written in, and how its interpreter is found and started.</summary>
internal sealed class Language
{
    public const string ProfileName = ".Rprofile";

    public static Language R { get; } =
        new()
        {
            Name = "R",
            Extension = ".R",
            Variable = "TAILSIM_R",
            Programs = ["Rscript"],

            // session.R runs the profile, once it can see what that loads.
            Arguments =
            [
                "--no-init-file",
                "-e",
                "eval(parse(file.path(Sys.getenv('TAILSIM_FOLDER'),'server.R'),keep.source=FALSE),new.env(parent=baseenv()))",
            ],
            Installation = "install R 4 or later (r-project.org; on Debian or Ubuntu, apt install r-base-core)",
        };

    public static Language Python { get; } =
        new()
        {
            Name = "Python",
            Extension = ".py",
            Variable = "TAILSIM_PYTHON",
            Programs = OperatingSystem.IsWindows() ? ["python", "python3"] : ["python3"],

            // The empty entry is the current folder, whose files must not hide NumPy or the standard library.
            Arguments =
            [
                "-u",
                "-c",
                "import os, sys; sys.path = [p for p in sys.path if p] + [os.environ.pop('TAILSIM_FOLDER')]; "
                    + "import tailsim_server; tailsim_server.serve()",
            ],
            Installation = "install Python 3.8 or later with NumPy (python.org; on Debian or Ubuntu, apt install python3-numpy)",
        };

    public static IReadOnlyList<Language> All { get; } = [R, Python];

    public required string Name { get; init; }

    public required string Extension { get; init; }

    /// <summary>The environment variable that names the interpreter.</summary>
    public required string Variable { get; init; }

    /// <summary>Make the interpreter run the server in the folder that TAILSIM_FOLDER names.</summary>
    public required IReadOnlyList<string> Arguments { get; init; }

    private IReadOnlyList<string> Programs { get; init; } = [];

    private string Installation { get; init; } = "";

    /// <summary>By the file's extension; null if it is that of neither.</summary>
    public static Language? Of(string path) =>
        All.FirstOrDefault(language => Path.GetExtension(path).Equals(language.Extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The full path of the interpreter. Throws what to install if there is none.</summary>
    public string Locate()
    {
        string? named = Environment.GetEnvironmentVariable(Variable);
        if (!string.IsNullOrEmpty(named))
        {
            return Find(named)
                ?? throw new InputException($"{Variable} names {named}, which cannot be run; fix it, or unset it and {Installation}");
        }

        return Programs.Select(Find).FirstOrDefault(path => path is not null)
            ?? throw new InputException($"{Programs[0]} is not on the PATH; {Installation}, or set {Variable} to where it is");
    }

    /// <summary>The full path of a program, or null. Process.Start would look in the current folder first.</summary>
    public static string? Find(string program)
    {
        string[] searched =
            (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] folders = Path.GetFileName(program) == program ? searched : [""];
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        return folders
            .SelectMany(folder => endings, (folder, ending) => Path.GetFullPath(Path.Combine(folder, program + ending)))
            .FirstOrDefault(IsProgram);
    }

    private static bool IsProgram(string path)
    {
        const UnixFileMode executable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        return File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & executable) != 0);
    }
}
