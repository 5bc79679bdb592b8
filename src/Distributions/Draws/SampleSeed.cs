namespace Tailsim.Distributions.Draws;

/// <summary>The seed of everything that is drawn for one sample: its values, and its bootstraps, rules and scripts.</summary>
internal readonly record struct SampleSeed(UInt128 Key, int Replicate)
{
    public RandomStream For(Purpose purpose) => RandomStream.For(Key, Replicate, purpose);

    /// <summary>An independent seed on the same sample, for the rule or script that has this key.</summary>
    public SampleSeed MixedWith(UInt128 key) => this with { Key = Key ^ key };
}
