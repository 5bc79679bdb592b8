using System.Diagnostics;
using System.Text;

namespace Tailsim.Tests;

/// <summary>How a command ended, and what it printed.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    public Outcome Succeeded()
    {
        Assert.True(Code == 0, $"exit {Code}: {Error}");
        return this;
    }

    /// <summary>Exit 2, with all of these in the message and no stack trace.</summary>
    public void Refused(params string[] phrases)
    {
        Assert.True(Code == 2, $"exit {Code}: {Error}");
        Assert.All(phrases, phrase => Assert.True(Error.Contains(phrase, StringComparison.Ordinal), $"'{phrase}' is not in: {Error}"));
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
    }
}

/// <summary>A temporary folder in which to use tailsim as a user does.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("tailsim-").FullName;

    public string this[string relative] => Path.Combine(root, relative);

    public static Outcome Tailsim(params string[] args) => TailsimWithInput([], args);

    public static Outcome TailsimWithInput(byte[] input, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" };
        using StringWriter error = new() { NewLine = "\n" };
        int code = Application.Run(args, new Terminal(output, error, () => new MemoryStream(input)));
        return new Outcome(code, output.ToString(), error.ToString());
    }

    /// <summary>The command as a process of its own.</summary>
    public static ProcessStartInfo Command(params string[] args) =>
        new(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [typeof(Application).Assembly.Location, .. args]);

    public static Outcome Await(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    public static void Copy(string from, string to)
    {
        foreach (string file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            string target = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target, overwrite: true);
        }
    }

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Runs the text as study.yaml, without figures.</summary>
    public Outcome Run(string yaml, string output = "out", params string[] flags) =>
        Tailsim(["run", Write("study.yaml", yaml), "--out", this[output], "--no-plots", .. flags]);

    public string SummaryText(string output = "out") => File.ReadAllText(this[$"{output}/study/summary.csv"]);

    /// <summary>The rows of summary.csv after running the text.</summary>
    public List<Dictionary<string, string>> Summary(string yaml, params string[] flags)
    {
        Run(yaml, "out", flags).Succeeded();
        return Table.Parse(SummaryText());
    }

    public string[] Blocks(string output = "out") =>
        Directory.Exists(this[output])
            ? [.. Directory.GetFiles(this[output], "*.block", SearchOption.AllDirectories).Order(StringComparer.Ordinal)]
            : [];

    public void Dispose() => Directory.Delete(root, recursive: true);
}

/// <summary>Gives each test a workspace.</summary>
public abstract class WorkspaceTest : IDisposable
{
    private protected Workspace Here { get; } = new();

    public void Dispose()
    {
        Here.Dispose();
        GC.SuppressFinalize(this);
    }
}
