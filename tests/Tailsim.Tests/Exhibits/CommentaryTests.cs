namespace Tailsim.Tests;

public class CommentaryTests : WorkspaceTest
{
    private const string Study = "n: 50\nreplicates: 20\npopulation: {family: pareto, alpha: 1}\nk: [5, 10]\nestimators: [hill]\n";

    [Theory]
    [InlineData("source: 'Hill (1975), Figure 2'", "figure-2")]
    [InlineData("source: Section 3, claim: 'Figures 1 to 3: it is so'", "figure-1 figure-2 figure-3a")]
    [InlineData("source: 'Figs. 1 and 3, Table 2'", "figure-1 figure-3a table-2")]
    [InlineData("source: Table 2, claim: As in Figure 1", "table-2")]
    [InlineData("source: Figure 12", "")]
    [InlineData("source: Figure 1, about: paths", "paths")]
    [InlineData("source: Figure 1, about: []", "")]
    public void AClaimIsAboutWhatItNamesOrMentions(string keys, string expected)
    {
        var root = (Mapping)YamlLoader.Load($"claims: [{{{keys}}}]", new Problems(""));
        Commentary commentary = new CommentaryReader(["figure-1", "figure-2", "figure-3a", "table-2", "paths"]).Read(root);
        Assert.Equal(expected, string.Join(' ', commentary.Claims[0].About));
    }

    [Theory]
    [InlineData("paper: worms-2091", "did you mean 'worms-2019'")]
    [InlineData("paper: '@article{a, title = {T}, year = 2000}'", "an author and a year")]
    [InlineData("notes: [{source: Table 1}]", "needs the key 'note'")]
    [InlineData("notes: [{note: So, about: figure-1}]", "this scenario has none")]
    [InlineData("figures: [{y: mse}]\nclaims: [{claim: So, measure: mse, less-than: 1, about: figure-2}]", "unknown figure or table")]
    [InlineData("our-settings: [{k: 5}]", "must be a word or text")]
    public void AMistakeIsRefused(string yaml, string message) => Here.Run(Study + yaml).Refused(message);

    [Theory]
    [InlineData("{Girard and J. {El Methni}}", "Girard and El Methni (2000)")]
    [InlineData("{de Haan, Laurens}", "de Haan (2000)")]
    [InlineData("""{Axel B{\"u}cher and Fran\c{c}ois Cl\'{e}ment}""", "Bücher and Clément (2000)")]
    [InlineData("\"Aa, A. and Bb, B. and Cc, C.\"", "Aa et al. (2000)")]
    public void AnEntryIsCitedByItsAuthorsAndYear(string author, string expected) =>
        Assert.Equal(expected, Publication.Parse($"@book{{key,\n Author = {author},\n title = {{On {{GP}}}}, year = 2000,\n}}")!.Citation);

    [Fact]
    public void TheBibliographyHasEachKeyOnce() => Assert.Distinct(Bibliography.All.Select(publication => publication.Key));
}
