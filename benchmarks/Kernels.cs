using BenchmarkDotNet.Attributes;
using Tailsim.Analysis.Measures;
using Tailsim.Distributions.Censoring;
using Tailsim.Distributions.Draws;
using Tailsim.Distributions.Families;
using Tailsim.Distributions.Surveys;
using Tailsim.Estimators;
using Tailsim.Estimators.Gamma;
using Tailsim.Estimators.Kernels;
using Tailsim.Numerics;

namespace Tailsim.Benchmarks;

/// <summary>The inner loops, each on 10,000 values.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private const int N = 10_000;

    private readonly QuantileTable table = new(new StudentT(4));
    private readonly double[] values = new double[N];
    private readonly double[] limits = new double[N];
    private readonly double[] uniforms = new double[N];
    private readonly double[] scratch = new double[N];
    private readonly bool[] observed = new bool[N];
    private readonly int[] sampled = new int[N];
    private readonly RandomCensoring censoring = new(N);
    private readonly LogGapSums gapSums = new();
    private readonly RejectiveDesign design = new();
    private readonly RankedSample sample = new();
    private readonly PathEvaluator likelihood = new(GpMaximumLikelihood.Definition, new Arguments([], new Dictionary<string, double>()));
    private RandomStream stream = RandomStream.For(1, 0, Purpose.Values);

    [GlobalSetup]
    public void Prepare()
    {
        OrderStatistics.Draw(ref stream, table, N, values);
        OrderStatistics.Draw(ref stream, table, N, limits);
        stream.Fill(uniforms);
        design.Prepare(uniforms);
        sample.Load(values, N, N);
    }

    [Benchmark]
    public void Logarithms()
    {
        uniforms.CopyTo(scratch, 0);
        Elementary.Log(scratch);
    }

    [Benchmark]
    public void RankedStudentSample() => OrderStatistics.Draw(ref stream, table, N, scratch);

    [Benchmark]
    public void Censoring() => censoring.Censor(values, limits, stream, scratch, observed);

    [Benchmark]
    public double PairSums() => gapSums.Compute(values)[^1];

    [Benchmark]
    public double GpLikelihood()
    {
        // Loading makes the sample forget its fit.
        sample.Load(values, N, N);
        return likelihood.Evaluate(sample, [N - 1]).Estimates[0];
    }

    [Benchmark]
    public void RejectiveSetUp() => design.Prepare(uniforms);

    [Benchmark]
    public int RejectiveSample() => design.Draw(stream, N, sampled);

    [Benchmark]
    public double[] SummaryOfAColumn()
    {
        uniforms.CopyTo(scratch, 0);
        return StandardColumns.Of(scratch, 0, 0, 0, []);
    }
}
