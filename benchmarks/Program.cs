using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tailsim.Benchmarks;

switch (args)
{
    case [] or ["peers"]:
        Peers.Compare();
        return 0;
    case ["rules"]:
        Rules.Measure();
        return 0;
    case ["scaling"]:
        Scaling.Measure();
        return 0;
    case ["populations"]:
        Populations.Measure();
        return 0;
    case ["scripts"]:
        Scripts.Measure(Scripts.DefaultReplicates);
        return 0;
    case ["scripts", var replicates]:
        Scripts.Measure(int.Parse(replicates, CultureInfo.InvariantCulture));
        return 0;
    case ["kernels", .. var options]:
        IConfig config = DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance));
        return BenchmarkRunner.Run<Kernels>(config, options).HasCriticalValidationErrors ? 1 : 0;
    default:
        Console.Error.WriteLine(
            "usage: dotnet run -c Release --project benchmarks -- [peers | rules | scaling | populations | scripts [REPLICATES] | kernels]"
        );
        return 2;
}
