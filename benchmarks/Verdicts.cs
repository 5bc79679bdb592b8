using Tailsim.Analysis.Verdicts;
using Tailsim.Cli.Interaction;
using Tailsim.Simulation.Plans;
using Tailsim.Studies;
using Tailsim.Studies.Output;
using static Tailsim.Benchmarks.Table;

namespace Tailsim.Benchmarks;

/// <summary>Each claim's verdicts under the seeds 1 to 10. A claim that both holds and fails more than once is unstable.</summary>
internal static class Verdicts
{
    private const int Seeds = 10;

    /// <summary>Returns the exit code: 1 if a claim is unstable.</summary>
    public static int OverSeeds(string[] scenarios, bool settles)
    {
        List<(string Scenario, ClaimResult Result)> results = [];
        for (int seed = 1; seed <= Seeds; seed++)
        {
            foreach (LoadedScenario loaded in ScenarioSources.Load(scenarios, new Overrides(seed)))
            {
                results.AddRange(Judge(loaded, settles).Select(result => (loaded.Scenario.Name, result)));
            }
        }

        Verdict[] kinds = Enum.GetValues<Verdict>();
        Heading(["claim", .. kinds.Select(verdict => verdict.Word())]);
        int unstable = 0;
        foreach (var claim in results.GroupBy(one => $"{one.Scenario}: {one.Result.Claim}", one => one.Result))
        {
            bool isUnstable = IsUnstable([.. claim.Select(result => result.Verdict)]) || ValuesOf(claim).Any(IsUnstable);
            unstable += isUnstable ? 1 : 0;
            IEnumerable<string> counts = kinds.Select(verdict => $"{claim.Count(result => result.Verdict == verdict)}");
            Row([isUnstable ? $"**unstable:** {claim.Key}" : claim.Key, .. counts]);
        }

        Console.WriteLine($"\nUnstable: {Numbers.Count(unstable, "claim")}");
        return unstable == 0 ? 0 : 1;
    }

    private static bool IsUnstable(Verdict[] verdicts) =>
        verdicts.Count(verdict => verdict == Verdict.Reproduced) > 1
        && verdicts.Count(verdict => verdict is Verdict.NotReproduced or Verdict.InPart) > 1;

    /// <summary>The verdicts over the seeds for each value of <c>for-each</c>.</summary>
    private static IEnumerable<Verdict[]> ValuesOf(IEnumerable<ClaimResult> overSeeds) =>
        overSeeds
            .SelectMany(result => result.ForEach ?? [])
            .GroupBy(value => string.Join('\n', value.Where.Values), value => value.Verdict)
            .Select(Enumerable.ToArray);

    private static IReadOnlyList<ClaimResult> Judge(LoadedScenario loaded, bool settles)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("tailsim-verdicts-");
        try
        {
            var work = new WorkContext(Environment.ProcessorCount, Console.Error.WriteLine, CancellationToken.None);
            var output = new OutputFolder(folder.FullName, drawsFigures: false, work);
            var pipeline = new Pipeline(output, work, settles ? new Settling(MaxReplicates: null) : null);
            return pipeline.Run(loaded.Scenario, command: "", fresh: true, progress: _ => { }).Record.Claims;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
