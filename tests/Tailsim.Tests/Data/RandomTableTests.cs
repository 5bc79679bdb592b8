namespace Tailsim.Tests;

[Trait("Category", "Slow")]
public class RandomTableTests
{
    private const int Tables = 200;

    public static TheoryData<string> Layouts => [.. RandomTable.Layouts];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void ATableGivesItsNumbersOrARefusalWithAFixAndMostAreRead(string layout)
    {
        int regular = 0;
        List<string> refusals = [];
        List<string> misreadings = [];
        for (int seed = 0; seed < Tables; seed++)
        {
            var table = new RandomTable(layout, seed);
            string shown = $"Seed {seed}, --column {table.Options.Column}:\n{table.Text}";
            regular += table.IsRagged ? 0 : 1;
            try
            {
                DataFile data = Reading.Of(table.Bytes, table.Options);
                misreadings.AddRange(table.Values.SequenceEqual(data.Values) ? [] : [$"Read {string.Join(' ', data.Values)}. {shown}"]);

                // Gaps at either end are not compared: there an empty line or a footer can look like a missing row.
                bool IsInside(int before) => before > 0 && before < table.Values.Count;
                int[] missing = [.. data.Gaps.SelectMany(gap => Enumerable.Repeat(gap.Before, gap.Count)).Where(IsInside)];
                bool gapsAgree = table.Missing.Where(IsInside).SequenceEqual(missing);
                misreadings.AddRange(gapsAgree ? [] : [$"Gaps {string.Join(' ', missing)}. {shown}"]);
            }
            catch (InputException refusal)
            {
                Assert.Matches(@"^data(\[.*\])?(:[0-9]+)?: .+[;:] .+", refusal.Message);
                refusals.AddRange(table.IsRagged ? [] : [$"{refusal.Message}\n{shown}"]);
            }
        }

        Assert.True(misreadings.Count == 0, $"{misreadings.Count} were misread. {misreadings.MinBy(text => text.Length)}");
        Assert.True(
            refusals.Count <= regular / 10,
            $"{refusals.Count} were refused. {string.Join("\n\n", refusals.OrderBy(text => text.Length).Take(3))}"
        );
    }
}
