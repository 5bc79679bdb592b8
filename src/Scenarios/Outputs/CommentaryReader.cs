using System.Globalization;
using System.Text.RegularExpressions;
using Tailsim.Exhibits.Pages;
using Tailsim.Scenarios.Language;
using Tailsim.Scenarios.Yaml;

namespace Tailsim.Scenarios.Outputs;

/// <summary>Reads what a scenario tells the reader of its report. The exhibits are the names of its own figures and tables.</summary>
internal sealed partial class CommentaryReader(IReadOnlyList<string> exhibits)
{
    public Commentary Read(Mapping root) =>
        new()
        {
            Paper = root["paper"] is { } paper ? ReadPaper(paper) : null,
            OurSettings = [.. root["our-settings"].AsList().Select(node => node.AsText("a setting of ours")).OfType<string>()],
            Notes = [.. root["notes"].AsList().Select(node => ReadNote(node.AsSectionOr(CommentaryGrammar.Note, "note")))],
            Claims = [.. root["claims"].AsList().OfType<Mapping>().Select(ReadClaim)],
        };

    private static Publication? ReadPaper(Node node) =>
        node.AsText("paper") switch
        {
            null => null,
            ['@', ..] entry => Publication.Parse(entry)
                ?? node.Fail<Publication>("paper must be one BibTeX entry with an author and a year; check its braces and commas"),
            var key => Bibliography.Find(key)
                ?? node.Fail<Publication>(
                    $"unknown paper '{key}'; {Suggestion.For(key, Bibliography.All.Select(known => known.Key))} "
                        + "(or give its BibTeX entry, after 'paper: |')"
                ),
        };

    /// <summary>Whether the text has such words as "Figure 2" or "Figures 1 to 3" for figure-2, or for its part figure-2a.</summary>
    private static bool Mentions(string text, string exhibit)
    {
        Match name = NumberedName().Match(exhibit);
        bool Covers(Match span) =>
            NumberIn(span, "from") <= NumberIn(name, "number")
            && NumberIn(name, "number") <= NumberIn(span, span.Groups["to"].Success ? "to" : "from");

        return name.Success
            && Mention()
                .Matches(text)
                .Where(mention => name.Groups["kind"].Value.StartsWith(mention.Groups["kind"].Value, StringComparison.OrdinalIgnoreCase))
                .Any(mention => NumberSpan().Matches(mention.Value).Any(Covers));
    }

    private static int NumberIn(Match match, string group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?<kind>figure|table)-(?<number>[0-9]{1,4})[a-z]?$")]
    private static partial Regex NumberedName();

    [GeneratedRegex(@"\b(?<kind>[Ff]ig|[Tt]able)(ure)?s?\.? [0-9]+((,? and |, | to |[-–])[0-9]+)*")]
    private static partial Regex Mention();

    [GeneratedRegex("(?<from>[0-9]{1,4})(( to |[-–])(?<to>[0-9]{1,4}))?")]
    private static partial Regex NumberSpan();

    private StudyNote ReadNote(Mapping note)
    {
        string text = note["note"]?.AsText("note") ?? "";
        return new StudyNote(text, note.OptionalText("source") ?? "", ReadAbout(note, "source"));
    }

    private ClaimCommentary ReadClaim(Mapping claim) =>
        new(ReadAbout(claim, "source", "claim"), claim.OptionalText("our-reading") ?? "", claim.OptionalText("remark") ?? "");

    private string[] ReadAbout(Mapping entry, params string[] mentioningKeys)
    {
        if (entry["about"] is not { } about)
        {
            string[] MentionedIn(string key) => [.. exhibits.Where(exhibit => Mentions(entry[key]?.ToString() ?? "", exhibit))];
            return mentioningKeys.Select(MentionedIn).FirstOrDefault(found => found.Length > 0) ?? [];
        }

        if (exhibits.Count == 0 && about.AsList().Count > 0)
        {
            about.Fail("about names an entry of figures or tables, and this scenario has none; add one, or remove about");
            return [];
        }

        return [.. about.AsList().Select(node => node.AsOneOf("figure or table", exhibits)).OfType<string>()];
    }
}
