using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;

namespace Tailsim.Simulation.Plans;

/// <summary>Finds the scripts that a plan uses.</summary>
internal static class ScriptUses
{
    /// <summary>The functions that decide a method's results: the population's and its own, where they are scripts.</summary>
    public static IEnumerable<ScriptFunction> ScriptsOf(this Setting setting, PlannedMethod method) =>
        new[] { setting.Sampling.Population.Script, method.Script?.Function }.OfType<ScriptFunction>();

    public static IEnumerable<ScriptFunction> ScriptFunctions(this Setting setting) => setting.Estimators.SelectMany(setting.ScriptsOf);

    public static IEnumerable<ScriptFile> ScriptFiles(this Plan plan) =>
        plan.Settings.SelectMany(ScriptFunctions).Select(function => function.File).Distinct();

    /// <summary>A pool with room for each thread to keep all the scripts of any one setting loaded.</summary>
    public static ScriptHost NewHost(this Plan plan, WorkContext work)
    {
        int scripts = plan.Settings.Max(setting => setting.ScriptFunctions().DistinctBy(function => function.File).Count());
        return new ScriptHost(work.Warn, work.Cancellation) { MaxProcesses = work.Threads * scripts };
    }

    /// <summary>The hash of each script and of each file under depends, by its name.</summary>
    public static Dictionary<string, string> ScriptHashes(this Plan plan) =>
        plan
            .Settings.SelectMany(ScriptFunctions)
            .SelectMany(
                function => function.Dependencies.Select(file => (file.Name, file.Hash)).Prepend((function.File.Name, function.File.Hash))
            )
            .DistinctBy(file => file.Name)
            .ToDictionary(file => file.Name, file => file.Hash);

    /// <summary>The command that prints a sample as a script got it. Replicates count from 0 here, and from 1 there.</summary>
    public static string SampleCommand(this Plan plan, SettingRecord setting, int replicate, bool isComplete)
    {
        string[] which = setting.Case == SettingRecord.OnlyCase ? [] : ["--case", setting.Case];
        IEnumerable<string> varied = setting.Varied.SelectMany(pair => new[] { "--vary", $"{pair.Key}={pair.Value}" });
        string[] data = isComplete ? ["--data", "complete"] : [];
        string[] sample = ["--replicate", Numbers.Whole(replicate + 1L), "--order", "drawn"];
        return Shell.Join(["tailsim", "sample", .. plan.Source, .. which, .. varied, .. sample, .. data]);
    }
}
