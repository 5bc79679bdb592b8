using Tailsim.Distributions.Draws;
using Tailsim.Estimators.Kernels;
using Tailsim.Scripts.Calls;
using Tailsim.Scripts.Processes;
using Tailsim.Scripts.Sources;
using Tailsim.Simulation.Plans;

namespace Tailsim.Simulation.Samples;

/// <summary>Values that a script draws, in its order. They are always drawn whole.</summary>
internal sealed class ScriptSource(ScriptHost host, Setting setting) : ValueSource
{
    private readonly ScriptDraws draws = new(
        host,
        setting.Sampling.Population.Script!,
        setting.N,
        setting.Sampling.StreamKey,
        replicate => new CallSite(Where(setting.Info, replicate))
    );

    private int[] timeOfRank = [];
    private int limit;

    /// <summary>The last draw's columns besides x, status and weight.</summary>
    public IReadOnlyList<ScriptVector> Others { get; private set; } = [];

    /// <summary>The warnings of the last draw.</summary>
    public IReadOnlyList<ScriptMessage> Warnings => draws.Warnings;

    private ScriptFunction Function => setting.Sampling.Population.Script!;

    /// <summary>Null if the population is not a script.</summary>
    public static ScriptSource? For(ScriptHost host, Setting setting) =>
        setting.Sampling.Population.Script is null ? null : new ScriptSource(host, setting);

    /// <summary>"on replicate 7 of mild, n = 500".</summary>
    public static string Where(SettingRecord setting, int replicate)
    {
        string name = setting.ToString();
        return $"on replicate {Numbers.Whole(replicate + 1L)}{(name == SettingRecord.OnlyCase ? "" : $" of {name}")}";
    }

    /// <summary>Allows batches of draws, up to but not including this replicate.</summary>
    public void DrawAheadUpTo(int end) => limit = end;

    /// <summary>A replicate as the script returns it.</summary>
    public DrawnSample CopyOfDraw(int replicate) => draws.Draw(replicate, limit: replicate + 1).Copy();

    public override void Draw(SampleSeed seed, Span<double> top)
    {
        DrawnSample drawn = draws.Draw(seed.Replicate, limit);
        double[] ranked = drawn.Values.ToArray();
        timeOfRank = Ranking.Sort(ranked, drawn.Observed, drawn.Weights);
        ranked.CopyTo(top);
        Observed = Ranking.Permute(drawn.Observed, timeOfRank);
        Weights = Ranking.Permute(drawn.Weights, timeOfRank);
        Others = drawn.Others;
        if (setting.Sampling is not { Censoring: null, Contamination: null, Rounding: null })
        {
            RefuseOwnScheme("censoring, contamination and rounding cannot follow; do those in the script");
        }
    }

    public override void DrawOrder(SampleSeed seed, Span<int> ranks) => Ranking.Invert(timeOfRank).CopyTo(ranks);

    /// <summary>Call it after a draw whose complete data are wanted.</summary>
    public void EnsureComplete() => RefuseOwnScheme("the complete data are not known; remove data: complete");

    private void RefuseOwnScheme(string consequence)
    {
        if (Observed is not null || Weights is not null)
        {
            string column = Observed is null ? "weight" : "status";
            throw host.Fail(new InputException($"{Function.File.ShownPath}: {Function.Name} returns its own {column}, so {consequence}"));
        }
    }
}
