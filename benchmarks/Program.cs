using System.CommandLine;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tailsim.Benchmarks;

if (args is ["kernels", .. var ownFlags])
{
    IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
    return BenchmarkRunner.Run<Kernels>(config, ownFlags).HasCriticalValidationErrors ? 1 : 0;
}

RootCommand root = new("Times tailsim; see docs/performance.md");
foreach (Option option in Options.All)
{
    root.Add(option);
}

Command Add(string name, string description, Action<ParseResult> run)
{
    Command command = new(name, description);
    command.SetAction(run);
    root.Add(command);
    return command;
}

Argument<DirectoryInfo> folder = new Argument<DirectoryInfo>("folder").AcceptExistingOnly();
Argument<string[]> scenarios = new("scenarios") { Arity = ArgumentArity.ZeroOrMore };
Add("peers", "Beside NumPy and R", parsed => Peers.Compare(new(parsed)));
Add("builds", "The builds on the workloads, and their start-up", parsed => Builds.CompareWorkloads(new(parsed)));
Add("suite", "The builds on a folder", parsed => Builds.CompareSuite(new(parsed), parsed.GetRequiredValue(folder))).Add(folder);
Add("threads", "One thread beside two", parsed => Scaling.OverThreads(new(parsed)));
Add("sizes", "Time and memory of large runs", parsed => Scaling.OverSizes(new(parsed)));
Add("forecast", "The time that check predicts", parsed => Forecasts.Compare(new(parsed), parsed.GetValue(scenarios) ?? [])).Add(scenarios);
Add("rules", "Each rule for k", parsed => Rules.Measure(new(parsed)));
Add("populations", "Formulas and mixtures beside a built-in family", parsed => Populations.Measure(new(parsed)));
Add("scripts", "Estimators in R and Python beside a bare loop", parsed => Scripts.Measure(new(parsed)));
Option<bool> settle = new("--settle") { Description = "Settle the claims under each seed" };
Command verdicts = new("verdicts", "Each claim's verdicts under ten seeds; the papers by default") { scenarios, settle };
verdicts.SetAction(parsed => Verdicts.OverSeeds(parsed.GetValue(scenarios) is [_, ..] names ? names : ["papers"], parsed.GetValue(settle)));
root.Add(verdicts);
root.Add(new Command("kernels", "The inner loops, with BenchmarkDotNet and its flags"));
return root.Parse(args).Invoke();
