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
                double[] values = Reading.Of(table.Bytes, table.Options).Values;
                misreadings.AddRange(table.Values.SequenceEqual(values) ? [] : [$"Read {string.Join(' ', values)}. {shown}"]);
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
