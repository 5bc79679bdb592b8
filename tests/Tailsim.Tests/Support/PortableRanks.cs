namespace Tailsim.Tests;

/// <summary>The draws of the reference: the generator of Park and Miller, modulo n.</summary>
internal sealed class PortableRanks(long state) : RankSource
{
    public int Next(int n)
    {
        state = 48271 * state % int.MaxValue;
        return (int)(state % n);
    }

    public override void Draw(int draws, Span<int> counts)
    {
        for (int draw = 0; draw < draws; draw++)
        {
            counts[Next(counts.Length)]++;
        }
    }
}
