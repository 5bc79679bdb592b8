namespace Tailsim.Tests;

/// <summary>Populations and samples from the words of a scenario.</summary>
internal static class Samplings
{
    /// <summary>From keys such as "n: 100, population: normal".</summary>
    public static Setting Setting(string keys, Catalogue? catalogue = null) =>
        ScenarioReader.Read($"{{{keys}, k: 2, estimators: [hill]}}", "study.yaml", catalogue ?? new(), new()).Settings[0];

    public static Sampling Of(string keys, Catalogue? catalogue = null) => Setting(keys, catalogue).Sampling;

    public static Distribution Distribution(string population) => Of($"n: 10, population: {population}").Population.Distribution;

    public static string Refusal(string keys, Catalogue? catalogue = null) =>
        Assert.Throws<InputException>(() => Of(keys, catalogue)).Message;

    /// <summary>The same sampler again and again, holding each replicate in turn, whole and with its drawn order.</summary>
    public static IEnumerable<Sampler> Draws(string keys, int replicates)
    {
        Sampling sampling = Of(keys);
        Sampler sampler = Sampler.For(sampling, sampling.N, needsDrawnOrder: true);
        for (int replicate = 0; replicate < replicates; replicate++)
        {
            sampler.Draw(replicate);
            yield return sampler;
        }
    }

    public static Sampler Draw(string keys) => Draws(keys, 1).Single();

    public static double[] AsDrawn(this RankedSample sample) => [.. sample.DrawnOrder.ToArray().Select(rank => sample.Values[rank])];
}
