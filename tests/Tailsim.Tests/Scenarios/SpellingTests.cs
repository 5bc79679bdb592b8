namespace Tailsim.Tests;

/// <summary>What has one plain meaning is accepted, and what has two is refused.</summary>
public class SpellingTests : WorkspaceTest
{
    private const string Valid = "n: 900\nreplicates: 2\npopulation: {family: gp, shape: 1}\nk: [10, 20, 50]\nestimators: [gp-ml]\n";

    [Theory]
    [InlineData("k: [10,20, 50]", "10|20|50")]
    [InlineData("k: [10, 20,50]", "10|20|50")]
    [InlineData("k: [5,8, 12,15]", "5|8|12|15")]
    [InlineData("k: [50,20, 30]", "50|20|30")]
    [InlineData("k: [100,200, 500]", "100|200|500")]
    [InlineData("k: [5,100, 200]", "5|100|200")]
    [InlineData("n: [500,1000, 2000]", "500|1000|2000")]
    [InlineData("df: [10,20, 50]", "10|20|50")]
    [InlineData("df: [0.5, 1,2]", "0.5|1|2")]
    [InlineData("df: [1,2,3]", "1|2|3")]
    [InlineData("df: [1,5, 2]", "1,5|2")]
    [InlineData("df: [2,5, 10]", "2,5|10")]
    [InlineData("df: [0,25, 0,50]", "0,25|0,50")]
    [InlineData("df: [-1,5, 0]", "-1,5|0")]
    [InlineData("n: [500, 1,500]", "500|1,500")]
    [InlineData("n: [1,500, 2000]", "1,500|2000")]
    [InlineData("n: [12,500, 25,500]", "12,500|25,500")]
    [InlineData("n: [1,000,000]", "1,000,000")]
    public void ACommaSeparatesTwoNumbersUnlessTheyMayBeOne(string yaml, string items) =>
        Assert.Equal(items, string.Join('|', ((Mapping)YamlLoader.Load(yaml, new Problems(""))).Entries[0].Value.AsList()));

    [Theory]
    [InlineData("[10, 20, 50]", "[10,20, 50]")]
    [InlineData("family: gp", "family: GP")]
    [InlineData("[gp-ml]", "[{name: GP_ML, label: }]")]
    [InlineData("n: 900", "title:\ndescription: ''\nname: ~\npublished:\nn: 900")]
    [InlineData("n: 900", "n: 900\nfigures: {y: mse, title: , caption: ' ', x-scale: Log}\ntables: {title: , rows: k, columns: mse}")]
    [InlineData("n: 900", "n: 900\ntitle: \"\\U0001F600 \\u03B3 \\\\UFFFFFFFF\"")]
    public void AnotherSpellingGivesTheSameSummary(string part, string spelling) =>
        Assert.Equal(Here.Summary(Valid), Here.Summary(Valid.Replace(part, spelling, StringComparison.Ordinal)));

    [Theory]
    [InlineData(@"\UFFFFFFFF")]
    [InlineData(@"\U80000000")]
    [InlineData(@"\U00110000")]
    [InlineData(@"\U0000D800")]
    [InlineData(@"\uD800")]
    [InlineData(@"\uDC00")]
    [InlineData(@"\uFFFF")]
    public void ACodeThatIsNoCharacterIsRefusedAtItsPlace(string code) =>
        Check($"{Valid}title: \"a {code} b\"").Refused($"study.yaml:6:11: {code} is not a character");

    [Theory]
    [InlineData("title: \"C:\\Users\"", "use single quotes")]
    [InlineData("title: \"$\\gamma$\"", "use single quotes")]
    [InlineData("```", "Markdown code block")]
    [InlineData("seed:", "not empty")]
    public void OtherMistakesKeepTheirPlace(string line, string advice) =>
        Check(Valid + line).Refused("study.yaml:6:", advice);

    private Outcome Check(string yaml) => Workspace.Tailsim("check", Here.Write("study.yaml", yaml));
}
