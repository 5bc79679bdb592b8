namespace Tailsim.Tests;

/// <summary>A test that needs a program from the PATH. CI sets TAILSIM_TEST_PROGRAMS, so that it fails there and is not skipped.</summary>
public sealed class ProgramFactAttribute : FactAttribute
{
    public ProgramFactAttribute(string program)
    {
        Program = program;
        bool isRequired = Environment.GetEnvironmentVariable("TAILSIM_TEST_PROGRAMS") == "1";
        Skip = isRequired || Find(program) is not null ? null : $"Needs {program} on the PATH.";
    }

    public string Program { get; }

    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
}
