using CsCheck;

namespace Tailsim.Tests;

[Trait("Category", "Kernel")]
public class SelectionTests
{
    public static TheoryData<string> Shapes =>
        ["normal", "wild", "ascending", "descending", "few kinds", "constant", "nearly constant", "vast"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void SelectsWhatASortWould(string shape) => Assert.All([1, 2, 17, 1000, 4095, 4096, 30_003], n =>
        {
            RandomStream stream = Build.Stream(n);
            double[] values =
            [
                .. Enumerable
                    .Range(0, n)
                    .Select(i => (Position: i, U: stream.NextUniform()))
                    .Select(draw =>
                        shape switch
                        {
                            "normal" => Normal.Standard.Quantile(draw.U),
                            "wild" => Math.Pow(draw.U, -12),
                            "ascending" => draw.Position,
                            "descending" => -draw.Position,
                            "few kinds" => Math.Floor(4 * draw.U),
                            "constant" => 7,
                            "nearly constant" => draw.U < 0.99 ? -1 : draw.U,
                            _ => (2 * draw.U - 1) * double.MaxValue,
                        }
                    ),
            ];
            double[] sorted = [.. values.Order()];
            int[] ranks = [n / 2, 0, n - 1, n / 40, n / 2, (n - 1) * 39 / 40, n * 49 / 100];
            Assert.Equal(ranks.Select(rank => sorted[rank]), Selection.At(values, ranks));
            Assert.Equal(sorted, values.Order());
        });

    [Fact]
    public void TheBestCoverIsTheLargestOfAllThatDoNotOverlap() =>
        Gen.Select(Gen.Int[0, 20], Gen.Int[1, 8], (first, count) => new ReplicateRange(first, count))
            .Array[0, 8]
            .Sample(
                ranges =>
                {
                    static int[] Replicates(IEnumerable<ReplicateRange> some) =>
                        [.. some.SelectMany(range => Enumerable.Range(range.First, range.Count))];
                    int most = Enumerable
                        .Range(0, 1 << ranges.Length)
                        .Select(set => Replicates(ranges.Where((_, i) => (set >> i & 1) == 1)))
                        .Where(all => all.Distinct().Count() == all.Length)
                        .Max(all => all.Length);
                    List<ReplicateRange> cover = ReplicateRange.BestCover(ranges);
                    Assert.Equal(most, Replicates(cover).Length);
                    Assert.Equal(
                        Enumerable.Range(0, 30),
                        Replicates(cover).Concat(Replicates(new ReplicateRange(0, 30).Without(cover))).Order()
                    );
                },
                seed: "0000000000001",
                iter: 300,
                threads: 1
            );
}
