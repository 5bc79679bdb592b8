namespace Tailsim.Benchmarks;

/// <summary>One tailsim program.</summary>
internal sealed record Build(string Name, string Path)
{
    public static Build Managed { get; } = new("managed", Contender.Beside("tailsim"));

    public Contender Command(params string[] arguments) => new(Name, 1, Path, arguments);

    /// <summary>Without figures.</summary>
    public Contender Study(string yaml, int replicates, int threads = 1) =>
        Command("run", "study.yaml", "--replicates", $"{replicates}", "--threads", $"{threads}", "--no-plots") with
        {
            Replicates = replicates,
            Scenario = yaml,
        };
}
